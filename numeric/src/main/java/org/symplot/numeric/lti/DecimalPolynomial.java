package org.symplot.numeric.lti;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.polynomial.internal.PolynomialRoots;

/**
 * A polynomial with exact coefficients, kept as integers without a common factor from the highest
 * power down. Its repeated roots come from greatest common divisors, so rounding cannot split them.
 */
record DecimalPolynomial(List<BigInteger> coefficients) {
  private static final int DIGITS = 20;

  DecimalPolynomial {
    BigInteger content = coefficients.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    coefficients =
        coefficients.stream().dropWhile(c -> c.signum() == 0).map(c -> c.divide(content)).toList();
  }

  static DecimalPolynomial of(double[] p) {
    List<BigDecimal> decimals = Arrays.stream(p).mapToObj(BigDecimal::valueOf).toList();
    int scale = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    return new DecimalPolynomial(
        decimals.stream().map(c -> c.setScale(scale).unscaledValue()).toList());
  }

  /** The denominator of the Padé approximant of exp(−x) with these degrees. */
  static DecimalPolynomial pade(int numerator, int denominator) {
    List<BigInteger> terms = new ArrayList<>(List.of(BigInteger.ONE));
    for (int k = denominator; k > 0; k--) {
      BigInteger last = terms.get(terms.size() - 1);
      terms.add(
          last.multiply(BigInteger.valueOf((long) k * (numerator + denominator - k + 1)))
              .divide(BigInteger.valueOf(denominator - k + 1)));
    }
    return new DecimalPolynomial(terms);
  }

  private int degree() {
    return coefficients.size() - 1;
  }

  /** Each root as often as it occurs. The constant term must not be zero. */
  List<Complex> roots() {
    List<Complex> roots = new ArrayList<>();
    // Each round leaves the roots that occur once more.
    DecimalPolynomial rest = this;
    DecimalPolynomial previous = null;
    int multiplicity = 0;
    while (previous == null || previous.degree() > 0) {
      DecimalPolynomial repeated = rest.degree() > 0 ? rest.gcd(rest.derivative()) : rest;
      DecimalPolynomial distinct = rest.divide(repeated, true);
      if (previous != null) {
        Collections.nCopies(multiplicity, previous.divide(distinct, true).simpleRoots())
            .forEach(roots::addAll);
      }
      previous = distinct;
      rest = repeated;
      multiplicity++;
    }
    return roots;
  }

  private List<Complex> simpleRoots() {
    if (degree() == 0) {
      return List.of();
    }
    PolynomialRoots roots =
        new PolynomialRoots(
            mc ->
                IntStream.rangeClosed(0, degree())
                    .mapToObj(k -> new BigDecimal(coefficients.get(degree() - k), mc))
                    .toArray(BigDecimal[]::new));
    return Cascade.withConjugates(roots.to(DIGITS)).stream()
        .map(root -> root.chop(root.decades() - DIGITS))
        .map(root -> root.toComplex())
        .toList();
  }

  private DecimalPolynomial derivative() {
    return new DecimalPolynomial(
        IntStream.range(0, degree())
            .mapToObj(k -> coefficients.get(k).multiply(BigInteger.valueOf(degree() - k)))
            .toList());
  }

  private DecimalPolynomial gcd(DecimalPolynomial other) {
    return other.degree() < 0 ? this : other.gcd(divide(other, false));
  }

  /** The quotient or the remainder up to a constant factor, by pseudo-division. */
  private DecimalPolynomial divide(DecimalPolynomial divisor, boolean quotient) {
    BigInteger lead = divisor.coefficients.get(0);
    int steps = degree() - divisor.degree() + 1;
    BigInteger scale = lead.pow(steps);
    List<BigInteger> work = new ArrayList<>(coefficients.stream().map(scale::multiply).toList());
    for (int k = 0; k < steps; k++) {
      work.set(k, work.get(k).divide(lead));
      for (int j = 1; j <= divisor.degree(); j++) {
        work.set(
            k + j, work.get(k + j).subtract(work.get(k).multiply(divisor.coefficients.get(j))));
      }
    }
    return new DecimalPolynomial(
        quotient ? work.subList(0, steps) : work.subList(steps, work.size()));
  }
}
