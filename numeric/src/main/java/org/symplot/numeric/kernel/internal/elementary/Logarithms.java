package org.symplot.numeric.kernel.internal.elementary;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static java.lang.Math.abs;
import static java.lang.Math.fma;
import static org.symplot.numeric.kernel.internal.elementary.Exponentials.LN_2;
import static org.symplot.numeric.kernel.internal.elementary.Exponentials.LN_2_TAIL;
import static org.symplot.numeric.kernel.internal.elementary.Steps.INFINITY;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ONE;
import static org.symplot.numeric.kernel.internal.elementary.Steps.horner;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ifLess;
import static org.symplot.numeric.kernel.internal.elementary.Steps.signed;

/**
 * Logarithms and powers. With x = 2^k (1 + f) and s = f / (2 + f), log x is k log 2 + 2 atanh s. It
 * is carried to about 64 bits, so that log10(1000), 4^1.5 and cbrt(27) come out exactly.
 */
public final class Logarithms {
  private static final long ROOT_OF_HALF = 0x3fe6a09e667f3bcdL;
  private static final long FRACTION = (1L << 52) - 1;
  private static final long TWO_TO_52 = ONE + (52L << 52);

  private static final double THIRD = 1.0 / 3;
  private static final double THIRD_TAIL = 1.850371707708594e-17;
  private static final double LOG10_E = 0.4342944819032518;
  private static final double LOG10_E_TAIL = 1.098319650216765e-17;

  private Logarithms() {}

  public static double log(double x) {
    double k = exponent(x);
    double f = fraction(x);
    double s = f / (2 + f);
    double head = head(k, s);
    return orLimit(x, head + tail(k, f, s, head));
  }

  public static double log1p(double x) {
    double sum = 1 + x;
    double k = exponent(sum);
    double f = fraction(sum);
    double s = f / (2 + f);
    double head = head(k, s);
    double y = head + (tail(k, f, s, head) + (x - (sum - 1)) / sum);
    return ifLess(abs(x), 0x1p-30, fma(x * x, -0.5, x), orLimit(sum, y));
  }

  public static double log10(double x) {
    double k = exponent(x);
    double f = fraction(x);
    double s = f / (2 + f);
    double head = head(k, s);
    return orLimit(x, fma(head, LOG10_E, fma(tail(k, f, s, head), LOG10_E, head * LOG10_E_TAIL)));
  }

  /** Java's powers of NaN to 0, -Infinity to 0.5 and -2 to Infinity are numbers; these are not. */
  public static double pow(double base, double exponent) {
    if (ifLess(0, base, base + abs(exponent), INFINITY) > 0x1p1000) {
      boolean real =
          exponent - Math.rint(exponent) == 0 || StrictMath.pow(abs(base), exponent) == 0;
      return base >= 0 || (real && base < 0) ? StrictMath.pow(base, exponent) : Double.NaN;
    }
    return power(base, exponent, 0);
  }

  public static double cbrt(double x) {
    double size = abs(x);
    return ifLess(0, size, ifLess(size, INFINITY, signed(power(size, THIRD, THIRD_TAIL), x), x), x);
  }

  private static double power(double x, double exponent, double exponentTail) {
    double k = exponent(x);
    double f = fraction(x);
    double s = f / (2 + f);
    double head = head(k, s);
    double tail = tail(k, f, s, head);
    double log = head + tail;
    double product = log * exponent;
    double error = fma(log, exponent, -product);
    double rest = fma((head - log) + tail, exponent, fma(log, exponentTail, error));
    return Exponentials.exp(product, ifLess(abs(product), Exponentials.REACH, rest, 0));
  }

  /** The logarithm {@code y} of a positive, finite number, and what stands for it elsewhere. */
  private static double orLimit(double x, double y) {
    return ifLess(0, x, ifLess(x, INFINITY, y, x), ifLess(x, 0, Double.NaN, x - INFINITY));
  }

  /** The logarithm up to the cubic term. */
  private static double head(double k, double s) {
    return fma(s * s * s, 2 * THIRD, fma(k, LN_2, 2 * s));
  }

  /** The logarithm less its head: the further terms, and the rounding errors of the first. */
  private static double tail(double k, double f, double s, double head) {
    double z = s * s;
    double cube = z * s;
    double cubeError = fma(fma(s, s, -z), s, fma(z, s, -cube));
    double ofQuotient = fma(-s, f, fma(-2, s, f)) * (1 - s) * fma(z, z + 1, 1);
    double p = horner(z, 0.13200922083628136, 0.13256283117251705, 0.15386782366749469);
    p = horner(z, p, 0.1818178376734398, 0.22222222527608884);
    p = horner(z, p, 0.2857142857005021, 0.4000000000000238, 2 * THIRD_TAIL);
    double small = fma(k, LN_2_TAIL, fma(cubeError, 2 * THIRD, ofQuotient));
    return fma(cube, 2 * THIRD, fma(k, LN_2, -head) + 2 * s) + fma(cube, p, small);
  }

  private static double exponent(double x) {
    double biased = longBitsToDouble((shifted(x) >>> 52) | TWO_TO_52);
    return biased - ifLess(x, Double.MIN_NORMAL, 0x1p52 + 1023 + 54, 0x1p52 + 1023);
  }

  private static double fraction(double x) {
    return longBitsToDouble((shifted(x) & FRACTION) + ROOT_OF_HALF) - 1;
  }

  /** The bits of a normal number, moved so that the exponent steps at the root of two. */
  private static long shifted(double x) {
    return doubleToRawLongBits(ifLess(x, Double.MIN_NORMAL, x * 0x1p54, x)) + (ONE - ROOT_OF_HALF);
  }
}
