package org.symplot.symbolic.laplace.internal.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The first terms of a power series, built up as a product. Around a pole of multiplicity m, the
 * first m terms of the function without that pole are its partial fractions; no derivative of a
 * quotient and no linear system is needed.
 */
public final class Series<T> {
  private final Field<T> field;
  private final List<T> terms;

  public Series(Field<T> field, T constant, int length) {
    this.field = field;
    terms = new ArrayList<>(Collections.nCopies(length, field.of(0)));
    terms.set(0, constant);
  }

  public Series(Field<T> field, List<T> terms) {
    this.field = field;
    this.terms = new ArrayList<>(terms);
  }

  public List<T> terms() {
    return List.copyOf(terms);
  }

  /** Multiplies by a power of a polynomial, given from its constant upwards. */
  public void multiply(List<T> polynomial, int power) {
    for (int round = 0; round < power; round++) {
      for (int k = terms.size() - 1; k >= 0; k--) {
        T own = field.times(terms.get(k), polynomial.get(0));
        terms.set(k, field.plus(own, carried(polynomial, k)));
      }
    }
    for (int round = 0; round > power; round--) {
      for (int k = 0; k < terms.size(); k++) {
        T own = field.plus(terms.get(k), field.negate(carried(polynomial, k)));
        terms.set(k, field.divide(own, polynomial.get(0)));
      }
    }
  }

  /** What the terms below k add to term k of a product. */
  private T carried(List<T> polynomial, int k) {
    T sum = field.of(0);
    for (int j = 1; j <= k && j < polynomial.size(); j++) {
      sum = field.plus(sum, field.times(polynomial.get(j), terms.get(k - j)));
    }
    return sum;
  }

  /** The weights of t^k exp(pole t), from k = 0: the transform of that is k!/(s − pole)^(k+1). */
  public List<T> weights() {
    List<T> weights = new ArrayList<>();
    T factorial = field.of(1);
    for (int k = 0; k < terms.size(); k++) {
      weights.add(field.divide(terms.get(terms.size() - 1 - k), factorial));
      factorial = field.times(factorial, field.of(k + 1L));
    }
    return weights;
  }
}
