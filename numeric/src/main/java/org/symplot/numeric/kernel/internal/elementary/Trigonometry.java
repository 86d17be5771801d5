package org.symplot.numeric.kernel.internal.elementary;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Math.abs;
import static java.lang.Math.fma;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ROUNDER;
import static org.symplot.numeric.kernel.internal.elementary.Steps.flip;
import static org.symplot.numeric.kernel.internal.elementary.Steps.horner;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ifLess;
import static org.symplot.numeric.kernel.internal.elementary.Steps.signed;

/**
 * The circular functions. Whole quarter turns are taken from the argument with 135 bits of pi,
 * which leaves a head and a tail of at most an eighth of a turn for the polynomials.
 */
public final class Trigonometry {
  /** Up to here, a number of quarter turns times {@link #SECOND} is exact. */
  private static final double REACH = 0x1p24;

  private static final double FIRST = Math.PI / 2;
  private static final double SECOND = 0x1.1a62633p-54;
  private static final double THIRD = 0x1.45c06e0e68948p-86;

  private Trigonometry() {}

  public static double sin(double x) {
    if (abs(x) > REACH) {
      return StrictMath.sin(x);
    }
    return signed(wave(abs(x), 0), x);
  }

  public static double cos(double x) {
    if (abs(x) > REACH) {
      return StrictMath.cos(x);
    }
    return wave(abs(x), 1);
  }

  public static double sinc(double x) {
    double size = abs(x);
    if (size > REACH) {
      return Double.isInfinite(x) ? 0 : StrictMath.sin(x) / x;
    }
    return ifLess(size, 0x1p-30, 1, wave(size, 0) / size);
  }

  public static double tan(double x) {
    if (abs(x) > REACH) {
      return StrictMath.tan(x);
    }
    double r = head(abs(x));
    double tail = tail(abs(x));
    double odd = flip(1, quarters(abs(x)) << 63);
    double c = cosineHead(r);
    double ofSine = sineTail(r, tail);
    double ofCosine = cosineTail(r, tail);
    double y =
        quotient(
            ifLess(odd, 0, c, r),
            ifLess(odd, 0, ofCosine, ofSine),
            ifLess(odd, 0, r, c),
            ifLess(odd, 0, ofSine, ofCosine));
    return signed(y * odd, x);
  }

  private static double quotient(double top, double topTail, double bottom, double bottomTail) {
    double reciprocal = 1 / (bottom + bottomTail);
    double q = (top + topTail) * reciprocal;
    return fma(fma(-q, bottomTail, topTail) + fma(-q, bottom, top), reciprocal, q);
  }

  /** The sine of x plus some quarter turns. */
  private static double wave(double x, long ahead) {
    long quarters = quarters(x) + ahead;
    return flip(sineOrCosine(flip(1, quarters << 63), head(x), tail(x)), quarters << 62);
  }

  private static double sineOrCosine(double odd, double r, double tail) {
    return odd < 0 ? cosineHead(r) + cosineTail(r, tail) : r + sineTail(r, tail);
  }

  /** The nearest number of quarter turns, in the low bits. */
  private static long quarters(double x) {
    return doubleToRawLongBits(fma(x, 2 / Math.PI, ROUNDER));
  }

  private static double head(double x) {
    double n = fma(x, 2 / Math.PI, ROUNDER) - ROUNDER;
    return fma(n, -SECOND, fma(n, -FIRST, x));
  }

  private static double tail(double x) {
    double n = fma(x, 2 / Math.PI, ROUNDER) - ROUNDER;
    return fma(n, -THIRD, fma(n, -SECOND, fma(n, -FIRST, x) - head(x)));
  }

  /** The sine less r. */
  private static double sineTail(double r, double tail) {
    double z = r * r;
    double high = horner(z, 1.5896201015007677e-10, -2.505074662800555e-8, 2.7557313608031443e-6);
    double p = horner(z, high, -1.98412698295229e-4, 0.008333333333321974, -0.1666666666666663);
    return fma(r * z, p, tail * cosineHead(r));
  }

  private static double cosineHead(double r) {
    return fma(-0.5 * r, r, 1);
  }

  private static double cosineTail(double r, double tail) {
    double z = r * r;
    double high = horner(z, -1.13590895051783e-11, 2.0875711572673512e-9, -2.755731425783967e-7);
    double p = horner(z, high, 2.4801587289117557e-5, -0.001388888888887346, 0.041666666666666595);
    return fma(z * z, p, fma(-0.5 * r, r, 1 - cosineHead(r)) - r * tail);
  }
}
