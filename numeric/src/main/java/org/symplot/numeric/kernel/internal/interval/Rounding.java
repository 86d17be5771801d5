package org.symplot.numeric.kernel.internal.interval;

/**
 * Directed rounding by error-free transformations (Knuth's two-sum, and a fused multiply-add for
 * products), so that an exact result is not widened. Zero times infinity is zero, since the end of
 * an interval is a limit.
 */
final class Rounding {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Just over half an ulp, so that taking this fraction away gives the next double (Rump). */
  private static final double NUDGE = 0x1.0000000000001p-53;

  /** Below this, the error of a product may itself underflow. */
  private static final double TINY = 0x1p-960;

  private Rounding() {}

  static double sumDown(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    double error = (a - (sum - part)) + (b - part);
    return Math.abs(sum) < INFINITY ? nudged(sum, error) : overflow(sum, a, b);
  }

  static double sumUp(double a, double b) {
    return 0 - sumDown(-a, -b);
  }

  static double productDown(double a, double b) {
    double product = a * b;
    if (isOrdinary(product)) {
      return nudged(product, Math.fma(a, b, -product));
    }
    return a == 0 || b == 0 ? 0 : extreme(product, a, b);
  }

  static double productUp(double a, double b) {
    return 0 - productDown(-a, b);
  }

  static double quotientDown(double a, double b) {
    double quotient = a / b;
    if (isOrdinary(quotient) && isOrdinary(a)) {
      return nudged(quotient, Math.fma(-quotient, b, a) * Math.copySign(1, b) + 0.0);
    }
    return a == 0 || Double.isInfinite(b) ? 0 : b == 0 ? quotient : extreme(quotient, a, b);
  }

  static double quotientUp(double a, double b) {
    return 0 - quotientDown(-a, b);
  }

  /** Below a value whose relative error is at most {@code error}. A zero stays. */
  static double below(double value, double error) {
    return value == INFINITY ? Double.MAX_VALUE : value - Math.abs(value) * error;
  }

  static double above(double value, double error) {
    return 0 - below(-value, error);
  }

  /** Steps down if the error is negative, by its sign bit since no branch could be predicted. */
  private static double nudged(double value, double error) {
    long step = Double.doubleToRawLongBits(Math.abs(value) * NUDGE);
    return value - Double.longBitsToDouble(step & (Double.doubleToRawLongBits(error) >> 63));
  }

  private static boolean isOrdinary(double value) {
    return Math.abs(value) > TINY && Math.abs(value) < INFINITY;
  }

  private static double extreme(double result, double a, double b) {
    if (Double.isInfinite(result)) {
      return overflow(result, a, b);
    }
    return result == 0 && (a > 0) == (b > 0) ? 0 : Math.nextDown(result);
  }

  private static double overflow(double result, double a, double b) {
    if (result > 0) {
      return Double.isFinite(a) && Double.isFinite(b) ? Double.MAX_VALUE : INFINITY;
    }
    return -INFINITY;
  }
}
