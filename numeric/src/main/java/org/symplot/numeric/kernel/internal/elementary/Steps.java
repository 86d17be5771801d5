package org.symplot.numeric.kernel.internal.elementary;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static java.lang.Math.fma;

/** The small steps that the functions are made of. */
final class Steps {
  /** Adding this rounds to an integer, and leaves that integer in the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  /** The bits of 1. */
  static final long ONE = 0x3ffL << 52;

  static final double INFINITY = Double.POSITIVE_INFINITY;

  private Steps() {}

  /** A vector loop takes both sides of a test, so a short one stands in a method of its own. */
  static double ifLess(double a, double b, double then, double otherwise) {
    return a < b ? then : otherwise;
  }

  /** Keeps NaN. */
  static double clamp(double x, double low, double high) {
    return ifLess(x, low, low, ifLess(high, x, high, x));
  }

  /** The number with its sign turned if the top bit of {@code bits} is set. */
  static double flip(double x, long bits) {
    return longBitsToDouble(doubleToRawLongBits(x) ^ (bits & Long.MIN_VALUE));
  }

  /** The number with its sign turned if that of {@code sign} is negative. */
  static double signed(double x, double sign) {
    return flip(x, doubleToRawLongBits(sign));
  }

  /** Two raised to the integer in the low bits, which is from -1022 to 1023. */
  static double powerOfTwo(long bits) {
    return longBitsToDouble(ONE + (bits << 52));
  }

  /** The quadratic with these coefficients, from the highest down. */
  static double horner(double x, double a, double b, double c) {
    return fma(fma(a, x, b), x, c);
  }

  /** The cubic with these coefficients, from the highest down. */
  static double horner(double x, double a, double b, double c, double d) {
    return fma(horner(x, a, b, c), x, d);
  }
}
