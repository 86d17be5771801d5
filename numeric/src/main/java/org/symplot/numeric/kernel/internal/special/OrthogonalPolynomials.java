package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * The classical orthogonal polynomials, of integer degree up to {@link #MAX_DEGREE} and with real
 * parameters up to 1e100 in size. Chebyshev and Legendre polynomials also take negative degrees.
 */
public final class OrthogonalPolynomials {
  /** The largest degree covered. The time of a call grows in proportion to the degree. */
  public static final int MAX_DEGREE = 100_000;

  private static final double MAX_PARAMETER = 1e100;

  private OrthogonalPolynomials() {}

  public static double chebyshevT(double n, double x) {
    return recur(Recurrence.CHEBYSHEV, Math.abs(n), 0, 0, x);
  }

  public static Complex chebyshevT(double n, Complex z) {
    return recur(Recurrence.CHEBYSHEV, Math.abs(n), 0, 0, z);
  }

  public static double chebyshevU(double n, double x) {
    if (n == -1) {
      return Double.isNaN(x) ? x : 0;
    }
    return n < 0 ? -gegenbauer(-n - 2, 1, x) : gegenbauer(n, 1, x);
  }

  public static Complex chebyshevU(double n, Complex z) {
    if (n == -1) {
      return covers(0, 0, 0, z) ? Complex.ZERO : Wide.UNDEFINED;
    }
    return n < 0 ? Complex.ZERO.subtract(gegenbauer(-n - 2, 1, z)) : gegenbauer(n, 1, z);
  }

  /** Returns the physicists' Hermite polynomial. */
  public static double hermite(double n, double x) {
    return recur(Recurrence.HERMITE, n, 0, 0, x);
  }

  public static Complex hermite(double n, Complex z) {
    return recur(Recurrence.HERMITE, n, 0, 0, z);
  }

  /**
   * Returns the associated Legendre function, with the Condon-Shortley phase, as a multiple of a
   * Gegenbauer polynomial (DLMF 18.11.1). It is zero for m above n, and not covered for m below -n.
   */
  public static double legendre(double n, double m, double x) {
    double degree = legendreDegree(n, m);
    if (!covers(degree, 0, 0, x)) {
      return Double.NaN;
    }
    if (m > degree) {
      return 0;
    }
    double order = Math.abs(m);
    double square = (1 - x) * (1 + x);
    boolean odd = (int) order % 2 == 1;
    double factor = odd ? Math.sqrt(square) : 1;
    boolean inRange = true;
    for (int k = 1; k <= order; k++) {
      factor *= legendreFactor(degree, m, k) * (k % 2 == 0 ? square : 1);
      inRange &= Math.abs(factor) > 1e-290;
    }
    double value = factor * Recurrence.GEGENBAUER.value((int) (degree - order), order + 0.5, 0, x);
    if (inRange && Double.isFinite(value)) {
      return value;
    }
    return odd && square < 0 ? Double.NaN : legendre(n, m, Complex.ofCartesian(x, 0)).real();
  }

  /** Takes the principal root of 1 - z^2: a positive multiple of i on both cuts. */
  public static Complex legendre(double n, double m, Complex z) {
    double degree = legendreDegree(n, m);
    if (!covers(degree, 0, 0, z)) {
      return Wide.UNDEFINED;
    }
    if (m > degree) {
      return Complex.ZERO;
    }
    double order = Math.abs(m);
    Wide value = Recurrence.GEGENBAUER.value((int) (degree - order), order + 0.5, 0, z);
    Wide square = Wide.of(z.subtractFrom(1)).times(Wide.of(z.add(1)));
    for (int k = 1; k <= order; k++) {
      value = value.times(legendreFactor(degree, m, k)).times(k % 2 == 0 ? square : Wide.ONE);
    }
    return (order % 2 == 1 ? value.times(sine(z)) : value).toComplex();
  }

  public static double laguerre(double n, double alpha, double x) {
    return alpha < -1
        ? laguerre(n, alpha, Complex.ofCartesian(x, 0)).real()
        : recur(Recurrence.LAGUERRE, n, alpha, 0, x);
  }

  public static Complex laguerre(double n, double alpha, Complex z) {
    return alpha < -1 && covers(n, alpha, 0, z)
        ? ExplicitSum.laguerre((int) n, alpha, z)
        : recur(Recurrence.LAGUERRE, n, alpha, 0, z);
  }

  /** Returns the coefficient of t^n in (1 - 2 x t + t^2)^-alpha, for every alpha. */
  public static double gegenbauer(double n, double alpha, double x) {
    return alpha < -0.5
        ? gegenbauer(n, alpha, Complex.ofCartesian(x, 0)).real()
        : recur(Recurrence.GEGENBAUER, n, alpha, 0, x);
  }

  public static Complex gegenbauer(double n, double alpha, Complex z) {
    return alpha < -0.5 && covers(n, alpha, 0, z)
        ? ExplicitSum.gegenbauer((int) n, alpha, z)
        : recur(Recurrence.GEGENBAUER, n, alpha, 0, z);
  }

  public static double jacobi(double n, double a, double b, double x) {
    return jacobiNeedsSum(a, b)
        ? jacobi(n, a, b, Complex.ofCartesian(x, 0)).real()
        : recur(Recurrence.JACOBI, n, a, b, x);
  }

  public static Complex jacobi(double n, double a, double b, Complex z) {
    return jacobiNeedsSum(a, b) && covers(n, a, b, z)
        ? ExplicitSum.jacobi((int) n, a, b, z)
        : recur(Recurrence.JACOBI, n, a, b, z);
  }

  static boolean isDegree(double n) {
    return n >= 0 && n <= MAX_DEGREE && n == Math.rint(n);
  }

  /** With two large parameters the zeros crowd far from both ends, where Reinsch's form cancels. */
  private static boolean jacobiNeedsSum(double a, double b) {
    double smaller = Math.min(a, b);
    return smaller <= -1 || smaller > 1e6;
  }

  /** Returns the equivalent degree that is not negative, or NaN if the order is not covered. */
  private static double legendreDegree(double n, double m) {
    double degree = n < 0 ? -n - 1 : n;
    return isDegree(Math.abs(m)) && m >= -degree ? degree : Double.NaN;
  }

  /** Returns the k-th of the |m| factors that scale the Gegenbauer polynomial. */
  public static double legendreFactor(double degree, double m, double k) {
    return m > 0 ? 1 - 2 * k : (2 * k - 1) / ((degree + k) * (degree + 1 - k));
  }

  private static Wide sine(Complex z) {
    double x = Math.abs(z.real());
    if (z.imag() != 0) {
      return Wide.of(z.subtractFrom(1).sqrt()).times(Wide.of(z.add(1).sqrt()));
    }
    Wide size = Wide.of(Math.sqrt(Math.abs(1 - x))).times(Wide.of(Math.sqrt(1 + x)));
    return x > 1 ? size.times(Wide.of(0, 1)) : size;
  }

  private static double recur(Recurrence family, double n, double a, double b, double x) {
    return covers(n, a, b, x) ? family.value((int) n, a, b, x) : Double.NaN;
  }

  private static Complex recur(Recurrence family, double n, double a, double b, Complex z) {
    return covers(n, a, b, z) ? family.value((int) n, a, b, z).toComplex() : Wide.UNDEFINED;
  }

  private static boolean covers(double n, double a, double b, double x) {
    return isDegree(n)
        && Math.abs(a) <= MAX_PARAMETER
        && Math.abs(b) <= MAX_PARAMETER
        && !Double.isNaN(x);
  }

  private static boolean covers(double n, double a, double b, Complex z) {
    return covers(n, a, b, z.real()) && (z.imag() == 0 || z.isFinite());
  }
}
