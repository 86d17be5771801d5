package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/** The gamma function and its analytic logarithm. */
public final class GammaFunction {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);
  private static final double STIRLING_RADIUS = 8;

  /** B(2k) / (2k (2k - 1)) for the Bernoulli numbers B. */
  private static final double[] STIRLING = {
    1.0 / 12,
    -1.0 / 360,
    1.0 / 1260,
    -1.0 / 1680,
    1.0 / 1188,
    -691.0 / 360360,
    1.0 / 156,
    -3617.0 / 122400,
    43867.0 / 244188,
    -174611.0 / 125400
  };

  private GammaFunction() {}

  /**
   * Returns gamma(x): infinite at zero and NaN at the other poles. Small arguments step by the
   * functional equation to the Taylor series around 1, which needs no power or exponential.
   */
  public static double gamma(double x) {
    double nearest = Math.rint(x);
    double offset = x - nearest;
    if (offset == 0 || !(Math.abs(x) < 32)) {
      return x == 0 ? 1 / x : x == Double.POSITIVE_INFINITY ? x : Gamma.value(x);
    }
    double reciprocal = 1 + ReciprocalGamma.lessOne(offset);
    double product = 1;
    for (double k = 1; k < nearest; k++) {
      product *= offset + k;
    }
    for (double k = 0; k >= nearest; k--) {
      reciprocal *= offset + k;
    }
    return product / reciprocal;
  }

  public static Complex gamma(Complex z) {
    if (z.imag() == 0) {
      double value = gamma(z.real());
      return Double.isNaN(value) ? Wide.UNDEFINED : Complex.ofCartesian(value, 0);
    }
    if (Double.isInfinite(z.imag()) && Double.isFinite(z.real())) {
      return Complex.ZERO;
    }
    Complex log = logGamma(z);
    if (log.real() < -750) {
      return Complex.ZERO;
    }
    // The phase grows as |z| log |z|; beyond this size its rounding error shows.
    return Math.abs(log.imag()) < 1e9 ? Wide.exp(log).toComplex() : Wide.UNDEFINED;
  }

  /**
   * Returns the analytic log-gamma: infinite at the poles, and not real between them. The methods
   * are those of the complex form; the one in Commons Numbers allocates on each call.
   */
  public static double logGamma(double x) {
    if (x == Double.POSITIVE_INFINITY || (x <= 0 && HalfTurns.isInteger(x))) {
      return Double.POSITIVE_INFINITY;
    }
    if (x >= STIRLING_RADIUS) {
      double tail = ReciprocalGamma.horner(STIRLING, 1 / (x * x)) / x;
      return (x - 0.5) * (Math.log(x) - 1) + (0.5 * (LOG_TWO_PI - 1) + tail);
    }
    if (x > 0.5 && x < 2.5) {
      double offset = x - Math.rint(x);
      double excess = ReciprocalGamma.lessOne(offset);
      return Math.log1p(((x < 1.5 ? 0 : offset) - excess) / (1 + excess)) + 0.0;
    }
    return x < 1e-20 ? -Math.log(x) : Math.log(gamma(x));
  }

  /** Returns the logarithm of gamma that is analytic off the negative real axis. */
  public static Complex logGamma(Complex z) {
    double x = z.real();
    if (z.imag() == 0 && (x > 0 || HalfTurns.isInteger(x))) {
      return Complex.ofCartesian(logGamma(x), 0);
    }
    if (!z.isFinite()) {
      return Double.isFinite(x) && Double.isInfinite(z.imag())
          ? Complex.ofCartesian(Double.NEGATIVE_INFINITY, z.imag())
          : Wide.UNDEFINED;
    }
    double y = Math.abs(z.imag());
    Complex upper = x < 0 ? reflected(x, y) : firstQuadrant(x, y);
    return z.imag() < 0 ? upper.conj() : upper;
  }

  /**
   * The reflection formula, with sin(pi z) written as (i/2) exp(-i pi z) (1 - exp(2 pi i z)). The
   * last factor stays in the right half plane, so its principal logarithm is the right branch.
   */
  private static Complex reflected(double x, double y) {
    double decay = 2 * Math.exp(-2 * Math.PI * y);
    double sine = HalfTurns.sin(x);
    Complex factor =
        Complex.ofCartesian(
            decay * sine * sine - Math.expm1(-2 * Math.PI * y), -decay * sine * HalfTurns.cos(x));
    return Complex.ofCartesian(LOG_TWO_PI - Math.PI * y, Math.PI * (x - 0.5))
        .subtract(factor.log())
        .subtract(firstQuadrant(1 - x, y).conj());
  }

  /** Taylor series around the zeros at 1 and 2; elsewhere Stirling's series after a shift. */
  private static Complex firstQuadrant(double x, double y) {
    double nearest = Math.rint(x);
    if (nearest <= 2 && (x - nearest) * (x - nearest) + y * y <= 0.25) {
      Complex offset = Complex.ofCartesian(x - nearest, y);
      Complex nearOne = log1p(ReciprocalGamma.lessOne(offset)).negate();
      if (nearest == 0) {
        return nearOne.subtract(offset.log());
      }
      return nearest == 1 ? nearOne : nearOne.add(log1p(offset));
    }
    Complex product = Complex.ONE;
    int turns = 0;
    double shifted = x;
    while (shifted * shifted + y * y < STIRLING_RADIUS * STIRLING_RADIUS) {
      Complex next = product.multiply(Complex.ofCartesian(shifted, y));
      if (product.imag() >= 0 && next.imag() < 0) {
        turns++;
      }
      product = next;
      shifted++;
    }
    return stirling(Complex.ofCartesian(shifted, y))
        .subtract(product.log())
        .subtractImaginary(2 * Math.PI * turns);
  }

  private static Complex stirling(Complex z) {
    Complex inverse = Complex.ONE.divide(z);
    Complex square = inverse.multiply(inverse);
    Complex sum = Complex.ZERO;
    for (int k = STIRLING.length - 1; k >= 0; k--) {
      sum = sum.multiply(square).add(STIRLING[k]);
    }
    return z.subtract(0.5)
        .multiply(z.log().subtract(1))
        .add(0.5 * (LOG_TWO_PI - 1))
        .add(sum.multiply(inverse));
  }

  private static Complex log1p(Complex z) {
    double x = z.real();
    double y = z.imag();
    return Complex.ofCartesian(0.5 * Math.log1p(x * (2 + x) + y * y), Math.atan2(y, 1 + x));
  }
}
