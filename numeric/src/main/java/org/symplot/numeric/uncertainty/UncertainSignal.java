package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Interpolant;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.signal.Window;

/** A signal with the covariance of its samples. Immutable. */
public final class UncertainSignal {
  private final Signal signal;
  private final Estimate estimate;

  private UncertainSignal(Signal signal, Estimate estimate) {
    this.signal = signal;
    this.estimate = estimate;
  }

  /** With white noise of one standard deviation. */
  public static UncertainSignal of(Signal signal, double uncertainty) {
    return of(signal, Covariance.white(signal.size(), uncertainty));
  }

  /** With any covariance: one value for each sample, an autocovariance, or a full matrix. */
  public static UncertainSignal of(Signal signal, Covariance covariance) {
    return new UncertainSignal(signal, Estimate.of(signal.values(), covariance));
  }

  /** Values at uneven times, interpolated to an even grid. */
  public static UncertainSignal resampled(
      double[] times, Estimate values, Interpolant.Kind kind, double interval) {
    Signal grid = Interpolant.of(kind, times, values.values()).resampled(interval);
    return of(grid, values.extrapolate(kind, times, grid.times()).covariance());
  }

  /** The samples with their times. */
  public Signal signal() {
    return signal;
  }

  /** The samples with their covariance. */
  public Estimate estimate() {
    return estimate;
  }

  /** Other samples, from the same start at the same interval. */
  public UncertainSignal withEstimate(Estimate samples) {
    return new UncertainSignal(signal.withValues(samples.values()), samples);
  }

  /** The discrete Fourier transform, which is not scaled. */
  public UncertainSpectrum spectrum() {
    return spectrum(signal.size(), Window.RECTANGULAR);
  }

  /** As {@link #spectrum()}, through a periodic window, and padded with zeros to a length. */
  public UncertainSpectrum spectrum(int length, Window window) {
    int size = signal.size();
    if (length < size) {
      throw new InputException(
          "A transform of length "
              + length
              + " would drop some of the "
              + size
              + " samples. Give a longer one, or cut the signal.");
    }
    double[] weights = window.periodic(size);
    UnaryOperator<double[]> tapered = v -> LinearMap.table(size, i -> weights[i] * v[i]);
    double[] bins = LinearMap.stacked(Fourier.forward(tapered.apply(signal.values()), length));
    Covariance given = estimate.covariance();
    Covariance covariance =
        given instanceof Diagonal
            ? new Transformed(
                tapered.apply(tapered.apply(given.variances())),
                length,
                BinMap.times(length / 2 + 1, k -> Complex.ONE))
            : given
                .through(new LinearMap(size, tapered, tapered))
                .through(LinearMap.fourier(size, length));
    return UncertainSpectrum.of(
        Fourier.frequencies(length, signal.interval()), Estimate.of(bins, covariance));
  }

  /**
   * The spectrum through a periodic window, scaled as {@link
   * org.symplot.numeric.signal.Spectrum#amplitude} is: a sine of amplitude A at the frequency of a
   * bin reads A.
   */
  public UncertainSpectrum amplitudeSpectrum(Window window) {
    int size = signal.size();
    double gain = Arrays.stream(window.periodic(size)).sum();
    double duration = size * signal.interval();
    return spectrum(size, window)
        .times(
            f ->
                Complex.ofCartesian(
                    Sequences.sides((int) Math.round(f * duration), size) / gain, 0));
  }

  /**
   * The input of a system that had this output. The response is known at the bins of a transform at
   * least as long as the signal, which is padded to it. A low-pass, as a function of the frequency
   * in Hz, keeps the noise down.
   */
  public UncertainSignal deconvolve(UncertainSpectrum response, DoubleFunction<Complex> lowPass) {
    double[] f = response.frequencies();
    long length =
        f.length < 2 ? 0 : Math.round((f.length - 1) / (f[f.length - 1] * signal.interval()));
    if (length / 2 + 1 != f.length || length < signal.size()) {
      throw new InputException(
          ("The response's "
                  + f.length
                  + " frequencies are not the bins of a transform of the signal. Give at least ")
              + (signal.size() / 2
                  + 1
                  + ", evenly spaced from 0 to "
                  + (float) (0.5 / signal.interval())
                  + " Hz."));
    }
    return withEstimate(
        spectrum((int) length, Window.RECTANGULAR)
            .dividedBy(response)
            .times(lowPass)
            .samples((int) length, signal.size()));
  }

  @Override
  public String toString() {
    return signal + ", with uncertainties";
  }
}
