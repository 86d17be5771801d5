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
import org.symplot.symbolic.internal.tree.Const;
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

  /** A factor as it is written: (terms / (scale × shift))^power. */
  private record Sum(
      Multinomial terms, BigInteger lead, BigFraction scale, Monomial shift, int power) {
    /** Whether the gain reads better inside, as in 0.3s + 0.2 and unlike in 5(s + 1). */
    boolean takesIn(BigFraction gain) {
      boolean monic = scale.equals(new BigFraction(lead));
      return power == 1
          && (gain.equals(BigFraction.MINUS_ONE) || (!monic && new Num(gain, true).decimal()));
    }
  }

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
    if (ratio.number().isPresent()) {
      return new Num(ratio.scale(), !Num.of(ratio.scale()).isInteger());
    }
    BigFraction gain = ratio.scale();
    Monomial outside = ratio.monomial();
    List<Sum> above = new ArrayList<>();
    List<Sum> below = new ArrayList<>();
    for (Map.Entry<Multinomial, Integer> factor : ratio.sums().entrySet()) {
      Multinomial terms = factor.getKey();
      Monomial first = Collections.min(terms.terms().keySet(), order);
      BigInteger lead = Objects.requireNonNull(terms.terms().get(first));
      BigFraction scale = scale(terms, lead);
      Monomial shift =
          first.only(a -> isConstantPower(a) && !a.isRadicand() && !a.dependsOn(variable));
      int power = factor.getValue();
      gain = gain.multiply(scale.pow(power));
      outside = outside.times(shift.pow(power));
      (power > 0 ? above : below).add(new Sum(terms, lead, scale, shift, Math.abs(power)));
    }
    Monomial plain = outside.only(atom -> !isDelay(atom));
    if (above.size() == 1 && plain.isOne() && above.get(0).takesIn(gain)) {
      Sum only = above.get(0);
      above.set(0, new Sum(only.terms, only.lead, only.scale.divide(gain), only.shift, 1));
      gain = BigFraction.ONE;
    }
    return Terms.times(
        new Num(gain, gain.getDenominator().compareTo(BigInteger.valueOf(4)) > 0),
        product(plain),
        Terms.times(above.stream().map(this::sum).toList()),
        product(outside.only(this::isDelay)),
        Terms.reciprocal(Terms.times(below.stream().map(this::sum).toList())));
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

  private Term sum(Sum sum) {
    SortedMap<Monomial, Multinomial> groups = new TreeMap<>(order);
    groups.putAll(sum.terms.collected(atom -> atom.dependsOn(variable)));
    List<Term> terms = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          SortedMap<Monomial, BigInteger> sorted = new TreeMap<>(order);
          sorted.putAll(group.terms());
          List<Term> parts = new ArrayList<>();
          sorted.forEach(
              (monomial, whole) -> {
                BigFraction number = new BigFraction(whole).divide(sum.scale);
                parts.add(
                    Terms.times(
                        new Num(number, !Num.of(number).isInteger()),
                        product(monomial.times(sum.shift.pow(-1)))));
              });
          terms.add(Terms.times(Terms.plus(parts), product(key)));
        });
    return Terms.power(Terms.plus(terms), Num.of(sum.power));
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
            .add(Terms.times(new Num(power, !Num.of(power).isInteger()), atom.unit()));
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
