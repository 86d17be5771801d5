package org.symplot.numeric.kernel.internal.special;

/** Power series of the Bessel functions. A sign of -1 selects J or Y, and +1 selects I or K. */
final class SmallArgument {
  /** The largest argument of Temme's series. */
  static final double TEMME_LIMIT = 2;

  private static final double LN2 = Math.log(2);

  private SmallArgument() {}

  /** Returns J or I by the ascending series (DLMF 10.2.2), for an order below 170. */
  static double regular(double sign, double order, double x) {
    double step = sign * 0.25 * x * x;
    double term = 1;
    double sum = 1;
    for (double k = 1; Math.abs(term) > 1e-17 * Math.abs(sum); k++) {
      term *= step / (k * (k + order));
      sum += term;
    }
    if (order == 0) {
      return sum;
    }
    double power =
        x > 1e-300 ? Math.pow(0.5 * x, order) : Math.pow(x, order) * Math.pow(0.5, order);
    double factorial =
        order < 1 ? GammaFunction.gamma(order + 1) : order * GammaFunction.gamma(order);
    return sum * power / factorial;
  }

  /**
   * Returns weight times Y or K by Temme's series at the order's fractional part, then recurrence.
   * Unlike the difference of two ascending series, it does not cancel near integer orders.
   */
  static double singular(double sign, double order, double x, double weight) {
    double mu = fraction(order);
    double log = LN2 - Math.log(x);
    double power = Math.pow(x, -mu) * Math.pow(2, mu);
    double even = ReciprocalGamma.even(mu);
    double odd = ReciprocalGamma.odd(mu);
    double sigma = mu * log;
    double sinh = Math.abs(sigma) < 1 ? Math.sinh(sigma) : 0.5 * (power - 1 / power);
    boolean integer = Math.abs(mu) < 1e-100;
    double p = 0.5 * power / (even + mu * odd);
    double q = 0.5 / (power * (even - mu * odd));
    double f = 4 * p * q * (even * (integer ? log : sinh / mu) - odd * 0.5 * (power + 1 / power));
    double halfSine = sign > 0 || integer ? 0 : Math.sin(0.5 * Math.PI * mu);
    double mix = integer ? 0 : 2 * halfSine * halfSine / mu;
    double step = sign * 0.25 * x * x;
    double c = 1;
    double lower = f + mix * q;
    double upper = p;
    for (double k = 1; Math.abs(c) > 1e-17; k++) {
      double inverse = 1 / (k * k - mu * mu);
      f = (k * f + p + q) * inverse;
      p *= (k + mu) * inverse;
      q *= (k - mu) * inverse;
      c *= step / k;
      double g = f + mix * q;
      lower += c * g;
      upper += c * (p - k * g);
    }
    double scale = sign > 0 ? weight : -2 / Math.PI * weight;
    return climb(sign, mu, order, x, scale * lower, 2 * scale * upper / x);
  }

  /** Returns the order less an integer, above -1/2 and at most 1/2. */
  static double fraction(double order) {
    return order - Math.ceil(order - 0.5);
  }

  /** Recurs up to an order from the values at the orders start and start + 1 (DLMF 10.6.1). */
  static double climb(
      double sign, double start, double order, double x, double lower, double upper) {
    int steps = (int) Math.rint(order - start);
    if (steps == 0) {
      return lower;
    }
    double before = lower;
    double value = upper;
    for (int k = 1; k < steps && Double.isFinite(value); k++) {
      double next = 2 * (start + k) / x * value + sign * before;
      before = value;
      value = next;
    }
    return value;
  }
}
