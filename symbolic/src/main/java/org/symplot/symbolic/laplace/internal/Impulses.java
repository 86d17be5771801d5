package org.symplot.symbolic.laplace.internal;

import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** Parts the Dirac terms of a formula, in which they are summands or factors, from the rest. */
final class Impulses {
  private Impulses() {}

  static Term only(Term formula) {
    return select(formula, true);
  }

  static Term without(Term formula) {
    return select(formula, false);
  }

  private static Term select(Term term, boolean impulses) {
    if (!(term instanceof Call call) || call.is(Fn.DIRAC) || !occurIn(term)) {
      return term.is(Fn.DIRAC) == impulses ? term : Num.ZERO;
    }
    if (call.is(Fn.PLUS)) {
      return call.map(arg -> select(arg, impulses));
    }
    return Tidy.product(
        call.args().stream().map(a -> occurIn(a) ? select(a, impulses) : a).toArray(Term[]::new));
  }

  static boolean occurIn(Term term) {
    return Names.contains(term, part -> part.is(Fn.DIRAC));
  }
}
