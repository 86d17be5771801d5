package org.symplot.symbolic.laplace.internal.exact;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.symplot.symbolic.laplace.internal.rational.CoefficientLists;

/** A polynomial with exact coefficients, from the constant upwards. */
record SurdPolynomial(List<Surd> coefficients) {
  /** The result of a long division. */
  record Division(SurdPolynomial quotient, SurdPolynomial remainder) {}

  SurdPolynomial {
    coefficients = CoefficientLists.trimmed(coefficients, Surd::isZero);
  }

  static SurdPolynomial of(Surd... coefficients) {
    return new SurdPolynomial(List.of(coefficients));
  }

  static SurdPolynomial of(int degree, IntFunction<Surd> coefficient) {
    return new SurdPolynomial(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
  }

  int degree() {
    return coefficients.size() - 1;
  }

  Surd at(int power) {
    return power >= 0 && power <= degree() ? coefficients.get(power) : Surd.ZERO;
  }

  boolean isSame(SurdPolynomial other) {
    return degree() == other.degree()
        && IntStream.rangeClosed(0, degree()).allMatch(k -> at(k).minus(other.at(k)).isZero());
  }

  SurdPolynomial monic() {
    Surd scale = at(degree()).pow(-1);
    return of(degree(), k -> k == degree() ? Surd.ONE : at(k).times(scale));
  }

  /** The monic polynomial whose roots are those of this one times a factor. */
  SurdPolynomial scaled(Surd factor) {
    return of(degree(), k -> at(k).times(factor.pow(degree() - k)));
  }

  SurdPolynomial times(SurdPolynomial other) {
    return of(
        degree() + other.degree(),
        power ->
            IntStream.rangeClosed(0, Math.min(power, degree()))
                .mapToObj(k -> at(k).times(other.at(power - k)))
                .reduce(Surd.ZERO, Surd::plus));
  }

  /** Divides by a monic polynomial. */
  Division divide(SurdPolynomial divisor) {
    return CoefficientLists.divide(
        coefficients,
        divisor.coefficients,
        Surd::minus,
        Surd::times,
        (quotient, remainder) ->
            new Division(new SurdPolynomial(quotient), new SurdPolynomial(remainder)));
  }

  /** The monic greatest common divisor of this, which is monic, and another. */
  SurdPolynomial gcd(SurdPolynomial other) {
    SurdPolynomial rest = other.divide(this).remainder();
    return rest.degree() < 0 ? this : rest.monic().gcd(this);
  }

  /** The product with all conjugates, in which no root is left. */
  SurdPolynomial norm() {
    Surd highest = Collections.max(coefficients, Comparator.comparingInt(Surd::level));
    if (!(highest instanceof Surd.Sum sum)) {
      return this;
    }
    Surd.Radical root = sum.root();
    return times(of(degree(), k -> Surd.of(root, at(k).without(root), at(k).with(root).negate())))
        .norm();
  }
}
