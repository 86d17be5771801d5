package org.symplot.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Times one row of a table in milliseconds. {@link Suite} gives the parameters. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public abstract class RowBenchmark {
  @Param("")
  public String table;

  @Param("0")
  public int row;

  @Param("")
  public String folder;

  /** How many times the row's own number of points to take. */
  @Param("1")
  public int scale;

  /** The points along each of some axes, for {@link #scale} times as many in all. */
  int scaled(int count, int axes) {
    return (int) Math.round(count * Math.pow(scale, 1.0 / axes));
  }
}
