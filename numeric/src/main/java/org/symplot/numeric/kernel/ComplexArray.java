package org.symplot.numeric.kernel;

import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;

/** Complex numbers, held as two arrays of equal length that belong to the caller. */
public final class ComplexArray {
  private final double[] re;
  private final double[] im;

  /** Wraps the real and imaginary parts without copying them. */
  public ComplexArray(double[] re, double[] im) {
    if (re.length != im.length) {
      throw new InputException(
          "There are "
              + re.length
              + " real parts and "
              + im.length
              + " imaginary parts. Pass arrays of equal length.");
    }
    this.re = re;
    this.im = im;
  }

  /** The real parts; not a copy. */
  public double[] re() {
    return re;
  }

  /** The imaginary parts; not a copy. */
  public double[] im() {
    return im;
  }

  /** How many numbers there are. */
  public int size() {
    return re.length;
  }

  /** The number at an index. */
  public Complex get(int index) {
    return Complex.ofCartesian(re[index], im[index]);
  }

  /** The absolute value of each, as a new array. */
  public double[] abs() {
    return IntStream.range(0, size()).mapToDouble(k -> Math.hypot(re[k], im[k])).toArray();
  }

  /** The argument of each in radians, from −π to π, as a new array. */
  public double[] arg() {
    return IntStream.range(0, size()).mapToDouble(k -> Math.atan2(im[k], re[k])).toArray();
  }

  @Override
  public String toString() {
    return Numerals.list(
        size(),
        k ->
            Numerals.of(re[k]) + (im[k] < 0 ? " - " : " + ") + Numerals.of(Math.abs(im[k])) + "*I");
  }
}
