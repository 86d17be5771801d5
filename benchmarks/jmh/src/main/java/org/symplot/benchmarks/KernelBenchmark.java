package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.Expr;

/** Evaluates each formula of a table at a million points, into an array that already exists. */
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 10, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 7, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBenchmark extends RowBenchmark {
  private static final int SIDE = 1000;

  private Kernel kernel;
  private Points points;
  private double[][] values;

  @Setup
  public void compile() throws IOException {
    String[] fields = Suite.fields(table, row);
    boolean grid = fields[1].equals("grid");
    double low = Double.parseDouble(fields[2]);
    double high = Double.parseDouble(fields[3]);
    int count = grid ? scaled(SIDE, 2) : scaled(SIDE * SIDE, 1);
    double[] axis =
        IntStream.range(0, count).mapToDouble(k -> low + (high - low) * k / (count - 1)).toArray();
    Expr formula = Expr.parse(fields[4].replaceAll("\\bz\\b", "(x + 1j*y)"));
    kernel = grid ? formula.lambdify("x", "y") : formula.lambdify("x");
    points = grid ? Points.grid(axis, axis) : Points.columns(axis);
    values = new double[1][points.size()];
  }

  @Benchmark
  public double[][] evaluate() {
    kernel.real(points, values);
    return values;
  }

  /** Keeps what the last timed call computed, as big-endian doubles. */
  @TearDown
  public void save() throws IOException {
    Suite.save(Path.of(folder, row + ".values"), values);
  }
}
