package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Takes the powers and absolute values off the factors of an expression that is to be zero. */
final class Factors {
  private Factors() {}

  /**
   * Expressions that together have the same zeros: the base of each factor that only touches zero,
   * and the product of the others, which keeps the expression's sign.
   */
  static List<Term> changingSign(Term term, List<String> variables) {
    Map<Term, Boolean> odd = new LinkedHashMap<>();
    collect(term, true, variables, odd);
    if (odd.values().stream().allMatch(each -> each) && !term.is(Fn.POWER)) {
      return List.of(term);
    }
    List<Term> parts = new ArrayList<>();
    parts.add(
        Terms.times(odd.keySet().stream().filter(base -> odd.getOrDefault(base, false)).toList()));
    odd.keySet().stream().filter(base -> !odd.getOrDefault(base, false)).forEach(parts::add);
    parts.removeIf(part -> !varies(part, variables));
    return parts.isEmpty() ? List.of(term) : parts;
  }

  /** The varying factors of an expression that have no share in one of those parts. */
  static List<Term> without(Term term, Term part, List<String> variables) {
    List<Term> own = Terms.operands(Fn.TIMES, part);
    List<Term> others = new ArrayList<>();
    for (Term factor : Terms.operands(Fn.TIMES, term)) {
      Map<Term, Boolean> bases = new LinkedHashMap<>();
      collect(factor, true, variables, bases);
      if (varies(factor, variables) && Collections.disjoint(bases.keySet(), own)) {
        others.add(factor);
      }
    }
    return others;
  }

  private static void collect(
      Term term, boolean signed, List<String> variables, Map<Term, Boolean> odd) {
    if (term instanceof Call call && varies(term, variables) && isReal(term, variables)) {
      if (call.is(Fn.TIMES)) {
        call.args().forEach(factor -> collect(factor, signed, variables, odd));
        return;
      }
      if (call.is(Fn.ABS)) {
        collect(call.arg(0), false, variables, odd);
        return;
      }
      if (call.is(Fn.POWER) && call.arg(1) instanceof Num power && power.signum() > 0) {
        boolean keepsSign = power.isInteger() && power.numerator().testBit(0);
        collect(call.arg(0), signed && keepsSign, variables, odd);
        return;
      }
    }
    odd.merge(term, signed, Boolean::logicalXor);
  }

  private static boolean varies(Term term, List<String> variables) {
    return !Collections.disjoint(Names.free(term), variables);
  }

  private static boolean isReal(Term term, List<String> variables) {
    return !Names.contains(Names.withConstants(term, variables), Const.I::equals);
  }
}
