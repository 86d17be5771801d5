package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * The complex number (re + i im) 2^exponent. Intermediate results in this form neither overflow nor
 * underflow, so a value becomes infinite or zero only in the final conversion.
 */
record Wide(double re, double im, long exponent) {
  static final Wide ZERO = of(0);
  static final Wide ONE = of(1);
  static final Complex UNDEFINED = Complex.ofCartesian(Double.NaN, Double.NaN);

  // The logarithm of 2 in two parts; the first has 32 bits, so that its small multiples are exact.
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Converts a real number; infinity becomes a number far beyond the range of doubles. */
  static Wide of(double x) {
    return Double.isInfinite(x) ? new Wide(Math.signum(x), 0, 1 << 16) : scaled(x, 0, 0);
  }

  static Wide of(double re, double im) {
    return scaled(re, im, 0);
  }

  static Wide of(Complex z) {
    return z.imag() == 0 ? of(z.real()) : of(z.real(), z.imag());
  }

  /** Returns exp(i pi x). */
  static Wide halfTurns(double x) {
    return of(HalfTurns.cos(x), HalfTurns.sin(x));
  }

  /** Returns exp(re + i im). */
  static Wide exp(double re, double im) {
    double bounded = Math.max(-1e12, Math.min(1e12, re));
    double n = Math.rint(bounded / (LN2_HIGH + LN2_LOW));
    double modulus = Math.exp(bounded - n * LN2_HIGH - n * LN2_LOW);
    return scaled(modulus * Math.cos(im), modulus * Math.sin(im), (long) n);
  }

  static Wide exp(Complex z) {
    return exp(z.real(), z.imag());
  }

  private static Wide scaled(double re, double im, long exponent) {
    double size = Math.abs(re) + Math.abs(im);
    if ((size > 0x1p-100 && size < 0x1p100) || size == 0) {
      return new Wide(re, im, exponent);
    }
    int shift = Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
    return new Wide(Math.scalb(re, -shift), Math.scalb(im, -shift), exponent + shift);
  }

  boolean isZero() {
    return re == 0 && im == 0;
  }

  Wide plus(Wide other) {
    if (exponent == other.exponent) {
      return scaled(re + other.re, im + other.im, exponent);
    }
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long top = Math.max(exponent, other.exponent);
    return scaled(
        shift(re, exponent - top) + shift(other.re, other.exponent - top),
        shift(im, exponent - top) + shift(other.im, other.exponent - top),
        top);
  }

  Wide times(Wide other) {
    return scaled(
        re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
  }

  Wide times(double factor) {
    return times(scaled(factor, 0, 0));
  }

  Wide reciprocal() {
    double norm = re * re + im * im;
    return scaled(re / norm, -im / norm, -exponent);
  }

  Wide conjugate() {
    return new Wide(re, -im, exponent);
  }

  /** Rounds to doubles; a zero part is positive. */
  Complex toComplex() {
    return Complex.ofCartesian(shift(re, exponent) + 0.0, shift(im, exponent) + 0.0);
  }

  private static double shift(double x, long bits) {
    return Math.scalb(x, (int) Math.max(-4000, Math.min(4000, bits)));
  }
}
