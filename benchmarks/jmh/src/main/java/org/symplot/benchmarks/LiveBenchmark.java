package org.symplot.benchmarks;

import java.io.IOException;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.scene.Scene;
import org.symplot.symbolic.lti.TransferFunction;

/** Moves the slider of each figure of a table, from the new value to the new marks. */
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 7, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LiveBenchmark extends RowBenchmark {
  private Scene scene;
  private int moves;

  @Setup
  public void read() throws IOException {
    String[] fields = Suite.fields(table, row);
    Figure figure;
    if (fields[1].equals("surface")) {
      figure =
          Figure.of(
              Symplot.surface(fields[2], Symplot.range("x", -3, 3), Symplot.range("y", -3, 3))
                  .samples(200));
    } else {
      TransferFunction loop = Symplot.tf(fields[2]);
      figure = Figure.row(Figure.of(Symplot.step(loop.feedback())), Figure.of(Symplot.bode(loop)));
    }
    scene = figure.slider("K", 1, 0.5, 2).scene();
  }

  /** No value comes twice within a run. */
  @Benchmark
  public Scene move() {
    moves = (moves + 7919) % 1_500_001;
    scene = scene.moved(Map.of("K", String.valueOf((500_000 + moves) / 1e6)));
    return scene;
  }
}
