package org.symplot.numeric.kernel.internal.elementary;

import static java.lang.Math.abs;
import static java.lang.Math.fma;
import static org.symplot.numeric.kernel.internal.elementary.Steps.horner;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ifLess;
import static org.symplot.numeric.kernel.internal.elementary.Steps.signed;

/**
 * The inverse circular functions. Each is the angle of a point: whole eighths of a turn, and the
 * arc tangent of a slope of at most 1/2.
 */
public final class Angles {
  /** Its last bits are zero, so that its first multiples are exact. */
  private static final double EIGHTH = Math.PI / 4;

  private static final double EIGHTH_TAIL = 3.061616997868383e-17;

  /** Beyond this size, or below its reciprocal, the remainder of a quotient may be inexact. */
  private static final double REACH = 0x1p480;

  private Angles() {}

  public static double atan(double x) {
    double size = ifLess(REACH, abs(x), REACH, abs(x));
    return signed(angle(size, 1, 0), x);
  }

  /** A zero of either sign counts as positive, so the negative axis has the angle pi. */
  public static double atan2(double y, double x) {
    double size = abs(x) + abs(y);
    if (size > REACH) {
      return StrictMath.atan2(y + 0.0, x + 0.0);
    }
    if (size < 1 / REACH) {
      return StrictMath.atan2(y + 0.0, x + 0.0);
    }
    return signed(angle(abs(y), x, 0), y + 0.0);
  }

  public static double asin(double x) {
    return signed(angle(abs(x), leg(x), -abs(x) * legTail(x)), x);
  }

  public static double acos(double x) {
    return angle(leg(x), x, x * legTail(x));
  }

  /** The other coordinate of a point on the unit circle. */
  private static double leg(double x) {
    return Math.sqrt(fma(-x, x, 1));
  }

  private static double legTail(double x) {
    double z = x * x;
    double square = 1 - z;
    double error = ((1 - square) - z) - fma(x, x, -z);
    return (fma(-leg(x), leg(x), square) + error) / fma(2, leg(x), 1 / REACH);
  }

  /** The angle of a point that is not below the x axis, plus a small correction. */
  private static double angle(double y, double x, double correction) {
    double across = abs(x);
    double less = ifLess(across, y, across, y);
    double more = ifLess(across, y, y, across);
    double diagonal = ifLess(more, 2 * less, 1, 0);
    double top = fma(-diagonal, more, less);
    double bottom = fma(diagonal, less, more);
    double q = top / bottom;
    double residual = fma(-q, fma(diagonal, less, more - bottom), fma(-q, bottom, top));
    double z = q * q;
    double tail = fma(q * z, beyondSlope(z), residual / fma(z, bottom, bottom));
    double steep = ifLess(across, y, 2 - diagonal, diagonal);
    double eighths = ifLess(x, 0, 4 - steep, steep);
    double sense = ifLess(across, y, -1, 1) * ifLess(x, 0, -1, 1);
    double whole = eighths * EIGHTH;
    double sum = fma(sense, q, whole);
    double error = fma(sense, q, whole - sum) + fma(eighths, EIGHTH_TAIL, correction);
    return sum + fma(sense, tail, error);
  }

  /** (atan q - q) / q^3, for z = q^2. */
  private static double beyondSlope(double z) {
    double p = horner(z, -0.008325065145661724, 0.02358740602442868, -0.037068883058935596);
    p = horner(z, p, 0.04587304380953037, -0.05229417389451318, 0.05877695309127961);
    p = horner(z, p, -0.06666209084514126, 0.07692276188497078, -0.09090907615596884);
    p = horner(z, p, 0.11111111066428682, -0.14285714284910192, 0.19999999999992635);
    return fma(p, z, -0.3333333333333331);
  }
}
