package org.symplot.numeric.kernel.internal.interval;

import org.apache.commons.numbers.complex.Complex;

/**
 * The logarithmic derivative of gamma, to about 1e-14 of its size or of 1. It reflects to the right
 * half plane, shifts beyond 20 and sums the asymptotic series (DLMF 5.11.2).
 */
final class Digamma {
  private static final double SHIFT = 20;

  /** B(2k) / 2k for the Bernoulli numbers B. */
  private static final double[] SERIES = {1.0 / 12, -1.0 / 120, 1.0 / 252, -1.0 / 240, 1.0 / 132};

  private Digamma() {}

  static double of(double x) {
    if (x < 0) {
      return of(1 - x) - Math.PI / Math.tan(Math.PI * (x - Math.rint(x)));
    }
    double sum = 0;
    double shifted = x + 0.0;
    for (; shifted < SHIFT; shifted++) {
      sum -= 1 / shifted;
    }
    double tail = 0;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      tail = (tail + SERIES[k]) / (shifted * shifted);
    }
    return sum + Math.log(shifted) - 0.5 / shifted - tail;
  }

  static Complex of(Complex z) {
    if (z.real() < 0) {
      Complex tangent = z.subtract(Math.rint(z.real())).multiply(Math.PI).tan();
      return of(z.subtractFrom(1)).subtract(Complex.ONE.divide(tangent).multiply(Math.PI));
    }
    Complex sum = Complex.ZERO;
    Complex shifted = z;
    for (; shifted.norm() < SHIFT * SHIFT; shifted = shifted.add(1)) {
      sum = sum.subtract(Complex.ONE.divide(shifted));
    }
    Complex inverse = Complex.ONE.divide(shifted);
    Complex tail = Complex.ZERO;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      tail = tail.add(SERIES[k]).multiply(inverse).multiply(inverse);
    }
    return sum.add(shifted.log()).subtract(inverse.multiply(0.5)).subtract(tail);
  }
}
