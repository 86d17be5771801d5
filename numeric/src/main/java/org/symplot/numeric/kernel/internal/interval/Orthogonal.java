package org.symplot.numeric.kernel.internal.interval;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.special.OrthogonalPolynomials;

/**
 * The orthogonal polynomials. Each solves s f'' + t f' + c f = 0, with s of degree 2 or less and t
 * linear, and its derivative is one of the same family. Near a zero of s, where the equation bounds
 * nothing, the series about that zero does.
 */
public enum Orthogonal implements Analytic {
  CHEBYSHEV_T,
  CHEBYSHEV_U,
  GEGENBAUER,
  JACOBI,
  LAGUERRE,
  HERMITE;

  @Override
  public void expand(Jet jet) {
    double n = degree(jet);
    jet.known = !Double.isNaN(derivative(jet, 0, 0));
    if (!jet.known) {
      return;
    }
    if (jet.centreY == 0) {
      jet.setValue(derivative(jet, 0, jet.centreX), 0);
      jet.setSlope(derivative(jet, 1, jet.centreX), 0);
    } else {
      jet.setValue(derivative(jet, 0, jet.centre()));
      jet.setSlope(derivative(jet, 1, jet.centre()));
    }
    jet.accuracy *= 1 + Math.abs(n) / 100;
    double least =
        this == HERMITE
            ? 1
            : this == LAGUERRE ? jet.distanceTo(0) : jet.distanceTo(1) * jet.distanceTo(-1);
    double drift = Math.max(Math.abs(drift(jet, 0, jet.x.lo)), Math.abs(drift(jet, 0, jet.x.hi)));
    drift += Math.abs(drift(jet, 0, 1) - drift(jet, 0, 0)) * jet.y.greatest();
    jet.solve(drift / least, Math.abs(eigenvalue(jet, 0)) / least);
    if (n < 2 || factor(jet, 2) == 0) {
      jet.limitCurvature(0);
    } else if (this != HERMITE && !(jet.radius < jet.scale / 4)) {
      jet.limitCurvature(
          seriesCurvature(jet, this == LAGUERRE ? 0 : Math.copySign(1, jet.centreX)));
    }
    if (this != LAGUERRE && this != HERMITE && jet.y.isZero() && jet.x.greatest() <= 1) {
      // Unless both Jacobi parameters are small, the greatest value is at an end (DLMF 18.14.1).
      if (Math.min(alpha(jet), beta(jet)) > -1 && Math.max(alpha(jet), beta(jet)) >= -0.5) {
        jet.limit = Math.max(Math.abs(derivative(jet, 0, 1)), Math.abs(derivative(jet, 0, -1)));
      }
    }
  }

  /** Sums the moduli of the terms of f'' about a zero of s, where each gives the next. */
  private double seriesCurvature(Jet jet, double point) {
    double reach = jet.reachFrom(point);
    double term = Math.abs(derivative(jet, 2, point));
    double sum = term;
    double weight = 1;
    for (int k = 2; k < degree(jet) && sum < Double.POSITIVE_INFINITY; k++) {
      double drift = drift(jet, k, point);
      weight *= reach / (k - 1);
      term =
          Math.abs(drift) < 0.25
              ? Math.abs(derivative(jet, k + 1, point)) * weight
              : term * Math.abs(eigenvalue(jet, k) / drift) * reach / (k - 1);
      sum += term;
    }
    return sum;
  }

  /** The polynomial t in the equation of the k-th derivative. */
  private double drift(Jet jet, int k, double x) {
    return switch (this) {
      case HERMITE -> -2 * x;
      case LAGUERRE -> jet.parameters[1] + k + 1 - x;
      default -> beta(jet) - alpha(jet) - (alpha(jet) + beta(jet) + 2 * k + 2) * x;
    };
  }

  /** The constant c in the equation of the k-th derivative. */
  private double eigenvalue(Jet jet, int k) {
    double n = degree(jet);
    return switch (this) {
      case HERMITE -> 2 * (n - k);
      case LAGUERRE -> n - k;
      default -> (n - k) * (n + k + alpha(jet) + beta(jet) + 1);
    };
  }

  private double degree(Jet jet) {
    double n = jet.parameters[0];
    return this == CHEBYSHEV_T ? Math.abs(n) : this == CHEBYSHEV_U ? Math.abs(n + 1) - 1 : n;
  }

  /** The first parameter as a Jacobi polynomial. */
  private double alpha(Jet jet) {
    return switch (this) {
      case CHEBYSHEV_T -> -0.5;
      case CHEBYSHEV_U -> 0.5;
      case GEGENBAUER -> jet.parameters[1] - 0.5;
      default -> jet.parameters[1];
    };
  }

  private double beta(Jet jet) {
    return this == JACOBI ? jet.parameters[2] : alpha(jet);
  }

  /** What multiplies the k-th derivative's polynomial of lower degree (DLMF 18.9). */
  private double factor(Jet jet, int k) {
    double n = degree(jet);
    double factor = this == CHEBYSHEV_U && jet.parameters[0] < 0 ? -1 : 1;
    for (int j = 0; j < k; j++) {
      factor *=
          switch (this) {
            case HERMITE -> 2 * (n - j);
            case LAGUERRE -> -1;
            case JACOBI -> (n + j + alpha(jet) + beta(jet) + 1) / 2;
            default -> this == CHEBYSHEV_T && j == 0 ? n : 2 * (lambda(jet) + j);
          };
    }
    return factor;
  }

  private double lambda(Jet jet) {
    return this == GEGENBAUER ? jet.parameters[1] : alpha(jet) + 0.5;
  }

  private boolean vanishes(Jet jet, int k) {
    return k > degree(jet) && (k > 0 || (this == CHEBYSHEV_U && jet.parameters[0] == -1));
  }

  private double derivative(Jet jet, int k, double x) {
    double n = degree(jet) - k;
    return vanishes(jet, k)
        ? 0
        : factor(jet, k)
            * switch (this) {
              case HERMITE -> OrthogonalPolynomials.hermite(n, x);
              case LAGUERRE -> OrthogonalPolynomials.laguerre(n, alpha(jet) + k, x);
              case JACOBI -> OrthogonalPolynomials.jacobi(n, alpha(jet) + k, beta(jet) + k, x);
              default ->
                  this == CHEBYSHEV_T && k == 0
                      ? OrthogonalPolynomials.chebyshevT(n, x)
                      : OrthogonalPolynomials.gegenbauer(n, lambda(jet) + k, x);
            };
  }

  private Complex derivative(Jet jet, int k, Complex z) {
    double n = degree(jet) - k;
    if (vanishes(jet, k)) {
      return Complex.ZERO;
    }
    Complex lower =
        switch (this) {
          case HERMITE -> OrthogonalPolynomials.hermite(n, z);
          case LAGUERRE -> OrthogonalPolynomials.laguerre(n, alpha(jet) + k, z);
          case JACOBI -> OrthogonalPolynomials.jacobi(n, alpha(jet) + k, beta(jet) + k, z);
          default ->
              this == CHEBYSHEV_T && k == 0
                  ? OrthogonalPolynomials.chebyshevT(n, z)
                  : OrthogonalPolynomials.gegenbauer(n, lambda(jet) + k, z);
        };
    return lower.multiply(factor(jet, k));
  }
}
