package org.symplot.symbolic.algebra.internal;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/** A sum of monomials with whole coefficients. No power is negative. */
record Multinomial(SortedMap<Monomial, BigInteger> terms) {
  static final Multinomial ZERO = new Multinomial(new TreeMap<>());
  static final Multinomial ONE = of(BigInteger.ONE, Monomial.ONE);

  private static final int MAX_TERMS = 20_000;

  /** Takes over the map. */
  Multinomial {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    terms = Collections.unmodifiableSortedMap(terms);
  }

  static Multinomial of(BigInteger coefficient, Monomial monomial) {
    return new Multinomial(new TreeMap<>(Map.of(monomial, coefficient)));
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  Set<Atom> atoms() {
    Set<Atom> atoms = new TreeSet<>();
    terms.keySet().forEach(monomial -> atoms.addAll(monomial.atoms()));
    return atoms;
  }

  Multinomial plus(Multinomial other) {
    SortedMap<Monomial, BigInteger> sum = new TreeMap<>(terms);
    other.terms.forEach((monomial, number) -> sum.merge(monomial, number, BigInteger::add));
    return new Multinomial(sum);
  }

  Multinomial negate() {
    return times(of(BigInteger.ONE.negate(), Monomial.ONE));
  }

  Multinomial times(Multinomial other) {
    return dot(List.of(this), List.of(other));
  }

  /** The sum of the products of as many pairs as the second list has entries. */
  static Multinomial dot(List<Multinomial> first, List<Multinomial> second) {
    SortedMap<Monomial, BigInteger> sum = new TreeMap<>();
    for (int k = 0; k < second.size(); k++) {
      for (Map.Entry<Monomial, BigInteger> left : first.get(k).terms.entrySet()) {
        Progress.checkCancelled();
        for (Map.Entry<Monomial, BigInteger> right : second.get(k).terms.entrySet()) {
          Monomial.Scaled both = left.getKey().times(right.getKey()).reduced();
          BigInteger number = left.getValue().multiply(both.number().getNumerator());
          sum.merge(both.monomial(), number.multiply(right.getValue()), BigInteger::add);
        }
        if (sum.size() > MAX_TERMS) {
          throw new InputException(
              "Multiplied out, a polynomial has more than "
                  + MAX_TERMS
                  + " terms, which is the limit. Give some parameters their values first.");
        }
      }
    }
    return new Multinomial(sum);
  }

  /** The quotient by long division, if that leaves no remainder. */
  Optional<Multinomial> dividedBy(Multinomial divisor) {
    Monomial lead = divisor.terms.lastKey().pow(-1);
    BigInteger leadNumber = Objects.requireNonNull(divisor.terms.get(divisor.terms.lastKey()));
    TreeMap<Monomial, BigInteger> rest = new TreeMap<>(terms);
    SortedMap<Monomial, BigInteger> quotient = new TreeMap<>();
    while (!rest.isEmpty()) {
      Progress.checkCancelled();
      Monomial step = rest.lastKey().times(lead);
      BigInteger[] division = rest.lastEntry().getValue().divideAndRemainder(leadNumber);
      if (division[1].signum() != 0 || !step.below().isOne() || quotient.size() > MAX_TERMS) {
        return Optional.empty();
      }
      quotient.put(step, division[0]);
      divisor.terms.forEach(
          (monomial, number) -> {
            Monomial product = monomial.times(step);
            rest.merge(product, number.multiply(division[0]).negate(), BigInteger::add);
            rest.remove(product, BigInteger.ZERO);
          });
    }
    return Optional.of(new Multinomial(quotient));
  }

  /** The parts that share the chosen atoms' powers, by those powers and without them. */
  SortedMap<Monomial, Multinomial> collected(Predicate<Atom> chosen) {
    SortedMap<Monomial, SortedMap<Monomial, BigInteger>> groups = new TreeMap<>();
    terms.forEach(
        (monomial, number) ->
            groups
                .computeIfAbsent(monomial.only(chosen), key -> new TreeMap<>())
                .put(monomial.only(chosen.negate()), number));
    SortedMap<Monomial, Multinomial> parts = new TreeMap<>();
    groups.forEach((key, group) -> parts.put(key, new Multinomial(group)));
    return parts;
  }

  /** The number and monomial that all terms share, with the sign of the leading term. */
  Monomial.Scaled content() {
    BigInteger number =
        terms.values().stream()
            .reduce(
                BigInteger.ZERO,
                (gcd, next) -> gcd.signum() == 0 ? next.abs() : gcd.gcd(next.mod(gcd)));
    boolean negative = Objects.requireNonNull(terms.get(terms.lastKey())).signum() < 0;
    return new Monomial.Scaled(
        new BigFraction(negative ? number.negate() : number),
        terms.keySet().stream().reduce(Monomial::lowest).orElseThrow());
  }

  Multinomial primitive() {
    return without(content());
  }

  Multinomial without(Monomial.Scaled content) {
    Monomial inverse = content.monomial().pow(-1);
    SortedMap<Monomial, BigInteger> rest = new TreeMap<>();
    terms.forEach(
        (monomial, number) ->
            rest.put(monomial.times(inverse), number.divide(content.number().getNumerator())));
    return new Multinomial(rest);
  }
}
