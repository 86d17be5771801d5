package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.Constants;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** A transform that acts after a delay: coefficient × exp(−delay s). */
record Delayed(Ratio delay, Ratio coefficient) {
  /** The most terms that a product of sums of delayed terms may have. */
  private static final int MAX_TERMS = 1000;

  /** Whether a term has a factor such as exp(−2s). */
  static boolean occursIn(Term term) {
    return Parts.calls(term, Fn.EXP).stream().anyMatch(call -> !delay(call).isZero());
  }

  /** The term, with exponentials in place of hyperbolic functions of multiples of s. */
  static Term withExponentials(Term term) {
    Term result = term;
    for (Fn function : List.of(Fn.SINH, Fn.COSH, Fn.TANH)) {
      result = Parts.replace(result, function, Delayed::hyperbolic);
    }
    return result;
  }

  private static Term hyperbolic(Call call) {
    Term up = Fn.EXP.of(call.arg(0));
    if (!occursIn(up)) {
      return call;
    }
    Term down = Fn.EXP.of(Terms.negate(call.arg(0)));
    Term above = call.is(Fn.COSH) ? Terms.plus(up, down) : Terms.minus(up, down);
    return Terms.divide(above, call.is(Fn.TANH) ? Terms.plus(up, down) : Num.of(2));
  }

  /** The terms of a transform without a delay in any denominator, one for each delay. */
  static List<Delayed> expand(Term term) {
    if (term instanceof Call call && call.is(Fn.PLUS) && occursIn(term)) {
      return collected(call.args().stream().flatMap(arg -> expand(arg).stream()).toList());
    }
    if (term instanceof Call call && call.is(Fn.TIMES) && occursIn(term)) {
      return call.args().stream().map(Delayed::expand).reduce(Delayed::product).orElseThrow();
    }
    Ratio ratio = Ratio.of(term);
    Delayed below = terms(ratio.denominator()).get(0);
    return terms(ratio.numerator()).stream().map(part -> part.dividedBy(below)).toList();
  }

  private static List<Delayed> product(List<Delayed> left, List<Delayed> right) {
    return collected(left.stream().flatMap(a -> right.stream().map(a::times)).toList());
  }

  /** The terms of a numerator or a denominator, one for each delay. */
  static List<Delayed> terms(Ratio polynomial) {
    if (polynomial.isZero()) {
      return List.of();
    }
    List<Delayed> product = List.of(new Delayed(Ratio.ZERO, Ratio.ONE));
    for (Ratio.Power power : polynomial.factors()) {
      List<Delayed> factor =
          occursIn(power.base().toTerm())
              ? collected(Tidy.summands(power.base()).stream().map(Delayed::of).toList())
              : List.of(new Delayed(Ratio.ZERO, power.base()));
      if (factor.size() == 1) {
        Delayed only = factor.get(0);
        Delayed whole =
            new Delayed(
                only.delay.times(Ratio.of(power.exponent())),
                only.coefficient.pow(power.exponent()));
        product = product.stream().map(whole::times).toList();
        continue;
      }
      for (int k = 0; k < power.exponent(); k++) {
        product = product(product, factor);
      }
    }
    return product;
  }

  private static Delayed of(Term monomial) {
    Ratio delay = Ratio.ZERO;
    for (Term factor : Terms.operands(Fn.TIMES, monomial)) {
      delay = factor instanceof Call call && call.is(Fn.EXP) ? delay.plus(delay(call)) : delay;
    }
    Term advance = Fn.EXP.of(Terms.times(delay.toTerm(), S));
    return new Delayed(delay, Ratio.of(Terms.times(monomial, advance)));
  }

  private static Ratio delay(Call exponential) {
    Ratio delay = Ratio.ZERO;
    if (Parts.varies(exponential, S)) {
      Ratio exponent = Ratio.of(exponential.arg(0));
      for (Term term : Tidy.summands(exponent.numerator())) {
        Ratio slope = Ratio.of(Terms.divide(term, S)).dividedBy(exponent.denominator());
        delay = slope.dependsOn(S) ? delay : delay.minus(slope);
      }
    }
    return delay;
  }

  private static List<Delayed> collected(List<Delayed> terms) {
    Map<Term, Delayed> byDelay = new LinkedHashMap<>();
    terms.forEach(term -> byDelay.merge(term.time(), term, Delayed::plus));
    if (byDelay.size() > MAX_TERMS) {
      throw new InputException(
          "The transform has more than "
              + MAX_TERMS
              + " different delays, which is the limit. Invert its parts one by one.");
    }
    return byDelay.values().stream().filter(term -> !term.coefficient.isZero()).toList();
  }

  /** The delay, written the same way whenever it is the same. */
  Term time() {
    return Tidy.expanded(delay);
  }

  /** The delay, which has no parameters: exactly if it is a fraction, and else to 100 digits. */
  BigFraction moment() {
    return delay
        .number()
        .orElseGet(() -> Num.of(Constants.value(time()).toDecimal(Scalar.PRECISION)).value());
  }

  /** The sum with a term of the same delay. */
  Delayed plus(Delayed other) {
    return new Delayed(delay, coefficient.plus(other.coefficient));
  }

  Delayed times(Delayed other) {
    return new Delayed(delay.plus(other.delay), coefficient.times(other.coefficient));
  }

  Delayed dividedBy(Delayed other) {
    return new Delayed(delay.minus(other.delay), coefficient.dividedBy(other.coefficient));
  }
}
