package org.symplot.symbolic.response.internal;

import java.util.Map;
import java.util.Set;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * Makes a jump that falls on a sample happen exactly there. In doubles sin(pi n) is not 0, and its
 * sign would be noise. A switch counts as at its jump if it flips within rounding of the sample.
 */
final class SampledJumps {
  private static final double ROUNDING = 0x1p-46;
  private static final Set<Fn> AT_ZERO = Set.of(Fn.SIGN, Fn.HEAVISIDE, Fn.KRONECKER);
  private static final Set<Fn> AT_WHOLES = Set.of(Fn.FLOOR, Fn.CEIL, Fn.TRUNC, Fn.FRAC);

  private SampledJumps() {}

  static Term snapped(Term term) {
    if (!(term instanceof Call call)) {
      return term;
    }
    if (!isSwitch(call)
        || call.args().stream().anyMatch(arg -> Names.contains(arg, SampledJumps::isSwitch))) {
      return call.map(SampledJumps::snapped);
    }
    Fn fn = (Fn) call.head();
    Term x = call.arg(0);
    Term last = call.arg(call.args().size() - 1);
    if (fn == Fn.MOD) {
      return Fn.PIECEWISE.of(Num.ZERO, flips(Fn.FLOOR.of(Terms.divide(x, last))), call);
    }
    if (AT_WHOLES.contains(fn)) {
      return fn.of(Fn.PIECEWISE.of(Fn.ROUND.of(x), flips(Fn.FLOOR.of(x)), x));
    }
    if (fn == Fn.HEAVISIDE) {
      return fn.of(zeroed(x), last);
    }
    return call.args().size() == 1
        ? fn.of(zeroed(x))
        : fn.of(zeroed(Terms.minus(x, last)), Num.ZERO);
  }

  private static boolean isSwitch(Term term) {
    return term instanceof Call call
        && call.head() instanceof Fn fn
        && (fn.isComparison() || fn == Fn.MOD || AT_ZERO.contains(fn) || AT_WHOLES.contains(fn));
  }

  private static Term zeroed(Term x) {
    return Fn.PIECEWISE.of(Num.ZERO, flips(Fn.SIGN.of(x)), x);
  }

  private static Term flips(Term state) {
    return Fn.NOT_EQUAL.of(stretched(state, 1 - ROUNDING), stretched(state, 1 + ROUNDING));
  }

  private static Term stretched(Term term, double factor) {
    Term scale = Terms.number(factor);
    return Names.substitute(
        term, Map.of("t", Terms.times(scale, new Sym("t")), "n", Terms.times(scale, new Sym("n"))));
  }
}
