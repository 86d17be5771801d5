package org.symplot.numeric.signal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;

/** Test signals as functions of time, for {@link Signal#of}. Frequencies are in Hz. */
public final class Waveforms {
  private Waveforms() {}

  /** A height from one time up to another, and 0 elsewhere. */
  public static DoubleUnaryOperator rectangle(double from, double to, double height) {
    return t -> t >= from && t < to ? height : 0;
  }

  /** So many pulses, each half a period long, from time 0. */
  public static DoubleUnaryOperator pulses(double period, int count, double height) {
    return t -> t >= 0 && t < count * period && t % period < period / 2 ? height : 0;
  }

  /** A bell with its peak at a time, and a standard deviation. */
  public static DoubleUnaryOperator gaussian(double centre, double width, double height) {
    return t -> height * Math.exp(-Math.pow((t - centre) / width, 2) / 2);
  }

  /** The second derivative of a bell, upright: an acceleration that leaves no net velocity. */
  public static DoubleUnaryOperator shock(double centre, double width, double height) {
    DoubleUnaryOperator bell = gaussian(centre, width, height);
    return t -> (1 - Math.pow((t - centre) / width, 2)) * bell.applyAsDouble(t);
  }

  /** A sine, with its phase in radians. */
  public static DoubleUnaryOperator sine(double amplitude, double frequency, double phase) {
    return t -> amplitude * Math.sin(2 * Math.PI * frequency * t + phase);
  }

  /** A sum of sines that start at 0. */
  public static DoubleUnaryOperator multisine(double[] amplitudes, double[] frequencies) {
    if (amplitudes.length != frequencies.length) {
      throw new InputException(
          "The amplitudes and the frequencies differ in number. Give one of each for every sine.");
    }
    List<DoubleUnaryOperator> sines =
        IntStream.range(0, amplitudes.length)
            .mapToObj(k -> sine(amplitudes[k], frequencies[k], 0))
            .toList();
    return t -> sines.stream().mapToDouble(sine -> sine.applyAsDouble(t)).sum();
  }

  /** A cosine whose frequency rises evenly from one value at time 0 to another after a duration. */
  public static DoubleUnaryOperator chirp(double from, double to, double duration) {
    return t -> Math.cos(2 * Math.PI * t * (from + (to - from) * t / (2 * duration)));
  }

  /** As {@link #chirp}, with the frequency rising in equal ratios. */
  public static DoubleUnaryOperator logChirp(double from, double to, double duration) {
    double rate = Math.log(to / from) / duration;
    return t -> Math.cos(2 * Math.PI * from * (rate == 0 ? t : Math.expm1(rate * t) / rate));
  }
}
