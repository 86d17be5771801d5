package org.symplot.symbolic.algebra.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * Writes a {@link Ratio} as an engineer would: each factor by its delays and then from the highest
 * power of the variable down, with short whole coefficients or else with decimals.
 */
final class RatioWriter {
  private static final BigInteger SHORT = BigInteger.valueOf(1000);

  private final Sym variable;
  private final Comparator<Monomial> order;

  RatioWriter(Sym variable) {
    this.variable = variable;
    Atom atom = Atom.of(variable);
    order =
        Comparator.<Monomial, Monomial>comparing(monomial -> monomial.only(this::isDelay))
            .thenComparing(monomial -> monomial.power(atom), Comparator.reverseOrder())
            .thenComparing(
                monomial -> monomial.only(a -> a.dependsOn(variable)), Comparator.reverseOrder())
            .thenComparing(monomial -> monomial.only(RatioWriter::isConstantPower))
            .thenComparing(Comparator.reverseOrder());
  }

  private boolean isDelay(Atom atom) {
    return atom.isExponential() && atom.dependsOn(variable) && Terms.isNegated(atom.unit());
  }

  private static boolean isConstantPower(Atom atom) {
    return atom.isRadicand() || atom.isExponential() || atom.base().equals(Terms.E);
  }

  Term write(Ratio ratio) {
    BigFraction gain = ratio.scale();
    Monomial outside = ratio.monomial();
    List<Term> above = new ArrayList<>();
    List<Term> below = new ArrayList<>();
    for (Map.Entry<Multinomial, Integer> factor : ratio.sums().entrySet()) {
      Multinomial sum = factor.getKey();
      Monomial first = Collections.min(sum.terms().keySet(), order);
      BigFraction scale = scale(sum, Objects.requireNonNull(sum.terms().get(first)));
      Monomial shift =
          first.only(a -> isConstantPower(a) && !a.isRadicand() && !a.dependsOn(variable));
      int power = factor.getValue();
      gain = gain.multiply(scale.pow(power));
      outside = outside.times(shift.pow(power));
      (power > 0 ? above : below)
          .add(Terms.power(sum(sum, scale, shift.pow(-1)), Num.of(Math.abs(power))));
    }
    Monomial plain = outside.only(atom -> !isDelay(atom));
    Term delay = product(outside.only(this::isDelay));
    if (above.size() == 1
        && above.get(0).is(Fn.PLUS)
        && gain.equals(BigFraction.MINUS_ONE)
        && plain.isOne()) {
      above.set(0, ((Call) above.get(0)).map(Terms::negate));
      gain = BigFraction.ONE;
    }
    return Terms.times(
        number(gain),
        product(plain),
        Terms.times(above),
        delay,
        Terms.reciprocal(Terms.times(below)));
  }

  /** What to take out of a sum, so that its first term is positive and its numbers read well. */
  private static BigFraction scale(Multinomial sum, BigInteger first) {
    Collection<BigInteger> numbers = sum.terms().values();
    boolean decimal = new Num(new BigFraction(BigInteger.ONE, first), true).decimal();
    if (first.abs().compareTo(BigInteger.TEN) < 0
        || (!decimal && numbers.stream().allMatch(n -> n.abs().compareTo(SHORT) < 0))) {
      return new BigFraction(first.signum());
    }
    if (decimal) {
      return new BigFraction(first);
    }
    BigInteger decade = BigInteger.TEN.pow(first.abs().toString().length() - 1);
    return new BigFraction(decade).multiply(first.signum());
  }

  private Term sum(Multinomial sum, BigFraction scale, Monomial shift) {
    SortedMap<Monomial, SortedMap<Monomial, BigInteger>> groups = new TreeMap<>(order);
    sum.collected(atom -> atom.dependsOn(variable))
        .forEach(
            (key, part) ->
                groups.computeIfAbsent(key, k -> new TreeMap<>(order)).putAll(part.terms()));
    List<Term> terms = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          List<Term> parts = new ArrayList<>();
          group.forEach(
              (monomial, whole) ->
                  parts.add(
                      Terms.times(
                          new Num(
                              new BigFraction(whole).divide(scale),
                              scale.abs().compareTo(BigFraction.ONE) > 0),
                          product(monomial.times(shift)))));
          terms.add(Terms.times(Terms.plus(parts), product(key)));
        });
    return Terms.plus(terms);
  }

  /** Halves and quarters stay fractions; tenths and finer are decimals if those end. */
  private static Num number(BigFraction value) {
    return new Num(value, value.getDenominator().compareTo(BigInteger.valueOf(4)) > 0);
  }

  /** Constants and parameters, then the variable, then the exponentials with one for each base. */
  private Term product(Monomial monomial) {
    List<Term> factors = new ArrayList<>();
    List<Term> varying = new ArrayList<>();
    Map<Term, List<Term>> exponents = new LinkedHashMap<>();
    Map<BigFraction, BigInteger> radicands = new TreeMap<>();
    for (Atom atom : monomial.atoms()) {
      BigFraction power = monomial.power(atom);
      if (atom.equals(Atom.MINUS_ONE) && power.equals(BigFraction.ONE_HALF)) {
        factors.add(Const.I);
      } else if (atom.isRadicand() && !atom.equals(Atom.MINUS_ONE)) {
        radicands.merge(power, atom.radicand(), BigInteger::multiply);
      } else if (atom.isExponential() || atom.base().equals(Terms.E)) {
        exponents
            .computeIfAbsent(atom.base(), base -> new ArrayList<>())
            .add(Terms.times(new Num(power, true), atom.unit()));
      } else {
        (atom.dependsOn(variable) ? varying : factors).add(Terms.power(atom.base(), Num.of(power)));
      }
    }
    radicands.forEach(
        (power, n) -> factors.add(0, Terms.power(Num.of(new BigFraction(n)), Num.of(power))));
    factors.addAll(varying);
    exponents.forEach((base, terms) -> factors.add(Terms.power(base, Terms.plus(terms))));
    return Terms.times(factors);
  }
}
