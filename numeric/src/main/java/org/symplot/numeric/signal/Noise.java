package org.symplot.numeric.signal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;

/** Gaussian noise of zero mean. The same seed gives the same samples on any Java. */
public final class Noise {
  private Noise() {}

  /** Independent samples with a standard deviation. */
  public static double[] white(int count, double deviation, long seed) {
    if (!(deviation >= 0 && Double.isFinite(deviation))) {
      throw new InputException(
          "Noise cannot have a deviation of " + deviation + ". Give a positive one.");
    }
    Random random = new Random(seed);
    double[] samples = new double[Signal.checked(count)];
    Arrays.setAll(samples, i -> deviation * random.nextGaussian());
    return samples;
  }

  /**
   * With a power density that goes as f to an exponent: 0 is white, −1 pink, −2 red, 1 blue and 2
   * violet. It is periodic over its length, and the deviation is that of the process.
   */
  public static double[] powerLaw(int count, double exponent, double deviation, long seed) {
    double[] power = power(count, exponent);
    ComplexArray bins = Fourier.forward(white(count, deviation, seed), count);
    for (int k = 0; k < power.length; k++) {
      bins.re()[k] *= Math.sqrt(power[k]);
      bins.im()[k] *= Math.sqrt(power[k]);
    }
    return Fourier.inverse(bins, count);
  }

  /** The autocovariance of {@link #powerLaw} noise, for lags from 0. */
  public static double[] powerLawAutocovariance(int count, double exponent, double deviation) {
    double[] power =
        Arrays.stream(power(count, exponent)).map(p -> p * deviation * deviation).toArray();
    return Fourier.inverse(new ComplexArray(power, new double[power.length]), count);
  }

  /** Its mean over all bins is 1. Frequency 0 has the power of the first bin. */
  private static double[] power(int count, double exponent) {
    if (!(Math.abs(exponent) <= 10)) {
      throw new InputException("The exponent cannot be " + exponent + ". Give one from −10 to 10.");
    }
    double[] power = new double[Signal.checked(count) / 2 + 1];
    Arrays.setAll(power, k -> Math.pow(Math.max(1, k), exponent));
    double mean =
        IntStream.range(0, power.length)
                .mapToDouble(k -> Sequences.sides(k, count) * power[k])
                .sum()
            / count;
    return Arrays.stream(power).map(p -> p / mean).toArray();
  }

  /** x[n] = w[n] + Σ ar[k] x[n − 1 − k] + Σ ma[k] w[n − 1 − k] for white w, from rest. */
  public static double[] arma(int count, double[] ar, double[] ma, double deviation, long seed) {
    double[] w = white(count, deviation, seed);
    double[] x = w.clone();
    for (int n = 0; n < count; n++) {
      for (int k = 0; k < Math.min(n, Math.max(ar.length, ma.length)); k++) {
        x[n] +=
            (k < ar.length ? ar[k] * x[n - 1 - k] : 0) + (k < ma.length ? ma[k] * w[n - 1 - k] : 0);
      }
    }
    return x;
  }
}
