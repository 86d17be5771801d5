package org.symplot.symbolic.internal.calculus;

import java.util.Set;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/** A cautious test of whether a term is real for all real values of its variables. */
final class Realness {
  private static final Set<Fn> ALWAYS = Set.of(Fn.ABS, Fn.RE, Fn.IM, Fn.ARG);
  private static final Set<Fn> FOR_REAL_ARGUMENTS =
      Set.of(
          Fn.PLUS, Fn.TIMES, Fn.EXP, Fn.SIN, Fn.COS, Fn.TAN, Fn.ATAN, Fn.SINH, Fn.COSH, Fn.TANH,
          Fn.CBRT, Fn.SINC, Fn.SIGN, Fn.FLOOR, Fn.CEIL, Fn.MOD, Fn.MIN, Fn.MAX, Fn.ERF);

  private Realness() {}

  static boolean isReal(Term term) {
    if (!(term instanceof Call call)) {
      return term instanceof Sym sym ? !Names.defaultsToConstant(sym.name()) : term != Const.I;
    }
    if (call.is(Fn.POWER)) {
      return call.arg(1) instanceof Num exponent && exponent.isInteger() && isReal(call.arg(0));
    }
    return call.head() instanceof Fn fn
        && (ALWAYS.contains(fn)
            || (FOR_REAL_ARGUMENTS.contains(fn)
                && call.args().stream().allMatch(Realness::isReal)));
  }
}
