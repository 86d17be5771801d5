package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Signal;
import org.symplot.numeric.table.Table;

/**
 * Complex values at frequencies in Hz, with their covariance: a spectrum or a frequency response.
 * Operands count as independent, and products and quotients are propagated to first order.
 * Immutable.
 */
public final class UncertainSpectrum {
  private final double[] frequencies;
  private final ComplexArray values;
  private final Estimate parts;

  private UncertainSpectrum(double[] frequencies, Estimate parts) {
    this.frequencies = frequencies;
    this.values = LinearMap.parts(parts.values());
    this.parts = parts;
  }

  /** From an estimate of all real parts and then all imaginary parts. */
  public static UncertainSpectrum of(double[] frequencies, Estimate parts) {
    if (parts.size() != 2 * frequencies.length
        || !Arrays.stream(parts.values()).allMatch(Double::isFinite)) {
      throw new InputException(
          "There are "
              + frequencies.length
              + " frequencies and "
              + parts.size()
              + " parts. Give two finite ones for each.");
    }
    return new UncertainSpectrum(frequencies.clone(), parts);
  }

  /** From amplitudes, and phases in radians, that are independent of each other. */
  public static UncertainSpectrum ofPolar(
      double[] frequencies, Estimate amplitudes, Estimate phases) {
    if (amplitudes.size() != phases.size()) {
      throw new InputException(
          "The amplitudes and the phases differ in number. Give one of each for every frequency.");
    }
    // Selecting keeps two stationary estimates from being read as one.
    boolean stationary = phases.covariance() instanceof Toeplitz;
    return ofPolar(
        frequencies,
        amplitudes.followedBy(amplitudes.size(), stationary ? phases.rotated(0) : phases));
  }

  /** From the five columns of a calibration: frequency, amplitude, its u, phase, and its u. */
  public static UncertainSpectrum of(Table calibration) {
    List<Table.Column> columns = calibration.columns();
    if (columns.size() != 5) {
      throw new InputException(
          "The calibration has "
              + columns.size()
              + " columns. Give five: Hz, amplitude, its uncertainty, phase, and its uncertainty.");
    }
    double angle = columns.get(3).label().matches("(?i).*(deg|°).*") ? Math.PI / 180 : 1;
    IntFunction<double[]> radians =
        k -> Arrays.stream(columns.get(k).values()).map(phase -> angle * phase).toArray();
    return ofPolar(
        calibration.hertz(),
        Estimate.of(columns.get(1).values(), Covariance.independent(columns.get(2).values())),
        Estimate.of(radians.apply(3), Covariance.independent(radians.apply(4))));
  }

  /** From an estimate of all amplitudes and then all phases. */
  public static UncertainSpectrum ofPolar(double[] frequencies, Estimate both) {
    ComplexArray polar = of(frequencies, both).values;
    int count = frequencies.length;
    double[] cos = LinearMap.table(count, k -> Math.cos(polar.im()[k]));
    double[] sin = LinearMap.table(count, k -> Math.sin(polar.im()[k]));
    double[] re = LinearMap.table(count, k -> polar.re()[k] * cos[k]);
    double[] im = LinearMap.table(count, k -> polar.re()[k] * sin[k]);
    BinMap slopes = new BinMap(cos, LinearMap.table(count, k -> -im[k]), sin, re);
    return of(
        frequencies, Estimate.of(LinearMap.joined(re, im), both.covariance().through(slopes)));
  }

  /** The frequency of each value in Hz, as a new array. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The value at the frequency with this index. */
  public Complex value(int bin) {
    return values.get(bin);
  }

  /** All real parts, and then all imaginary parts. */
  public Estimate parts() {
    return parts;
  }

  /**
   * All amplitudes, and then all phases in radians. First order is poor where an amplitude is not
   * well above its uncertainty; a bin that is exactly 0 counts as having phase 0, with no
   * uncertainty in it.
   */
  public Estimate polar() {
    double[] size = table(k -> value(k).abs());
    double[] cos = table(k -> size[k] > 0 ? values.re()[k] / size[k] : 1);
    double[] sin = table(k -> size[k] > 0 ? values.im()[k] / size[k] : 0);
    BinMap slopes =
        new BinMap(
            cos,
            sin,
            table(k -> size[k] > 0 ? -sin[k] / size[k] : 0),
            table(k -> size[k] > 0 ? cos[k] / size[k] : 0));
    return Estimate.of(
        LinearMap.joined(size, table(k -> value(k).arg())), parts.covariance().through(slopes));
  }

  /** The amplitudes of {@link #polar}. */
  public Estimate amplitudes() {
    return polar().select(IntStream.range(0, frequencies.length).toArray());
  }

  /** The phases of {@link #polar}. */
  public Estimate phases() {
    return polar().select(IntStream.range(frequencies.length, parts.size()).toArray());
  }

  private double[] table(IntToDoubleFunction entry) {
    return LinearMap.table(frequencies.length, entry);
  }

  private Covariance scaled(IntFunction<Complex> factor) {
    return parts.covariance().through(BinMap.times(frequencies.length, factor));
  }

  private UncertainSpectrum with(IntFunction<Complex> value, Covariance covariance) {
    BinMap all = BinMap.times(frequencies.length, value);
    return of(frequencies, Estimate.of(LinearMap.joined(all.a(), all.c()), covariance));
  }

  /** Times an exact function of the frequency in Hz, such as a filter's response. */
  public UncertainSpectrum times(DoubleFunction<Complex> gain) {
    List<Complex> factors = Arrays.stream(frequencies).mapToObj(gain).toList();
    return with(k -> value(k).multiply(factors.get(k)), scaled(factors::get));
  }

  /** Times another at the same frequencies. */
  public UncertainSpectrum times(UncertainSpectrum other) {
    double step =
        frequencies.length > 1 ? Math.abs(frequencies[1] - frequencies[0]) : frequencies[0];
    if (other.frequencies.length != frequencies.length
        || IntStream.range(0, frequencies.length)
            .anyMatch(
                k ->
                    Math.abs(frequencies[k] - other.frequencies[k])
                        > 1e-3 * step + 1e-5 * frequencies[k])) {
      throw new InputException(
          "The two spectra have different frequencies. Interpolate one to those of the other.");
    }
    return with(
        k -> value(k).multiply(other.value(k)),
        scaled(other::value).plus(other.scaled(this::value)));
  }

  /** Over another: an output over a response is a deconvolution, and over the input a response. */
  public UncertainSpectrum dividedBy(UncertainSpectrum other) {
    return times(other.reciprocal());
  }

  /** One over each value. */
  public UncertainSpectrum reciprocal() {
    for (int k = 0; k < frequencies.length; k++) {
      if (value(k).abs() == 0) {
        throw new InputException(
            "The divisor is 0 at " + (float) frequencies[k] + " Hz. Leave that frequency out.");
      }
    }
    return with(
        k -> Complex.ONE.divide(value(k)),
        scaled(k -> Complex.ONE.divide(value(k).multiply(value(k))).negate()));
  }

  /** Only the frequencies that pass a test. */
  public UncertainSpectrum masked(DoublePredicate kept) {
    int[] indices =
        IntStream.range(0, parts.size())
            .filter(i -> kept.test(frequencies[i % frequencies.length]))
            .toArray();
    return of(Arrays.stream(frequencies).filter(kept).toArray(), parts.select(indices));
  }

  /** The inverse of a transform of this length, from time 0. */
  public UncertainSignal inverse(int length) {
    Estimate samples = samples(length, length);
    double interval =
        length == 1 ? 1 : (frequencies.length - 1) / (length * frequencies[frequencies.length - 1]);
    return UncertainSignal.of(Signal.of(interval, samples.values()), samples.covariance());
  }

  Estimate samples(int length, int count) {
    return Estimate.of(
        Arrays.copyOf(Fourier.inverse(values, length), count),
        parts.covariance().inverted(length, count));
  }

  @Override
  public String toString() {
    return "UncertainSpectrum at " + Numerals.list(frequencies) + " Hz";
  }
}
