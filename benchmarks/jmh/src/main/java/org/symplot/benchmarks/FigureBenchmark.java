package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.Symplot;
import org.symplot.figure.Series;
import org.symplot.series.Range;

/** Turns the text of each formula of a table into a PNG file of 1600 by 1000 pixels. */
@Fork(
    value = 1,
    jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-Xmn400m"})
@Warmup(iterations = 15, time = 1)
@Measurement(iterations = 7, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class FigureBenchmark extends RowBenchmark {
  private String[] fields;

  @Setup
  public void read() throws IOException {
    fields = Suite.fields(table, row);
  }

  @Benchmark
  public byte[] png() {
    Range x = Symplot.range("x", -3, 3);
    Range y = Symplot.range("y", -3, 3);
    int samples = scaled(Integer.parseInt(fields[2]), fields[1].equals("line") ? 1 : 2);
    Series series =
        switch (fields[1]) {
          case "line" -> Symplot.line(fields[3], x).samples(samples);
          case "contour" -> Symplot.contour(fields[3], x, y).samples(samples);
          default -> Symplot.surface(fields[3], x, y).samples(samples);
        };
    return Symplot.figure(series).size(1600, 1000).toBytes("png");
  }

  @TearDown
  public void save() throws IOException {
    Files.write(Path.of(folder, row + ".png"), png());
  }
}
