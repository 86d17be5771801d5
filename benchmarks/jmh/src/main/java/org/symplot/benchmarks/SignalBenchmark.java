package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.numeric.filter.Band;
import org.symplot.numeric.filter.DigitalFilter;
import org.symplot.numeric.filter.Iir;
import org.symplot.numeric.filter.Prototypes;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Noise;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.table.Table;

/** Filters, convolves and reads the seeded signals of a table. */
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 7, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class SignalBenchmark extends RowBenchmark {
  private Supplier<double[]> job;

  @Setup
  public void prepare() throws IOException {
    String[] fields = Suite.fields(table, row);
    double[] x = Noise.white(scale * Integer.parseInt(fields[2]), 1, 1);
    int size = Integer.parseInt(fields[3]);
    double[] taps = Noise.white(size, 1, 2);
    Suite.save(Path.of(folder, row + ".in"), x, taps);
    switch (fields[1]) {
      case "sections" -> {
        DigitalFilter filter =
            DigitalFilter.of(Iir.digital(Prototypes.butterworth(size), Band.lowPass(0.1), 1));
        job = () -> filter.apply(x);
      }
      case "convolve" -> job = () -> Convolution.convolve(x, taps, Convolution.Mode.FULL);
      case "response" ->
          job =
              () ->
                  Signal.of(1, x)
                      .throughEach(
                          w -> Complex.ONE.divide(Complex.ofCartesian(1, size * w)),
                          Signal.Convention.ENGINEERING)
                      .values();
      default -> {
        Path file = Path.of(folder, row + ".csv");
        Files.write(
            file,
            IntStream.rangeClosed(0, x.length)
                .mapToObj(
                    i ->
                        i == 0
                            ? "t,v"
                            : String.format(Locale.ROOT, "%.3f,%.9e", i * 1e-3, x[i - 1]))
                .toList());
        job = () -> Table.read(file).column(2).values();
      }
    }
  }

  @Benchmark
  public double[] run() {
    return job.get();
  }

  @TearDown
  public void save() throws IOException {
    Suite.save(Path.of(folder, row + ".out"), run());
  }
}
