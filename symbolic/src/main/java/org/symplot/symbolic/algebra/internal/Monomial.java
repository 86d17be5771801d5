package org.symplot.symbolic.algebra.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A product of atoms, each to a rational power other than zero. Ordered lexicographically. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new TreeMap<>());

  /** A monomial with a number before it. */
  record Scaled(BigFraction number, Monomial monomial) {}

  private final List<Atom> atoms;
  private final List<BigFraction> powers;

  private Monomial(SortedMap<Atom, BigFraction> factors) {
    factors.values().removeIf(power -> power.signum() == 0);
    atoms = List.copyOf(factors.keySet());
    powers = List.copyOf(factors.values());
  }

  static Monomial of(Atom atom, BigFraction power) {
    return new Monomial(new TreeMap<>(Map.of(atom, power)));
  }

  List<Atom> atoms() {
    return atoms;
  }

  BigFraction power(Atom atom) {
    int index = atoms.indexOf(atom);
    return index < 0 ? BigFraction.ZERO : powers.get(index);
  }

  boolean isOne() {
    return atoms.isEmpty();
  }

  Monomial times(Monomial other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    SortedMap<Atom, BigFraction> product = changed((atom, power) -> power);
    for (int k = 0; k < other.atoms.size(); k++) {
      product.merge(other.atoms.get(k), other.powers.get(k), BigFraction::add);
    }
    return new Monomial(product);
  }

  Monomial pow(int exponent) {
    return new Monomial(changed((atom, power) -> power.multiply(exponent)));
  }

  /** Each atom to the lower of its two powers. */
  Monomial lowest(Monomial other) {
    return times(other.times(pow(-1)).below().pow(-1));
  }

  /** What would be written below a fraction's line. */
  Monomial below() {
    return new Monomial(
        changed((atom, power) -> power.signum() < 0 ? power.negate() : BigFraction.ZERO));
  }

  Monomial only(Predicate<Atom> kept) {
    return new Monomial(changed((atom, power) -> kept.test(atom) ? power : BigFraction.ZERO));
  }

  /** Takes the whole powers of numbers out, so that i*i is -1 and 1/sqrt(2) is sqrt(2)/2. */
  Scaled reduced() {
    Scaled result = new Scaled(BigFraction.ONE, this);
    for (int k = 0; k < atoms.size(); k++) {
      Atom atom = atoms.get(k);
      if (atom.isRadicand()) {
        BigFraction power = powers.get(k);
        BigInteger part = power.getNumerator().mod(power.getDenominator());
        BigInteger whole = power.getNumerator().subtract(part).divide(power.getDenominator());
        result =
            new Scaled(
                result.number.multiply(new BigFraction(atom.radicand()).pow(whole.intValueExact())),
                result.monomial.times(of(atom, new BigFraction(whole.negate()))));
      }
    }
    return result;
  }

  private SortedMap<Atom, BigFraction> changed(BiFunction<Atom, BigFraction, BigFraction> change) {
    SortedMap<Atom, BigFraction> factors = new TreeMap<>();
    for (int k = 0; k < atoms.size(); k++) {
      factors.put(atoms.get(k), change.apply(atoms.get(k), powers.get(k)));
    }
    return factors;
  }

  @Override
  public int compareTo(Monomial other) {
    for (int k = 0; k < Math.max(atoms.size(), other.atoms.size()); k++) {
      int first =
          k == atoms.size()
              ? 1
              : k == other.atoms.size() ? -1 : atoms.get(k).compareTo(other.atoms.get(k));
      if (first != 0) {
        return first < 0 ? powers.get(k).signum() : -other.powers.get(k).signum();
      }
      int order = powers.get(k).compareTo(other.powers.get(k));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial monomial && compareTo(monomial) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * atoms.hashCode() + powers.hashCode();
  }
}
