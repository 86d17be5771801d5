package org.symplot.symbolic.algebra.internal;

import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.ufd.FactorFactory;
import edu.jas.ufd.GCDFactory;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.internal.symja.Symja;

/**
 * Writes multinomials as ordinary polynomials, for JAS to find their factors. Each atom's powers
 * are whole multiples of one step, which becomes a variable. Where that would take a huge degree,
 * as for the delays 1 and 1.2345, each power is a variable of its own.
 */
final class Embedding {
  private static final int MAX_DEGREE = 1000;
  private static final long PRIME = Integer.MAX_VALUE;

  /** A common factor, and what it leaves of each of two multinomials. */
  record Shared(Multinomial factor, Multinomial first, Multinomial second) {}

  private record Variable(Atom atom, BigFraction step, boolean single) {
    int degreeIn(Monomial monomial) {
      BigFraction power = monomial.power(atom);
      return single ? (power.equals(step) ? 1 : 0) : power.divide(step).getNumerator().intValue();
    }
  }

  private final List<Variable> variables = new ArrayList<>();

  private Embedding(List<Multinomial> all) {
    SortedMap<Atom, TreeSet<BigFraction>> powers = new TreeMap<>();
    for (Multinomial multinomial : all) {
      for (Monomial monomial : multinomial.terms().keySet()) {
        for (Atom atom : monomial.atoms()) {
          powers.computeIfAbsent(atom, key -> new TreeSet<>()).add(monomial.power(atom));
        }
      }
    }
    powers.forEach(
        (atom, used) -> {
          boolean whole = !atom.isExponential();
          BigFraction step =
              used.stream().reduce(whole ? BigFraction.ONE : used.first(), Embedding::gcd);
          if (used.last().compareTo(step.multiply(MAX_DEGREE)) <= 0) {
            variables.add(new Variable(atom, step, false));
          } else {
            used.forEach(power -> variables.add(new Variable(atom, power, true)));
          }
        });
  }

  private static BigFraction gcd(BigFraction a, BigFraction b) {
    return new BigFraction(
        a.getNumerator()
            .multiply(b.getDenominator())
            .gcd(b.getNumerator().multiply(a.getDenominator())),
        a.getDenominator().multiply(b.getDenominator()));
  }

  /** The greatest common divisor of two multinomials without content, unless it is 1. */
  static Optional<Shared> shared(Multinomial a, Multinomial b) {
    if (a.equals(b)) {
      return Optional.of(new Shared(a, Multinomial.ONE, Multinomial.ONE));
    }
    Embedding embedding = new Embedding(List.of(a, b));
    return embedding.areCoprime(a, b) ? Optional.empty() : embedding.divide(a, b);
  }

  /** The factors of a multinomial that are irreducible over the rationals, with their powers. */
  static Map<Multinomial, Integer> factors(Multinomial whole) {
    Embedding embedding = new Embedding(List.of(whole));
    Map<Multinomial, Integer> factors = new LinkedHashMap<>();
    FactorFactory.getImplementation(edu.jas.arith.BigInteger.ONE)
        .factors(embedding.toJas(whole))
        .forEach(
            (factor, power) ->
                factors.merge(embedding.fromJas(factor), power.intValue(), Integer::sum));
    return factors;
  }

  private Optional<Shared> divide(Multinomial a, Multinomial b) {
    GenPolynomial<edu.jas.arith.BigInteger> x = toJas(a);
    GenPolynomial<edu.jas.arith.BigInteger> y = toJas(b);
    GenPolynomial<edu.jas.arith.BigInteger> gcd =
        variables.size() == 1
            ? GCDFactory.getImplementation(edu.jas.arith.BigInteger.ONE).gcd(x, y)
            : new GreatestCommonDivisorSubres<edu.jas.arith.BigInteger>().gcd(x, y);
    if (gcd.length() < 2) {
      return Optional.empty();
    }
    return Optional.of(new Shared(fromJas(gcd), fromJas(x.divide(gcd)), fromJas(y.divide(gcd))));
  }

  /**
   * Nearly all pairs are coprime, and this proves it cheaply: a common factor that holds a variable
   * would survive when the other variables get values modulo a prime.
   */
  private boolean areCoprime(Multinomial a, Multinomial b) {
    long[] point = new SplittableRandom(1).longs(variables.size(), 2, PRIME).toArray();
    Set<Atom> both = a.atoms();
    both.retainAll(b.atoms());
    for (int kept = 0; kept < variables.size(); kept++) {
      if (both.contains(variables.get(kept).atom)) {
        long[] x = image(a, kept, point);
        long[] y = image(b, kept, point);
        if (x[x.length - 1] == 0 || y[y.length - 1] == 0 || gcdDegree(x, y) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private long[] image(Multinomial multinomial, int kept, long[] point) {
    Variable variable = variables.get(kept);
    int degree = multinomial.terms().keySet().stream().mapToInt(variable::degreeIn).max().orElse(0);
    long[] image = new long[degree + 1];
    multinomial
        .terms()
        .forEach(
            (monomial, number) -> {
              long value = number.mod(BigInteger.valueOf(PRIME)).longValue();
              for (int k = 0; k < point.length; k++) {
                for (int n = k == kept ? 0 : variables.get(k).degreeIn(monomial); n > 0; n--) {
                  value = value * point[k] % PRIME;
                }
              }
              int power = variable.degreeIn(monomial);
              image[power] = (image[power] + value) % PRIME;
            });
    return image;
  }

  /** Euclid's algorithm modulo the prime. It overwrites both arrays. */
  private static int gcdDegree(long[] a, long[] b) {
    Symja.checkInterrupt();
    if (b.length == 0) {
      return a.length - 1;
    }
    long inverse =
        BigInteger.valueOf(b[b.length - 1]).modInverse(BigInteger.valueOf(PRIME)).longValue();
    for (int shift = a.length - b.length; shift >= 0; shift--) {
      long quotient = a[shift + b.length - 1] * inverse % PRIME;
      for (int k = 0; k < b.length; k++) {
        a[shift + k] = Math.floorMod(a[shift + k] - quotient * b[k], PRIME);
      }
    }
    int size = a.length;
    while (size > 0 && a[size - 1] == 0) {
      size--;
    }
    return gcdDegree(b, Arrays.copyOf(a, size));
  }

  private GenPolynomial<edu.jas.arith.BigInteger> toJas(Multinomial multinomial) {
    String[] names =
        IntStream.range(0, variables.size()).mapToObj(k -> "x" + k).toArray(String[]::new);
    GenPolynomial<edu.jas.arith.BigInteger> polynomial =
        new GenPolynomialRing<>(edu.jas.arith.BigInteger.ONE, names).getZERO().copy();
    multinomial
        .terms()
        .forEach(
            (monomial, number) ->
                polynomial.doPutToMap(
                    ExpVector.create(
                        variables.stream().mapToLong(v -> v.degreeIn(monomial)).toArray()),
                    new edu.jas.arith.BigInteger(number)));
    return polynomial;
  }

  private Multinomial fromJas(GenPolynomial<edu.jas.arith.BigInteger> polynomial) {
    SortedMap<Monomial, BigInteger> terms = new TreeMap<>();
    polynomial
        .getMap()
        .forEach(
            (degrees, number) -> {
              Monomial monomial = Monomial.ONE;
              for (int k = 0; k < variables.size(); k++) {
                Variable variable = variables.get(k);
                monomial =
                    monomial.times(
                        Monomial.of(variable.atom, variable.step.multiply(degrees.getVal(k))));
              }
              terms.merge(monomial, number.getVal(), BigInteger::add);
            });
    return new Multinomial(terms);
  }
}
