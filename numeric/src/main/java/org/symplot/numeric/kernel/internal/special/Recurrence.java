package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * The three-term recurrences of the classical polynomials (DLMF 18.9), which are stable for the
 * parameters a and b at which the polynomials are orthogonal.
 *
 * <p>Near an end e of the interval the usual form loses digits as the square of the degree, so
 * Reinsch's form is used there: with d(k+1) = p(k+1) - growth(k) p(k), where growth is the ratio of
 * successive values at e, it reads d(k+1) = slope(k) (x - e) p(k) + carry(k) d(k).
 */
enum Recurrence {
  CHEBYSHEV,
  HERMITE,
  GEGENBAUER,
  LAGUERRE,
  JACOBI;

  /** Evaluates the polynomial of degree n; only an overflow allocates. */
  double value(int n, double a, double b, double x) {
    if (x < 0 && reflects()) {
      return HalfTurns.parity(n) * (this == JACOBI ? value(n, b, a, -x) : value(n, a, b, -x));
    }
    double value = 1;
    double other = 0;
    if (usesDifferences(n, x)) {
      double offset = x - end();
      for (int k = 0; k < n; k++) {
        other = slope(k, a, b) * offset * value + carry(k, a, b) * other;
        value = growth(k, a) * value + other;
      }
    } else {
      for (int k = 0; k < n; k++) {
        double next = slope(k, a, b) * x * value - lag(k, a) * other;
        other = value;
        value = next;
      }
    }
    return Double.isFinite(value)
        ? value
        : value(n, a, b, Complex.ofCartesian(x, 0)).toComplex().real();
  }

  Wide value(int n, double a, double b, Complex z) {
    if (z.real() < 0 && reflects()) {
      Wide mirrored = this == JACOBI ? value(n, b, a, z.negate()) : value(n, a, b, z.negate());
      return mirrored.times(HalfTurns.parity(n));
    }
    Wide value = Wide.ONE;
    Wide other = Wide.ZERO;
    if (usesDifferences(n, z.real())) {
      Wide offset = Wide.of(z.subtract(end()));
      for (int k = 0; k < n; k++) {
        other = value.times(offset).times(slope(k, a, b)).plus(other.times(carry(k, a, b)));
        value = value.times(growth(k, a)).plus(other);
      }
    } else {
      Wide x = Wide.of(z);
      for (int k = 0; k < n; k++) {
        Wide next = value.times(x).times(slope(k, a, b)).plus(other.times(-lag(k, a)));
        other = value;
        value = next;
      }
    }
    return value;
  }

  private boolean reflects() {
    return this != LAGUERRE && this != HERMITE;
  }

  private boolean usesDifferences(int n, double x) {
    return this == LAGUERRE || this == JACOBI || (this != HERMITE && n > 12 && x > 0.5);
  }

  private double end() {
    return this == LAGUERRE ? 0 : 1;
  }

  private double slope(double k, double a, double b) {
    if (this == GEGENBAUER) {
      return 2 * (k + a) / (k + 1);
    }
    if (this == JACOBI) {
      double sum = (a + 1) + (b + 1);
      return k == 0 ? sum / 2 : (2 * k - 1 + sum) / (k - 1 + sum) * (k + sum / 2) / (k + 1);
    }
    if (this == LAGUERRE) {
      return -1 / (k + 1);
    }
    return this == CHEBYSHEV && k == 0 ? 1 : 2;
  }

  /** The weight of p(k-1) in the usual form, for the families that are even or odd. */
  private double lag(double k, double a) {
    if (this == GEGENBAUER) {
      return (k - 1 + 2 * a) / (k + 1);
    }
    return this == HERMITE ? 2 * k : 1;
  }

  private double growth(double k, double a) {
    if (this == CHEBYSHEV) {
      return 1;
    }
    return (this == GEGENBAUER ? k + 2 * a : k + 1 + a) / (k + 1);
  }

  private double carry(double k, double a, double b) {
    if (this == JACOBI && k > 0) {
      double sum = (a + 1) + (b + 1);
      return k * (k + b) / ((k + 1) * (k - 1 + sum)) * (2 * k + sum) / (2 * k - 2 + sum);
    }
    return this == CHEBYSHEV ? 1 : k / (k + 1);
  }
}
