package org.symplot.numeric.kernel;

import org.symplot.numeric.InputException;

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
}
