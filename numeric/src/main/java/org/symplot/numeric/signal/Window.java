package org.symplot.numeric.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/** A taper, as a function of the distance from its middle. */
public final class Window {
  /** No taper. */
  public static final Window RECTANGULAR = cosines("rectangular", 1);

  /** A raised cosine. */
  public static final Window HANN = cosines("hann", 0.5, 0.5);

  /** A raised cosine that cancels its first side lobe. */
  public static final Window HAMMING = cosines("hamming", 0.54, 0.46);

  /** Three cosines, with side lobes below −58 dB. */
  public static final Window BLACKMAN = cosines("blackman", 0.42, 0.5, 0.08);

  /** Five cosines, for reading amplitudes between bins. */
  public static final Window FLAT_TOP =
      cosines("flat top", 0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368);

  /** A triangle. */
  public static final Window BARTLETT = new Window("bartlett", x -> 1 - x);

  private final String name;
  private final DoubleUnaryOperator shape;

  private Window(String name, DoubleUnaryOperator shape) {
    this.name = name;
    this.shape = shape;
  }

  private static Window cosines(String name, double... weights) {
    return new Window(
        name,
        x ->
            IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * Math.cos(Math.PI * k * x))
                .sum());
  }

  /** Kaiser's window, whose side lobes fall as beta grows from 0 to 700. */
  public static Window kaiser(double beta) {
    if (!(beta >= 0 && beta <= 700)) {
      throw new InputException("Kaiser's beta cannot be " + beta + ". Give one from 0 to 700.");
    }
    double middle = besselI0(beta);
    return new Window("kaiser(" + beta + ")", x -> besselI0(beta * Math.sqrt(1 - x * x)) / middle);
  }

  /** Flat, with this share of its length in cosine flanks. */
  public static Window tukey(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException("The flanks cannot take a share of " + share + ". Give 0 to 1.");
    }
    return new Window(
        "tukey(" + share + ")",
        x -> x <= 1 - share ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * (1 - x) / share));
  }

  /** The series has only positive terms, so it is accurate throughout. */
  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }

  /** Weights that are symmetric from end to end, for filter design. */
  public double[] symmetric(int length) {
    return weights(length, length - 1);
  }

  /** Weights that repeat after the last, for spectra. */
  public double[] periodic(int length) {
    return weights(length, length);
  }

  private double[] weights(int length, int span) {
    double[] weights = new double[Signal.checked(length)];
    Arrays.setAll(
        weights, i -> shape.applyAsDouble(length == 1 ? 0 : Math.abs(2.0 * i - span) / span));
    return weights;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Window that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
