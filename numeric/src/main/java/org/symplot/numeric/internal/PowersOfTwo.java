package org.symplot.numeric.internal;

import org.apache.commons.numbers.complex.Complex;

/** Scaling that is exact, for products that would otherwise leave the range of a double. */
public final class PowersOfTwo {
  private PowersOfTwo() {}

  /** z 2^exponent. */
  public static Complex scaled(Complex z, int exponent) {
    return Complex.ofCartesian(
        Math.scalb(z.getReal(), exponent), Math.scalb(z.getImaginary(), exponent));
  }
}
