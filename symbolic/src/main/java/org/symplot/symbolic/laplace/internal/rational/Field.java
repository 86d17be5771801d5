package org.symplot.symbolic.laplace.internal.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The operations on a kind of number, and on polynomials given from their constant upwards. */
public interface Field<T> {
  T of(long value);

  T plus(T a, T b);

  T times(T a, T b);

  T divide(T a, T b);

  T negate(T a);

  default T minus(T a, T b) {
    return plus(a, negate(b));
  }

  /** The first Taylor coefficients of a polynomial at a point, by repeated synthetic division. */
  default List<T> around(List<T> polynomial, T point, int count) {
    List<T> c = new ArrayList<>(polynomial);
    int kept = Math.min(count, c.size());
    for (int done = 0; done < kept; done++) {
      for (int k = c.size() - 2; k >= done; k--) {
        c.set(k, plus(c.get(k), times(c.get(k + 1), point)));
      }
    }
    return c.subList(0, kept);
  }

  /** The polynomial in n that is Σ weights[k] n (n − 1) … (n − k + 1) / pole^k. */
  default List<T> fallingPowers(List<T> weights, T pole) {
    List<T> sum = new ArrayList<>(Collections.nCopies(weights.size(), of(0)));
    for (int k = weights.size() - 1; k >= 0; k--) {
      for (int j = weights.size() - 1 - k; j >= 0; j--) {
        T carried = minus(j == 0 ? of(0) : sum.get(j - 1), times(of(k), sum.get(j)));
        sum.set(j, divide(carried, pole));
      }
      sum.set(0, plus(sum.get(0), weights.get(k)));
    }
    return sum;
  }
}
