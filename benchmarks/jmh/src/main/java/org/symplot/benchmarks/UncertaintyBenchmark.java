package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Waveforms;
import org.symplot.numeric.uncertainty.Covariance;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.UncertainSignal;
import org.symplot.numeric.uncertainty.UncertainSpectrum;

/** Deconvolves a noisy record with a calibration, to values and their uncertainties. */
@Fork(
    value = 1,
    jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx256m"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 7, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class UncertaintyBenchmark extends RowBenchmark {
  private Supplier<double[]> job;

  @Setup
  public void prepare() throws IOException {
    String[] fields = Suite.fields(table, row);
    Signal record = Signal.of(Waveforms.shock(1e-6, 2e-8, 4), 2e-9, Integer.parseInt(fields[1]));
    double[] f = Fourier.frequencies(2 * (Integer.parseInt(fields[2]) - 1), 2e-9);
    double[] gains = Arrays.stream(f).map(hertz -> 1 / Math.hypot(1, hertz / 5e7)).toArray();
    double[] phases = Arrays.stream(f).map(hertz -> -Math.atan(hertz / 5e7)).toArray();
    double[] spreads = Arrays.stream(gains).map(gain -> 0.05 * gain).toArray();
    job =
        () -> {
          UncertainSpectrum response =
              UncertainSpectrum.ofPolar(
                  f,
                  Estimate.of(gains, Covariance.independent(spreads)),
                  Estimate.of(phases, Covariance.white(f.length, 0.05)));
          return UncertainSignal.of(record, 4e-4)
              .deconvolve(response, hertz -> Complex.ofCartesian(1, hertz / 8e7).pow(-2))
              .estimate()
              .uncertainties();
        };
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
