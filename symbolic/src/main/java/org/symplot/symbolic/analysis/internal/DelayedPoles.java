package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** The poles and the stability of a ratio of quasi-polynomials. */
final class DelayedPoles {

  private DelayedPoles() {}

  /**
   * The roots of a polynomial, less those that a quasi-polynomial cancels without having the
   * factor, as in (1 − exp(−s))/s.
   */
  static List<Root> uncancelled(Polynomial p, Quasi other) {
    List<Root> roots = new ArrayList<>();
    RationalFunction factored = RationalFunction.of(p);
    // Later requests for fewer digits get these.
    factored.factors().forEach(factor -> factor.base().roots(Scalar.PRECISION.getPrecision()));
    for (Root root : Root.of(factored, 1, false)) {
      int left = root.multiplicity() - other.orderAt(root.value(), root.multiplicity());
      if (left > 0) {
        roots.add(new Root(root.value(), left, root.excess()));
      }
    }
    return roots;
  }

  /** By the argument principle. */
  static Growth growth(Quasi numerator, Quasi denominator) {
    if (denominator.parts().size() == 1) {
      return Growth.of(uncancelled(denominator.first(), numerator));
    }
    Argument argument = new Argument(denominator);
    if (!argument.isCountable()) {
      // At high frequencies the poles follow the roots of the sum of the highest terms. If the
      // last of those outweighs the first, so does the product of the roots in exp(sT).
      double[] leads = denominator.leads(denominator.degree());
      if (denominator.first().degree() < denominator.degree()
          || leads[leads.length - 1] > leads[0]) {
        return Growth.GROWS;
      }
      throw new InputException(
          "The loop is neutral, and its delayed terms are together as strong at high frequencies"
              + " as the direct one. Its poles then crowd the imaginary axis, or cross it with the"
              + " least change of a delay. Add the lag that makes the loop's gain roll off.");
    }
    int right = argument.rightRoots();
    if (right > 0 && numerator.parts().size() == 1) {
      right -=
          Root.count(Root.of(Gaussian.of(numerator.first()), false), 1)
              - Root.count(uncancelled(numerator.first(), denominator), 1);
    }
    Growth worst = right > 0 ? Growth.GROWS : Growth.DECAYS;
    for (Cluster root : argument.axisRoots()) {
      int left = root.multiplicity() - numerator.orderAt(root.centre(), root.multiplicity());
      worst = worst.worse(Growth.onBoundary(left));
    }
    return worst;
  }
}
