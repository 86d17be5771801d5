package org.symplot.symbolic.laplace.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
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
    powers = all.size() < 2 ? new LinkedHashMap<>() : Tidy.powers(all.get(0));

    for (Term coefficient : all) {
      Map<Term, BigFraction> own = Tidy.powers(coefficient);
      powers.replaceAll((base, power) -> shared(power, own.getOrDefault(base, BigFraction.ZERO)));
    }
    powers.values().removeIf(power -> power.signum() == 0);
    List<Num> sizes =
        all.stream().map(c -> Num.of(Tidy.number(c).value().abs())).distinct().toList();
    number = powers.isEmpty() || sizes.size() > 1 ? Num.ONE : sizes.get(0);
  }

  private static BigFraction shared(BigFraction a, BigFraction b) {
    if (a.signum() > 0 && b.signum() > 0 && Num.of(a.subtract(b)).isInteger()) {
      return a.compareTo(b) < 0 ? a : b;
    }
    return a.equals(b) ? a : BigFraction.ZERO;
  }

  /** What is left of a coefficient. */
  Term remove(Term coefficient) {
    if (powers.isEmpty() || coefficient.equals(Num.ZERO)) {
      return coefficient;
    }
    Map<Term, BigFraction> rest = Tidy.powers(coefficient);
    powers.forEach((base, power) -> rest.merge(base, power.negate(), BigFraction::add));
    return Terms.times(Terms.divide(Tidy.number(coefficient), number), Tidy.product(rest));
  }

  /** This factor times a sum of terms that it was removed from. */
  Term times(List<Term> terms) {
    return powers.isEmpty()
        ? Terms.plus(terms)
        : Terms.times(number, Tidy.product(powers), Tidy.sum(terms));
  }
}
