package org.symplot.symbolic.analysis.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Brent's method to full relative precision, which is fast on a smooth function and never fails.
 */
final class Brent {
  private Brent() {}

  /** A root between two points; if rounding has undone the change of sign, the better end. */
  static double root(DoubleUnaryOperator f, double from, double to) {
    double atFrom = f.applyAsDouble(from);
    double atTo = f.applyAsDouble(to);
    if (Math.signum(atFrom) * Math.signum(atTo) >= 0 || to - from < 4 * Math.ulp(to)) {
      return Math.abs(atFrom) <= Math.abs(atTo) ? from : to;
    }
    // The solver multiplies values to compare their signs, so they must not be tiny.
    double scale = Math.min(Math.abs(atFrom), Math.abs(atTo));
    return new BrentSolver(4e-16, Double.MIN_NORMAL, 0)
        .solve(10_000, x -> f.applyAsDouble(x) / scale, from, to);
  }
}
