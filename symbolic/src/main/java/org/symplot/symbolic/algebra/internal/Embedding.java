package org.symplot.symbolic.algebra.internal;

import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.ufd.FactorFactory;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.laplace.internal.rational.CommonFactor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * Writes multinomials as ordinary polynomials, for JAS to find their factors. Each atom's powers
 * are whole multiples of one step, which becomes a variable. Where that would take a huge degree,
 * as for the delays 1 and 1.2345, each power is a variable of its own.
 */
final class Embedding {
  private static final int MAX_DEGREE = 1000;
  private static final long PRIME = Integer.MAX_VALUE;

  private record Variable(Atom atom, BigFraction step, boolean single) {
    int degreeIn(Monomial monomial) {
      BigFraction power = monomial.power(atom);
      return single ? (power.equals(step) ? 1 : 0) : power.divide(step).getNumerator().intValue();
    }
  }

  private final List<Variable> variables = new ArrayList<>();

  Embedding(List<Multinomial> all) {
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

  Multinomial gcd(Multinomial a, Multinomial b) {
    if (variables.size() > 1) {
      return fromJas(
          new GreatestCommonDivisorSubres<edu.jas.arith.BigInteger>().gcd(toJas(a), toJas(b)));
    }
    Variable variable = variables.get(0);
    List<Ratio> gcd =
        CommonFactor.of(monic(a), monic(b)).coefficients().stream()
            .map(c -> Ratio.of(((Scalar.Exact) c).ratio()))
            .toList();
    Ratio common = new RatioMatrix(1, gcd.size(), (i, k) -> gcd.get(k)).commonDenominator();
    SortedMap<Monomial, BigInteger> terms = new TreeMap<>();
    for (int k = 0; k < gcd.size(); k++) {
      terms.put(
          Monomial.of(variable.atom, variable.step.multiply(k)),
          gcd.get(k).times(common).scale().getNumerator());
    }
    return new Multinomial(terms);
  }

  private Polynomial monic(Multinomial univariate) {
    TreeMap<Integer, BigInteger> terms = new TreeMap<>();
    univariate
        .terms()
        .forEach((monomial, number) -> terms.put(variables.get(0).degreeIn(monomial), number));
    return Polynomial.of(
            terms.lastKey(),
            k -> Scalar.of(new BigFraction(terms.getOrDefault(k, BigInteger.ZERO))))
        .monic();
  }

  /**
   * The atoms that a common factor may hold. Mostly there are none, and this proves it cheaply: a
   * factor that holds a variable survives when the other variables get values modulo a prime.
   */
  Set<Atom> atomsOfCommonFactors(Multinomial a, Multinomial b) {
    long[] point = new SplittableRandom(1).longs(variables.size(), 2, PRIME).toArray();
    Set<Atom> both = a.atoms();
    both.retainAll(b.atoms());
    Set<Atom> possible = new HashSet<>();
    for (int kept = 0; kept < variables.size(); kept++) {
      if (both.contains(variables.get(kept).atom)) {
        long[] x = image(a, kept, point);
        long[] y = image(b, kept, point);
        if (x[x.length - 1] == 0 || y[y.length - 1] == 0 || gcdDegree(x, y) > 0) {
          possible.add(variables.get(kept).atom);
        }
      }
    }
    return possible;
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
    Progress.checkCancelled();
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
