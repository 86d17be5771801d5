package org.symplot.symbolic.laplace.internal.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** What polynomials over any kind of number share. Coefficients run from the constant upwards. */
public final class CoefficientLists {
  private CoefficientLists() {}

  /** A copy without the zeros at the top. */
  public static <T> List<T> trimmed(List<T> coefficients, Predicate<T> isZero) {
    int size = coefficients.size();
    while (size > 0 && isZero.test(coefficients.get(size - 1))) {
      size--;
    }
    return List.copyOf(coefficients.subList(0, size));
  }

  /** Long division by a monic divisor. The result is made from the quotient and the remainder. */
  public static <T, R> R divide(
      List<T> dividend,
      List<T> divisor,
      BinaryOperator<T> minus,
      BinaryOperator<T> times,
      BiFunction<List<T>, List<T>, R> result) {
    int n = divisor.size() - 1;
    List<T> work = new ArrayList<>(dividend);
    for (int top = work.size() - 1; top >= n; top--) {
      for (int k = 0; k < n; k++) {
        int i = top - n + k;
        work.set(i, minus.apply(work.get(i), times.apply(work.get(top), divisor.get(k))));
      }
    }
    int split = Math.min(n, work.size());
    return result.apply(work.subList(split, work.size()), work.subList(0, split));
  }
}
