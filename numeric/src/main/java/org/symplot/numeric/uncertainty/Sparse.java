package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A matrix of short rows. */
record Sparse(List<Row> rows, int columns) {
  /** The entries of a row that are not zero. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Row(int[] places, double[] weights) {
    static Row of(Map<Integer, Double> entries) {
      return new Row(
          entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
          entries.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    double dot(IntToDoubleFunction vector) {
      double sum = 0;
      for (int k = 0; k < places.length; k++) {
        sum += weights[k] * vector.applyAsDouble(places[k]);
      }
      return sum;
    }
  }

  static Sparse of(int rows, int columns, IntFunction<Row> row) {
    return new Sparse(IntStream.range(0, rows).mapToObj(row).toList(), columns);
  }

  /** Each row picks one column, or none for a negative one. */
  static Sparse selecting(int rows, int columns, IntUnaryOperator column) {
    return of(
        rows,
        columns,
        i -> Row.of(column.applyAsInt(i) < 0 ? Map.of() : Map.of(column.applyAsInt(i), 1.0)));
  }

  double[] apply(double[] vector) {
    return rows.stream().mapToDouble(row -> row.dot(i -> vector[i])).toArray();
  }

  private double[] transposed(double[] vector) {
    double[] sum = new double[columns];
    for (int i = 0; i < vector.length; i++) {
      Row row = rows.get(i);
      for (int k = 0; k < row.places.length; k++) {
        sum[row.places[k]] += row.weights[k] * vector[i];
      }
    }
    return sum;
  }

  /** This matrix times another. */
  Sparse times(Sparse inner) {
    return of(
        rows.size(),
        inner.columns,
        i -> {
          Map<Integer, Double> sum = new HashMap<>();
          Row row = rows.get(i);
          for (int k = 0; k < row.places.length; k++) {
            Row part = inner.rows.get(row.places[k]);
            for (int j = 0; j < part.places.length; j++) {
              sum.merge(part.places[j], row.weights[k] * part.weights[j], Double::sum);
            }
          }
          return Row.of(sum);
        });
  }

  /** S C Sᵀ. Further sparse steps multiply into S, so correlations are kept at little cost. */
  static final class Product extends Covariance {
    private final Covariance base;
    private final Sparse matrix;

    Product(Covariance base, Sparse matrix) {
      this.base = base;
      this.matrix = matrix;
    }

    @Override
    public int size() {
      return matrix.rows.size();
    }

    @Override
    double[] times(double[] vector) {
      return matrix.apply(base.times(matrix.transposed(vector)));
    }

    @Override
    double[] draw(RandomGenerator random) {
      return matrix.apply(base.draw(random));
    }

    @Override
    Covariance through(Sparse outer) {
      return new Product(base, outer.times(matrix));
    }

    @Override
    public double[] variances() {
      if (base instanceof Diagonal
          || matrix.rows.stream().allMatch(row -> row.places.length <= 1)) {
        double[] own = base.variances();
        return matrix.rows.stream()
            .mapToDouble(
                row ->
                    new Row(row.places, Arrays.stream(row.weights).map(w -> w * w).toArray())
                        .dot(i -> own[i]))
            .toArray();
      }
      if (base instanceof Toeplitz || base instanceof Dense) {
        Entries entries = base.entries();
        return matrix.rows.stream()
            .mapToDouble(row -> Math.max(0, row.dot(i -> row.dot(j -> entries.at(i, j)))))
            .toArray();
      }
      return super.variances();
    }
  }
}
