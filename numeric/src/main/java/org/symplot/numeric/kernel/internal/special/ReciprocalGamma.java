package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * The Taylor series of 1/gamma(1 + x) for |x| up to 1/2 (DLMF 5.7.1), as even(x) + x odd(x).
 * Temme's series need the two parts separately, because their difference quotient cancels.
 */
final class ReciprocalGamma {
  // The coefficients of x, x^3, ... and of x^2, x^4, ...
  private static final double[] ODD = {
    0.5772156649015329,
    -0.04200263503409524,
    -0.04219773455554433,
    0.0072189432466631,
    -0.00021524167411495098,
    -2.013485478078824e-05,
    1.133027231981696e-06,
    6.116095104481416e-09,
    -1.18127457048702e-09,
    7.782263439905071e-12,
    5.100370287454476e-13
  };
  private static final double[] EVEN = {
    -0.6558780715202539,
    0.16653861138229148,
    -0.009621971527876973,
    -0.0011651675918590652,
    0.0001280502823881162,
    -1.2504934821426706e-06,
    -2.056338416977607e-07,
    5.002007644469223e-09,
    1.0434267116911005e-10,
    -3.696805618642206e-12,
    -2.0583260535665066e-14
  };

  private ReciprocalGamma() {}

  static double even(double x) {
    return 1 + x * x * horner(EVEN, x * x);
  }

  static double odd(double x) {
    return horner(ODD, x * x);
  }

  /** Returns 1/gamma(1 + x) - 1. */
  static double lessOne(double x) {
    return x * (odd(x) + x * horner(EVEN, x * x));
  }

  static Complex lessOne(Complex z) {
    Complex sum = Complex.ZERO;
    for (int k = ODD.length - 1; k >= 0; k--) {
      sum = sum.add(EVEN[k]).multiply(z).add(ODD[k]).multiply(z);
    }
    return sum;
  }

  static double horner(double[] coefficients, double x) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * x + coefficients[k];
    }
    return sum;
  }
}
