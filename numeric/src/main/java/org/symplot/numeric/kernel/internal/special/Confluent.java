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
    double re = 1;
    double im = 0;
    double aboveRe = 0;
    double aboveIm = 0;
    double sumRe = 1;
    double sumIm = 0;
    for (int n = terms(mu, z.abs(), z.real()); n > 0; n--) {
      double inverse = 1.0 / n;
      double lag = coefficient(mu, n) * inverse / (n + 1);
      double stretch = 2 + 2 * z.real() * inverse;
      double turn = 2 * z.imag() * inverse;
      double nextRe = stretch * re - (turn * im + lag * aboveRe);
      double nextIm = stretch * im + (turn * re - lag * aboveIm);
      aboveRe = re;
      aboveIm = im;
      re = nextRe;
      im = nextIm;
      double weight = coefficient(mu, n - 1) * inverse * inverse;
      sumRe = re + weight * sumRe;
      sumIm = im + weight * sumIm;
    }
    Complex value = Complex.ofCartesian(re, im);
    Complex above = Complex.ofCartesian(aboveRe, aboveIm);
    Complex sum = Complex.ofCartesian(sumRe, sumIm);
    Complex divisor = z.multiply(2 / Math.PI).sqrt().multiply(sum);
    Wide scale = Wide.exp(z.negate()).times(Wide.of(divisor).reciprocal());
    Complex upper =
        value.multiply(z.add(mu + 0.5)).subtract(above.multiply(coefficient(mu, 0))).divide(z);
    return new ComplexBessel.Pair(scale.times(Wide.of(value)), scale.times(Wide.of(upper)));
  }
}
