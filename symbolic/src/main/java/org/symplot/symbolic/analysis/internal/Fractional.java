package org.symplot.symbolic.analysis.internal;

import java.util.List;
import java.util.OptionalInt;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The stability of a ratio of real polynomials in λ = s^(1/q), by Matignon's theorem: the right
 * half of the s-plane is the sector |arg λ| &lt; π/(2q).
 */
final class Fractional {
  private static final Sym S = new Sym("s");
  private static final int MAX_ROOT = 100;

  private Fractional() {}

  /** As {@link Root#instability}; nothing for another kind of function. */
  static OptionalInt instability(Term term, TimeBase timeBase) {
    for (int q = 2; q <= MAX_ROOT && !timeBase.isDiscrete(); q++) {
      Term lifted = lift(term, q);
      if (!Names.contains(lifted, Fractional::isFractionalPower)) {
        return Ratio.of(lifted).isRationalIn(S)
                && Shape.of(lifted, S) instanceof Shape.Rational rational
            ? instability(Root.of(rational.function(), -1, false), q)
            : OptionalInt.empty();
      }
    }
    return OptionalInt.empty();
  }

  private static OptionalInt instability(List<Root> poles, int q) {
    int worst = 0;
    for (Root pole : poles) {
      double inside = Math.PI / (2 * q) - Math.abs(Root.angle(pole.value()));
      if (pole.value().isZero()) {
        // The impulse response of s^(−a) is t^(a − 1), which is bounded at late times up to a = 1.
        worst = Math.max(worst, pole.multiplicity() <= q ? 1 : 2);
      } else if (Math.abs(inside) < 1e-14) {
        return OptionalInt.empty();
      } else if (inside > 0) {
        return OptionalInt.of(2);
      }
    }
    return OptionalInt.of(worst);
  }

  private static boolean isFractionalPower(Term term) {
    return term instanceof Call call
        && call.is(Fn.POWER)
        && call.arg(0).equals(S)
        && call.arg(1) instanceof Num exponent
        && !exponent.isInteger();
  }

  /** The term with s standing for λ. */
  private static Term lift(Term term, int q) {
    if (term instanceof Call call) {
      return call.is(Fn.POWER) && call.arg(0).equals(S)
          ? Terms.power(S, Terms.times(Num.of(q), call.arg(1)))
          : call.map(part -> lift(part, q));
    }
    return term.equals(S) ? Terms.power(S, Num.of(q)) : term;
  }
}
