package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.symbolic.internal.tree.Sym;

/**
 * The exact inverse of sI − A.
 *
 * <p>A is scaled to whole entries, M = L A. Berkowitz's method then gives the characteristic
 * polynomial, and Horner's rule the adjugate, without a division; so no fraction has to be reduced
 * before the end. Each diagonal block of A gives its own factor of the denominator.
 */
final class Resolvent {
  private final Ratio scale;
  private final Multinomial scaledVariable;
  private final List<List<Multinomial>> rows;

  /** The coefficients of det(xI − M), from the highest power down. */
  private List<Multinomial> coefficients = List.of(Multinomial.ONE);

  private Ratio determinant = Ratio.ONE;

  Resolvent(RatioMatrix a, Sym variable) {
    scale = a.commonDenominator();
    scaledVariable = scale.times(Ratio.of(variable)).expanded();
    rows = whole(a, scale);
    for (List<Integer> component : a.components()) {
      List<Multinomial> factor = berkowitz(whole(a.principal(component), scale));
      coefficients = convolved(coefficients, factor, coefficients.size() + component.size());
      determinant = determinant.times(polynomial(factor));
    }
  }

  /** det(sI − A). */
  Ratio characteristic() {
    return determinant.dividedBy(scale.pow(rows.size()));
  }

  /** C (sI − A)⁻¹ B. */
  RatioMatrix between(RatioMatrix c, RatioMatrix b) {
    if (b.columns() > c.rows()) {
      return product(b.transposed(), transposed(rows), c.transposed()).transposed();
    }
    return product(c, rows, b);
  }

  private RatioMatrix product(RatioMatrix c, List<List<Multinomial>> m, RatioMatrix b) {
    Ratio left = c.commonDenominator();
    Ratio right = b.commonDenominator();
    List<List<Multinomial>> outputs = whole(c, left);
    List<List<List<Multinomial>>> adjugate =
        whole(b.transposed(), right).stream().map(column -> adjugate(m, column)).toList();
    Ratio factor = scale.dividedBy(left.times(right).times(determinant));
    return new RatioMatrix(
        c.rows(),
        b.columns(),
        (i, j) -> polynomial(applied(adjugate.get(j), outputs.get(i))).times(factor));
  }

  /** The vector coefficients of adj(xI − M) b, from the highest power down. */
  private List<List<Multinomial>> adjugate(List<List<Multinomial>> m, List<Multinomial> b) {
    List<List<Multinomial>> vectors = new ArrayList<>(List.of(b));
    for (int k = 1; k < m.size(); k++) {
      List<Multinomial> next = applied(m, vectors.get(k - 1));
      Multinomial coefficient = coefficients.get(k);
      vectors.add(
          IntStream.range(0, b.size())
              .mapToObj(i -> next.get(i).plus(coefficient.times(b.get(i))))
              .toList());
    }
    return vectors;
  }

  private static List<Multinomial> berkowitz(List<List<Multinomial>> m) {
    List<Multinomial> polynomial = List.of(Multinomial.ONE);
    for (int n = 0; n < m.size(); n++) {
      int size = n;
      List<List<Multinomial>> corner = m.subList(0, size);
      List<Multinomial> vector = corner.stream().map(row -> row.get(size)).toList();
      List<Multinomial> toeplitz =
          new ArrayList<>(List.of(Multinomial.ONE, m.get(n).get(n).negate()));
      for (int k = 0; k < size; k++) {
        toeplitz.add(Multinomial.dot(m.get(n), vector).negate());
        vector = applied(corner, vector);
      }
      polynomial = convolved(polynomial, toeplitz, size + 2);
    }
    return polynomial;
  }

  private static List<Multinomial> convolved(List<Multinomial> a, List<Multinomial> b, int length) {
    List<Multinomial> product = new ArrayList<>(Collections.nCopies(length, Multinomial.ZERO));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size() && i + j < length; j++) {
        product.set(i + j, product.get(i + j).plus(a.get(i).times(b.get(j))));
      }
    }
    return product;
  }

  private Ratio polynomial(List<Multinomial> descending) {
    return Ratio.of(
        descending.stream()
            .reduce(Multinomial.ZERO, (sum, next) -> sum.times(scaledVariable).plus(next)));
  }

  private static List<Multinomial> applied(
      List<List<Multinomial>> matrix, List<Multinomial> vector) {
    return matrix.stream().map(row -> Multinomial.dot(row, vector)).toList();
  }

  private static List<List<Multinomial>> transposed(List<List<Multinomial>> square) {
    return IntStream.range(0, square.size())
        .mapToObj(j -> square.stream().map(row -> row.get(j)).toList())
        .toList();
  }

  private static List<List<Multinomial>> whole(RatioMatrix matrix, Ratio scale) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            i ->
                matrix.block(i, 0, 1, matrix.columns()).stream()
                    .map(entry -> entry.times(scale).expanded())
                    .toList())
        .toList();
  }
}
