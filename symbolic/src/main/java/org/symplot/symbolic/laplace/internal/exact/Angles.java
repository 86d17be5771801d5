package org.symplot.symbolic.laplace.internal.exact;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Evaluation;

/** Sines, cosines and angles at the multiples of 30° and of 45°, and angles in general. */
public final class Angles {
  /** Four times the square of the cosine at each multiple of 15°, or -1 where that is not whole. */
  private static final List<Integer> SQUARES = List.of(4, -1, 3, 2, 1, -1, 0);

  /** A whole multiple of π over this covers the angles that a root or two can give. */
  private static final int FINEST = 120;

  private Angles() {}

  /** The term, with roots in place of the sines, cosines and tangents of such angles. */
  public static Term exact(Term term) {
    if (!(term instanceof Call call) || call.bindsIndex()) {
      return term;
    }
    if (!call.is(Fn.SIN) && !call.is(Fn.COS) && !call.is(Fn.TAN)) {
      return call.map(Angles::exact);
    }
    Ratio steps = Ratio.of(call.arg(0)).times(Ratio.of(12)).dividedBy(Ratio.of(Const.PI));
    Num whole = Num.of(steps.number().orElse(BigFraction.ONE_HALF));
    int k = whole.isInteger() ? whole.numerator().mod(BigInteger.valueOf(24)).intValue() : 1;
    if (k % 2 != 0 && k % 3 != 0) {
      return term;
    }
    Term sine = cosine(k + 18);
    return call.is(Fn.SIN) ? sine : call.is(Fn.COS) ? cosine(k) : Terms.divide(sine, cosine(k));
  }

  private static Term cosine(int steps) {
    int folded = Math.min(steps % 24, 24 - steps % 24);
    Term root = Terms.sqrt(Num.of(SQUARES.get(Math.min(folded, 12 - folded))));
    return Terms.times(Num.of(folded > 6 ? -1 : 1, 2), root);
  }

  /**
   * The angle of x + i y, where radius² is x² + y². With parameters it is twice the half angle,
   * which is right for every sign, and for an imaginary y too.
   */
  static Term of(Surd x, Surd y, Surd radius) {
    Term cosine = x.dividedBy(radius).toTerm();
    Term sine = y.dividedBy(radius).toTerm();
    if (cosine instanceof Call call && call.is(Fn.COS) && sine.equals(Fn.SIN.of(call.arg(0)))) {
      return call.arg(0);
    }
    Term half = Terms.divide(y.toTerm(), Terms.plus(radius.toTerm(), x.toTerm()));
    if (!Names.free(cosine).isEmpty() || !Names.free(sine).isEmpty() || Signs.of(sine) == 0) {
      return Terms.times(Num.of(2), Fn.ATAN.of(half));
    }
    double angle = Math.atan2(Evaluation.of(sine).real(), Evaluation.of(cosine).real());
    Term turn = Terms.times(Num.of(Math.round(angle / Math.PI * FINEST), FINEST), Const.PI);
    if (Signs.size(Terms.minus(cosine, Fn.COS.of(turn))) == 0) {
      return turn;
    }
    Surd slope = y.dividedBy(x);
    return Signs.of(cosine) > 0
        ? Fn.ATAN.of(slope.toTerm())
        : Terms.minus(Const.PI, Fn.ATAN.of(slope.negate().toTerm()));
  }
}
