package org.symplot.numeric.kernel.internal;

import org.apache.commons.numbers.complex.Complex;

/** Products, quotients and powers that stay exact on the axes and give an infinity at a pole. */
final class ComplexArithmetic {
  private static final int MAX_SQUARED_EXPONENT = 64;

  private ComplexArithmetic() {}

  /** A part that is exactly zero stays zero beside an infinity, so i times infinity is defined. */
  static Complex multiply(Complex z, Complex w) {
    double a = z.real();
    double b = z.imag();
    double c = w.real();
    double d = w.imag();
    double re = a * c - b * d;
    double im = a * d + b * c;
    if (!Double.isNaN(re + im) || isZero(z) || isZero(w)) {
      return Complex.ofCartesian(re, im);
    }
    if (z.isFinite() && w.isFinite()) {
      // Two partial products overflowed, and their difference may not.
      return z.multiply(0x1p-520)
          .multiply(w.multiply(0x1p-520))
          .multiply(0x1p520)
          .multiply(0x1p520);
    }
    return Complex.ofCartesian(times(a, c) - times(b, d), times(a, d) + times(b, c));
  }

  /** Commons Numbers scales the operands, so that nothing overflows before the quotient does. */
  static Complex divide(Complex z, Complex w) {
    if (w.imag() == 0 && !isZero(z)) {
      return Complex.ofCartesian(over(z.real(), w.real()), over(z.imag(), w.real()));
    }
    return z.divide(w);
  }

  static Complex pow(Complex z, Complex w) {
    double p = w.real();
    if (isZero(z)) {
      return real(p > 0 ? 0 : p < 0 ? Double.POSITIVE_INFINITY : Double.NaN);
    }
    if (w.imag() != 0) {
      return multiply(w, z.log()).exp();
    }
    if (p == Math.rint(p) && Math.abs(p) <= MAX_SQUARED_EXPONENT) {
      Complex power = power(z, (int) Math.abs(p));
      return p < 0 ? divide(Complex.ONE, power) : power;
    }
    // The angle is counted in half turns, so that (-4)^(1/2) and i^1001 are exactly imaginary.
    double halfTurns = p * (z.arg() / Math.PI);
    double modulus = Math.pow(z.abs(), p);
    return modulus == 0
        ? Complex.ZERO
        : Complex.ofCartesian(times(modulus, cosPi(halfTurns)), times(modulus, sinPi(halfTurns)));
  }

  static Complex real(double x) {
    return Complex.ofCartesian(x, 0);
  }

  private static Complex power(Complex z, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? Complex.ONE : z;
    }
    Complex half = power(z, exponent / 2);
    Complex square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, z);
  }

  private static double sinPi(double x) {
    double nearest = Math.rint(x);
    return (nearest % 2 == 0 ? 1 : -1) * Math.sin(Math.PI * (x - nearest));
  }

  private static double cosPi(double x) {
    return sinPi(0.5 - Math.abs(x - 2 * Math.rint(x / 2)));
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private static double over(double a, double b) {
    return a == 0 ? 0 : a / b;
  }

  private static boolean isZero(Complex z) {
    return z.real() == 0 && z.imag() == 0;
  }
}
