package org.symplot.numeric.kernel.internal.special;

/** The Bessel functions I and K, for an order and a real argument that are not negative. */
final class ModifiedBessel {
  /** There is no turning point on the real axis: Debye's expansion holds outside this circle. */
  private static final double DEBYE_RADIUS = 26;

  /** Beyond this argument I overflows and K underflows at every order covered. */
  private static final double SATURATION = 1e9;

  private ModifiedBessel() {}

  static double i(double order, double x) {
    if (x > SATURATION) {
      return Double.POSITIVE_INFINITY;
    }
    double s = Math.sqrt(order * order + x * x);
    if (s < DEBYE_RADIUS || (x * x <= 4 * order && order < 170)) {
      return SmallArgument.regular(1, order, x);
    }
    double factor = Debye.series(order, s) / Math.sqrt(2 * Math.PI * s);
    return Debye.timesExp(factor, x, -lag(order, x, s));
  }

  /** Returns weight times K, which may be finite where K is not. */
  static double k(double order, double x, double weight) {
    if (x == 0 || x > SATURATION) {
      return x == 0 ? weight * Double.POSITIVE_INFINITY : 0;
    }
    double s = Math.sqrt(order * order + x * x);
    if (s >= DEBYE_RADIUS) {
      double factor = weight * Debye.series(order, -s) * Math.sqrt(0.5 * Math.PI / s);
      return Debye.timesExp(factor, -x, lag(order, x, s));
    }
    return x <= SmallArgument.TEMME_LIMIT
        ? SmallArgument.singular(1, order, x, weight)
        : Confluent.k(order, x, weight);
  }

  /** Returns the amount by which the exponent of I falls short of x. */
  private static double lag(double order, double x, double s) {
    double excess = order * order / (s + x);
    return order == 0 ? 0 : order * Math.log1p((order + excess) / Math.abs(x)) - excess;
  }
}
