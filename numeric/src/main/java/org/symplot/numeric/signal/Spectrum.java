package org.symplot.numeric.signal;

import java.util.Arrays;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;

/** A one-sided spectrum: a value for each frequency in Hz, from 0 to half the sampling rate. */
public final class Spectrum {
  private final double[] frequencies;
  private final double[] values;

  private Spectrum(double[] frequencies, double[] values) {
    this.frequencies = frequencies;
    this.values = values;
  }

  /** Amplitudes: a sine of amplitude A at the frequency of a bin reads A, whatever the window. */
  public static Spectrum amplitude(Signal signal, Window window) {
    double[] weights = window.periodic(signal.size());
    double[] power = power(signal.values(), 0, weights, 0);
    double gain = Arrays.stream(weights).sum();
    Arrays.setAll(power, k -> Sequences.sides(k, weights.length) * Math.sqrt(power[k]) / gain);
    return new Spectrum(Fourier.frequencies(weights.length, signal.interval()), power);
  }

  /** The phase of each bin's cosine at the first sample, in radians. */
  public static Spectrum phase(Signal signal) {
    return new Spectrum(
        Fourier.frequencies(signal.size(), signal.interval()),
        Fourier.forward(signal.values(), signal.size()).arg());
  }

  /** Welch's estimate with Hann windows that overlap by half. */
  public static Spectrum welch(Signal signal, int segment) {
    return welch(signal, Window.HANN, segment, segment / 2);
  }

  /** Power per Hz, averaged over overlapping segments, each less its own mean. */
  public static Spectrum welch(Signal signal, Window window, int segment, int overlap) {
    if (segment < 2 || segment > signal.size() || overlap < 0 || overlap >= segment) {
      throw new InputException(
          ("Segments of "
                  + segment
                  + " that overlap by "
                  + overlap
                  + " do not fit "
                  + signal.size()
                  + " samples. ")
              + "Give a length from 2 to that, and a smaller overlap.");
    }
    double[] weights = window.periodic(segment);
    double[] samples = signal.values();
    double[] sum = new double[segment / 2 + 1];
    int count = 0;
    for (int from = 0; from + segment <= samples.length; from += segment - overlap, count++) {
      double mean = Arrays.stream(samples, from, from + segment).sum() / segment;
      double[] power = power(samples, from, weights, mean);
      Arrays.setAll(sum, k -> sum[k] + power[k]);
    }
    double scale = signal.interval() / (count * Arrays.stream(weights).map(w -> w * w).sum());
    Arrays.setAll(sum, k -> Sequences.sides(k, segment) * scale * sum[k]);
    return new Spectrum(Fourier.frequencies(segment, signal.interval()), sum);
  }

  private static double[] power(double[] samples, int from, double[] weights, double mean) {
    double[] tapered = new double[weights.length];
    Arrays.setAll(tapered, i -> weights[i] * (samples[from + i] - mean));
    ComplexArray bins = Fourier.forward(tapered, tapered.length);
    double[] power = bins.re();
    Arrays.setAll(power, k -> power[k] * power[k] + bins.im()[k] * bins.im()[k]);
    return power;
  }

  /** The frequency of each bin in Hz, as a new array. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** The amplitude, phase or power density of each bin, as a new array. */
  public double[] values() {
    return values.clone();
  }

  @Override
  public String toString() {
    return "Spectrum of "
        + Numerals.count(values.length, "bin")
        + " up to "
        + Numerals.of(frequencies[frequencies.length - 1])
        + " Hz";
  }
}
