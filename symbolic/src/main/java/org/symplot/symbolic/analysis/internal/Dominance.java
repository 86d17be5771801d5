package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** Where on the imaginary axis one polynomial outweighs several others for good. */
final class Dominance {
  private Dominance() {}

  /**
   * A frequency above which |main| exceeds the sum of the others' moduli, or infinity. By Cauchy
   * and Schwarz it is enough that |main|² > Σ |other|²/weight, with weights that add up to 1, and
   * that is a question about the last root of a polynomial.
   */
  static double from(Polynomial main, List<Polynomial> others) {
    int n = main.degree();
    List<Scalar> shares = new ArrayList<>();
    Scalar slack = Scalar.of(1);
    for (Polynomial other : others) {
      Scalar share = other.coefficient(n).dividedBy(main.lead());
      shares.add(share.signum() < 0 ? share.negate() : share);
      slack = slack.minus(shares.get(shares.size() - 1));
      if (other.degree() > n || slack.signum() <= 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    Polynomial excess = Gaussian.of(main).onAxis().norm();
    for (int k = 0; k < others.size(); k++) {
      Scalar weight = shares.get(k).plus(slack.dividedBy(Scalar.of(others.size())));
      Polynomial square = Gaussian.of(others.get(k)).onAxis().norm();
      excess = excess.minus(square.times(Polynomial.of(weight.reciprocal())));
    }
    List<RealRoots.Bracket> roots = RealRoots.positive(excess);
    return roots.isEmpty()
        ? 0
        : 1.01 * Num.of(roots.get(roots.size() - 1).narrowed(6).high()).toDouble();
  }

  /** Above which the part with the least delay outweighs the rest. */
  static double from(Quasi q) {
    return from(q.first(), q.polynomials().subList(1, q.parts().size()));
  }

  /** Above which |top/bottom| stays below a level. */
  static double below(Quasi top, Quasi bottom, double level) {
    Polynomial scale = Polynomial.of(RationalCurve.exact(1 / level));
    List<Polynomial> others = new ArrayList<>(bottom.polynomials());
    top.polynomials().forEach(p -> others.add(p.times(scale)));
    return from(others.get(0), others.subList(1, others.size()));
  }

  /** Above which the rest is less than a share of the highest power in the first part. */
  static double ofLead(Quasi q, double share) {
    int n = q.first().degree();
    Polynomial lead = Polynomial.of(n, k -> k == n ? q.first().lead() : Scalar.of(0));
    List<Polynomial> others = new ArrayList<>(q.polynomials());
    others.set(0, q.first().minus(lead));
    return from(lead.times(Polynomial.of(RationalCurve.exact(share))), others);
  }
}
