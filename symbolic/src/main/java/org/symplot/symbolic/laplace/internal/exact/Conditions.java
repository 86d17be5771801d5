package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** What must hold for a formula to be right, collected while it is found. Not thread-safe. */
public final class Conditions {
  private final Set<Term> found = new LinkedHashSet<>();

  public List<Term> toList() {
    return List.copyOf(found);
  }

  public void add(Term condition) {
    found.add(condition);
  }

  /** Takes a value as positive. False if it cannot be so, with positive parameters. */
  public boolean takePositive(Ratio value) {
    Term term = Tidy.term(value);
    if (Names.free(term).isEmpty() || Signs.of(term) < 0) {
      return Signs.of(term) > 0;
    }
    List<Term> factors = new ArrayList<>(Terms.operands(Fn.TIMES, term));
    factors.removeIf(factor -> Names.free(factor).isEmpty() && Signs.of(factor) > 0);
    Term rest = Terms.times(factors);
    found.add(
        compared(
            Fn.GREATER,
            rest instanceof Call call && Terms.isDivisor(call) && call.arg(1).equals(Num.MINUS_ONE)
                ? call.arg(0)
                : rest));
    return true;
  }

  /** Excludes the values of parameters at which a formula has no value. */
  public void excludePoles(Term formula, Sym variable) {
    Set<Term> divisors = new LinkedHashSet<>();
    for (Call power : Parts.calls(formula, Fn.POWER)) {
      if (Terms.isDivisor(power) && !Parts.varies(power, variable)) {
        divisors.add(power.arg(0));
      }
    }
    for (Call atan : Parts.calls(formula, Fn.ATAN)) {
      if (!Parts.varies(atan, variable) && !Parts.calls(atan, Fn.POWER).isEmpty()) {
        // It has poles at ±i. Squares of roots are multiplied out when they are read again.
        divisors.add(Ratio.of(Terms.plus(Num.ONE, Terms.power(atan.arg(0), Num.of(2)))).toTerm());
      }
    }
    for (Term divisor : divisors) {
      if (!Names.free(divisor).isEmpty()) {
        exclude(divisor);
      }
    }
  }

  private void exclude(Term divisor) {
    for (Ratio.Power power : Tidy.factors(Ratio.of(divisor).numerator())) {
      List<Term> terms = Tidy.summands(power.base());
      Term factor = Tidy.sum(terms);
      if (factor instanceof Call root && root.is(Fn.POWER) && root.arg(1) instanceof Num) {
        exclude(root.arg(0));
      } else if (!Names.free(factor).isEmpty() && !isNeverZero(terms)) {
        Term positive = compared(Fn.GREATER, factor);
        if (!found.contains(positive)) {
          found.add(compared(Fn.NOT_EQUAL, factor));
        }
      }
    }
  }

  /** As exp(a) and 1 + a² are. */
  private static boolean isNeverZero(List<Term> terms) {
    return terms.stream().map(Terms::isNegated).distinct().count() == 1
        && terms.stream().allMatch(term -> isMadeOf(term, true))
        && terms.stream().anyMatch(term -> isMadeOf(term, false));
  }

  private static boolean isMadeOf(Term product, boolean squares) {
    return Terms.operands(Fn.TIMES, product).stream()
        .allMatch(
            factor ->
                Names.free(factor).isEmpty()
                    || factor.is(Fn.EXP)
                    || factor.is(Fn.GAMMA)
                    || (squares
                        && factor instanceof Call power
                        && power.is(Fn.POWER)
                        && power.arg(1) instanceof Num n
                        && n.isInteger()
                        && !n.numerator().testBit(0)));
  }

  /** The comparison of a sum with zero, with its numbers and negative terms on the right. */
  private static Term compared(Fn comparison, Term sum) {
    List<Term> terms = Terms.operands(Fn.PLUS, sum);
    Predicate<Term> stays = term -> !Names.free(term).isEmpty() && !Terms.isNegated(term);
    if (terms.stream().noneMatch(stays)) {
      Fn turned = comparison == Fn.GREATER ? Fn.LESS : comparison;
      return compared(turned, Terms.plus(terms.stream().map(Terms::negate).toList()));
    }
    return comparison.of(
        Terms.plus(terms.stream().filter(stays).toList()),
        Terms.plus(terms.stream().filter(stays.negate()).map(Terms::negate).toList()));
  }
}
