package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A polynomial with exact coefficients, from the constant upwards. */
record SurdPolynomial(List<Surd> coefficients) {
  /** The result of a long division. */
  record Division(SurdPolynomial quotient, SurdPolynomial remainder) {}

  SurdPolynomial {
    int size = coefficients.size();
    while (size > 0 && coefficients.get(size - 1).isZero()) {
      size--;
    }
    coefficients = List.copyOf(coefficients.subList(0, size));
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
    int n = divisor.degree();
    List<Surd> work = new ArrayList<>(coefficients);
    for (int top = degree(); top >= n; top--) {
      for (int k = 0; k < n; k++) {
        work.set(top - n + k, work.get(top - n + k).minus(work.get(top).times(divisor.at(k))));
      }
    }
    int split = Math.min(n, work.size());
    return new Division(
        new SurdPolynomial(work.subList(split, work.size())),
        new SurdPolynomial(work.subList(0, split)));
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
