package org.symplot.numeric.kernel.internal.special;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * Polynomials from their explicit coefficients (DLMF 18.5), in as many digits as the cancellation
 * requires. This serves the parameters at which the recurrences are unstable or divide by zero; no
 * coefficient here divides by a parameter.
 */
final class ExplicitSum {
  static final int MAX_DEGREE = 500;

  private static final int MAX_DIGITS = 3000;
  private static final BigDecimal INFINITY = new BigDecimal("1e5000");
  private static final BigDecimal UNDERFLOW = new BigDecimal("1e-310");

  private ExplicitSum() {}

  static Complex laguerre(int n, double alpha, Complex z) {
    BigDecimal minusOne = BigDecimal.ONE.negate();
    return evaluate(n, 0, z, digits -> hypergeometric(n, alpha, minusOne, 0, digits));
  }

  static Complex jacobi(int n, double a, double b, Complex z) {
    if (z.real() < 0) {
      return jacobi(n, b, a, z.negate()).multiply(HalfTurns.parity(n));
    }
    BigDecimal base = exact(a).add(exact(b)).add(exact(n)).multiply(exact(0.5));
    return evaluate(n, 1, z, digits -> hypergeometric(n, a, base, 0.5, digits));
  }

  static Complex gegenbauer(int n, double alpha, Complex z) {
    return evaluate(n, 0, z, digits -> gegenbauerCoefficients(n, exact(alpha), digits));
  }

  /** Coefficient k is binomial(n + a, n - k) times the product of (base + j step) / j up to k. */
  private static BigDecimal[] hypergeometric(
      int n, double a, BigDecimal base, double step, MathContext digits) {
    BigDecimal[] c = new BigDecimal[n + 1];
    c[n] = BigDecimal.ONE;
    BigDecimal shift = exact(a);
    for (int k = n; k > 0; k--) {
      c[k - 1] = c[k].multiply(shift.add(exact(k)), digits).divide(exact(n - k + 1), digits);
    }
    BigDecimal product = BigDecimal.ONE;
    for (int k = 1; k <= n; k++) {
      product = product.multiply(base.add(exact(k * step)), digits).divide(exact(k), digits);
      c[k] = c[k].multiply(product, digits);
    }
    return c;
  }

  private static BigDecimal[] gegenbauerCoefficients(int n, BigDecimal alpha, MathContext digits) {
    BigDecimal[] c = new BigDecimal[n + 1];
    BigDecimal term = exact(n % 2 + 1);
    for (int j = 0; j < n - n / 2; j++) {
      term = term.multiply(alpha.add(exact(j)), digits);
      if (j < n / 2) {
        term = term.divide(exact(-j - 1), digits);
      }
    }
    for (int k = 0; k <= n; k++) {
      c[k] = (n - k) % 2 == 0 ? term : BigDecimal.ZERO;
      if ((n - k) % 2 == 0) {
        BigDecimal factor = alpha.add(exact(0.5 * (n + k))).multiply(exact(2.0 * (k - n)));
        term = term.multiply(factor, digits).divide(exact((k + 1.0) * (k + 2)), digits);
      }
    }
    return c;
  }

  /** Horner's rule in z - centre, repeated in more digits until its error bound is negligible. */
  private static Complex evaluate(
      int n, double centre, Complex z, Function<MathContext, BigDecimal[]> coefficients) {
    if (n > MAX_DEGREE) {
      return Wide.UNDEFINED;
    }
    for (int precision = 36; precision <= MAX_DIGITS; precision *= 3) {
      MathContext digits = new MathContext(precision);
      BigDecimal[] c = coefficients.apply(digits);
      BigDecimal x = exact(z.real()).subtract(exact(centre), digits);
      BigDecimal y = exact(z.imag()).round(digits);
      BigDecimal radius = x.abs().add(y.abs(), MathContext.DECIMAL32);
      BigDecimal re = BigDecimal.ZERO;
      BigDecimal im = BigDecimal.ZERO;
      BigDecimal bound = BigDecimal.ZERO;
      for (int k = n; k >= 0; k--) {
        BigDecimal next = re.multiply(x).subtract(im.multiply(y), digits).add(c[k], digits);
        im = re.multiply(y).add(im.multiply(x), digits);
        re = next;
        bound = bound.multiply(radius).add(c[k].abs(), MathContext.DECIMAL32);
      }
      BigDecimal size = re.abs().max(im.abs()).max(UNDERFLOW);
      if (bound.scaleByPowerOfTen(20 - precision).compareTo(size) <= 0) {
        return Complex.ofCartesian(re.doubleValue(), im.doubleValue());
      }
    }
    return Wide.UNDEFINED;
  }

  /** Converts without rounding; infinity becomes a number far beyond the range of doubles. */
  private static BigDecimal exact(double x) {
    if (Double.isInfinite(x)) {
      return x > 0 ? INFINITY : INFINITY.negate();
    }
    return new BigDecimal(x);
  }
}
