package org.symplot.numeric.kernel.internal.elementary;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Math.abs;
import static java.lang.Math.fma;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ROUNDER;
import static org.symplot.numeric.kernel.internal.elementary.Steps.clamp;
import static org.symplot.numeric.kernel.internal.elementary.Steps.horner;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ifLess;
import static org.symplot.numeric.kernel.internal.elementary.Steps.powerOfTwo;
import static org.symplot.numeric.kernel.internal.elementary.Steps.signed;

/**
 * The exponential and hyperbolic functions. Cody and Waite's reduction takes a multiple of log 2
 * from the argument, and a polynomial does the rest, so that no table has to be gathered from.
 */
public final class Exponentials {
  /** The head of log 2, short enough that its product with any exponent is exact. */
  static final double LN_2 = 0x1.62e42fefa38p-1;

  static final double LN_2_TAIL = 0x1.ef35793c7673p-45;

  /** Beyond this, the exponential has overflowed or underflowed. */
  static final double REACH = 746;

  private static final double LOG2_E = 1.4426950408889634;
  private static final double LAST_FINITE = 709;

  private Exponentials() {}

  public static double exp(double x) {
    return exp(x, 0);
  }

  /** Of a head and a tail. The power of two comes in two halves, each of which is in range. */
  static double exp(double x, double tail) {
    double bounded = clamp(x, -REACH, REACH);
    long bits = doubleToRawLongBits(fma(bounded, LOG2_E, ROUNDER));
    long half = bits >>> 1;
    return fraction(bounded, tail) * powerOfTwo(half) * powerOfTwo(bits - half);
  }

  /** For arguments up to 700 in size. */
  static double ofModerate(double x) {
    return fraction(x, 0) * powerOfTwo(doubleToRawLongBits(fma(x, LOG2_E, ROUNDER)));
  }

  /** The exponential over the nearest power of two. */
  private static double fraction(double x, double tail) {
    double n = fma(x, LOG2_E, ROUNDER) - ROUNDER;
    double head = fma(n, -LN_2, x);
    double sum = 1 + head;
    return sum + beyondHead(head, fma(n, -LN_2_TAIL, tail), (1 - sum) + head);
  }

  public static double expm1(double x) {
    double bounded = clamp(x, -40, LAST_FINITE + 1);
    double rounded = fma(bounded, LOG2_E, ROUNDER);
    double n = rounded - ROUNDER;
    double head = fma(n, -LN_2, bounded);
    double half = powerOfTwo(doubleToRawLongBits(rounded) - 1);
    double whole = half - 0.5;
    double sum = fma(half, head, whole);
    double error = fma(half, head, whole - sum) + ((half - whole) - 0.5);
    double y = 2 * (sum + fma(half, beyondHead(head, n * -LN_2_TAIL, 0), error));
    return ifLess(abs(x), 0x1p-60, x, y);
  }

  public static double sinh(double x) {
    if (abs(x) > LAST_FINITE) {
      return StrictMath.sinh(x);
    }
    double e = expm1(abs(x));
    return signed(0.5 * (e + e / (e + 1)), x);
  }

  public static double cosh(double x) {
    if (abs(x) > LAST_FINITE) {
      return StrictMath.cosh(x);
    }
    double e = exp(abs(x));
    return fma(0.5, e, 0.5 / e);
  }

  /** One step of Newton's method makes up for the rounding of the quotient's divisor. */
  public static double tanh(double x) {
    double e = expm1(-2 * abs(x));
    double divisor = e + 2;
    double q = e / divisor;
    double residual = fma(-q, (2 - divisor) + e, fma(-q, divisor, e));
    return signed(abs(fma(residual, 0.5 - 0.5 * q, q)), x);
  }

  /** exp(head + tail) - 1 - head + small. Its even and odd terms are summed side by side. */
  private static double beyondHead(double head, double tail, double small) {
    double r = head + tail;
    double z = r * r;
    double even = horner(z, 2.091947673019757e-9, 2.755725926471717e-7, 2.480158734057197e-5);
    double odd = horner(z, 2.5109145832168022e-8, 2.7557243862350308e-6, 1.9841269886514685e-4);
    even = horner(z, even, 0.0013888888888877455, 0.04166666666666668);
    odd = horner(z, odd, 0.008333333333321454, 0.16666666666666677);
    return fma(z, horner(r, even, odd, 0.5), small + tail);
  }
}
