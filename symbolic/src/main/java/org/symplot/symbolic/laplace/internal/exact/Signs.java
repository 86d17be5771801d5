package org.symplot.symbolic.laplace.internal.exact;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Evaluation;

/** What can be seen of a sign, when every parameter is taken as positive. */
public final class Signs {
  private Signs() {}

  /** 1 or -1, or 0 for a term that is zero, not real, or of a sign that is not evident. */
  public static int of(Term term) {
    if (term instanceof Num number) {
      return number.signum();
    }
    if (term instanceof Sym || term == Const.PI) {
      return 1;
    }
    int evident = term instanceof Call call ? evident(call) : 0;
    if (evident != 0 || !Names.free(term).isEmpty()) {
      return evident;
    }
    Complex value = Evaluation.of(term);
    return value.imag() == 0 ? (int) Math.signum(value.real()) : 0;
  }

  private static int evident(Call call) {
    if (call.is(Fn.TIMES)) {
      return call.args().stream().mapToInt(Signs::of).reduce(1, (a, b) -> a * b);
    }
    if (call.is(Fn.PLUS)) {
      return call.args().stream().mapToInt(Signs::of).reduce((a, b) -> a == b ? a : 0).orElse(0);
    }
    if (Names.contains(call, part -> part == Const.I)) {
      return 0;
    }
    if (call.is(Fn.POWER)) {
      int base = of(call.arg(0));
      if (call.arg(1) instanceof Num exponent && exponent.isInteger()) {
        return exponent.numerator().testBit(0)
            ? base
            : Names.free(call).isEmpty() ? base * base : 1;
      }
      return Math.max(0, base);
    }
    return call.is(Fn.EXP) ? 1 : 0;
  }

  /** The modulus of a constant, by which to order; infinite for a term with parameters. */
  public static double size(Term term) {
    if (!Names.free(term).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    return Evaluation.of(term).abs();
  }
}
