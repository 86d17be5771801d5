package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * Temme's method for K at an order mu of at most 1/2 in size, away from the origin. The confluent
 * hypergeometric functions n! U(mu + 1/2 + n, 2 mu + 1, 2 z) are the minimal solution of a
 * recurrence in n, so they are found backwards and normalised by a known sum. It fills the gap
 * between the power series and the asymptotic expansions, in the whole right half plane.
 */
final class Confluent {
  private Confluent() {}

  /** Returns the index to start from. Half-integer orders are elementary and need no terms. */
  static int terms(double mu, double modulus, double realPart) {
    return mu == 0.5 ? 0 : 12 + (int) (360 / (modulus + realPart));
  }

  static double coefficient(double mu, int n) {
    return (n + 0.5 - mu) * (n + 0.5 + mu);
  }

  /** Returns weight times K. */
  static double k(double order, double x, double weight) {
    double mu = SmallArgument.fraction(order);
    double value = 1;
    double above = 0;
    double sum = 1;
    for (int n = terms(mu, x, x); n > 0; n--) {
      double inverse = 1.0 / n;
      double next = (2 + 2 * x * inverse) * value - coefficient(mu, n) * inverse / (n + 1) * above;
      above = value;
      value = next;
      sum = value + coefficient(mu, n - 1) * inverse * inverse * sum;
    }
    double scale = weight * Math.sqrt(0.5 * Math.PI / x) * Math.exp(-x) / sum;
    double upper = ((mu + 0.5 + x) * value - coefficient(mu, 0) * above) / x;
    return SmallArgument.climb(1, mu, order, x, scale * value, scale * upper);
  }

  /** Returns K at the orders mu and mu + 1. */
  static ComplexBessel.Pair k(double mu, Complex z) {
    Complex value = Complex.ONE;
    Complex above = Complex.ZERO;
    Complex sum = Complex.ONE;
    for (int n = terms(mu, z.abs(), z.real()); n > 0; n--) {
      double inverse = 1.0 / n;
      Complex next =
          value
              .multiply(z.multiply(2 * inverse).add(2))
              .subtract(above.multiply(coefficient(mu, n) * inverse / (n + 1)));
      above = value;
      value = next;
      sum = value.add(sum.multiply(coefficient(mu, n - 1) * inverse * inverse));
    }
    Complex divisor = z.multiply(2 / Math.PI).sqrt().multiply(sum);
    Wide scale = Wide.exp(z.negate()).times(Wide.of(divisor).reciprocal());
    Complex upper =
        value.multiply(z.add(mu + 0.5)).subtract(above.multiply(coefficient(mu, 0))).divide(z);
    return new ComplexBessel.Pair(scale.times(Wide.of(value)), scale.times(Wide.of(upper)));
  }
}
