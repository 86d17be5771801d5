package org.symplot.symbolic.laplace.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** What all the coefficients of a formula have in common, as K in K (1 − exp(−t/tau)). */
final class SharedFactor {
  private final Map<Term, BigFraction> powers;
  private final Num number;

  SharedFactor(List<Term> coefficients) {
    List<Term> all = coefficients.stream().filter(c -> !c.equals(Num.ZERO)).toList();
    powers = all.size() < 2 ? new LinkedHashMap<>() : powers(all.get(0));

    for (Term coefficient : all) {
      Map<Term, BigFraction> own = powers(coefficient);
      powers.replaceAll((base, power) -> shared(power, own.getOrDefault(base, BigFraction.ZERO)));
    }
    powers.values().removeIf(power -> power.signum() == 0);
    List<Num> sizes = all.stream().map(c -> Num.of(number(c).value().abs())).distinct().toList();
    number = powers.isEmpty() || sizes.size() > 1 ? Num.ONE : sizes.get(0);
  }

  private static BigFraction shared(BigFraction a, BigFraction b) {
    if (a.signum() > 0 && b.signum() > 0 && Num.of(a.subtract(b)).isInteger()) {
      return a.compareTo(b) < 0 ? a : b;
    }
    return a.equals(b) ? a : BigFraction.ZERO;
  }

  private static Num number(Term product) {
    return Terms.operands(Fn.TIMES, product).get(0) instanceof Num first ? first : Num.ONE;
  }

  private static Map<Term, BigFraction> powers(Term product) {
    Map<Term, BigFraction> powers = new LinkedHashMap<>();
    for (Term factor : Terms.operands(Fn.TIMES, product)) {
      if (factor instanceof Call power && power.is(Fn.POWER) && power.arg(1) instanceof Num n) {
        powers.merge(power.arg(0), n.value(), BigFraction::add);
      } else if (!(factor instanceof Num)) {
        powers.merge(factor, BigFraction.ONE, BigFraction::add);
      }
    }
    return powers;
  }

  /** What is left of a coefficient. */
  Term remove(Term coefficient) {
    if (powers.isEmpty() || coefficient.equals(Num.ZERO)) {
      return coefficient;
    }
    Map<Term, BigFraction> rest = powers(coefficient);
    powers.forEach((base, power) -> rest.merge(base, power.negate(), BigFraction::add));
    return Terms.times(Terms.divide(number(coefficient), number), product(rest));
  }

  /** This factor times a sum of terms that it was removed from. */
  Term times(List<Term> terms) {
    return powers.isEmpty()
        ? Terms.plus(terms)
        : Terms.times(number, product(powers), Tidy.sum(terms));
  }

  private static Term product(Map<Term, BigFraction> powers) {
    return Terms.times(
        powers.entrySet().stream().map(p -> Tidy.power(p.getKey(), Num.of(p.getValue()))).toList());
  }
}
