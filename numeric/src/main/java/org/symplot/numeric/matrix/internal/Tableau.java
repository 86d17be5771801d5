package org.symplot.numeric.matrix.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * A matrix under Gaussian elimination that knows which of its entries are zero but for rounding.
 *
 * <p>Every operation is also done on copies whose entries were changed by a relative tolerance. An
 * entry that differs between the copies by its own size has no digits left. Unlike a threshold from
 * the norm, this keeps the small entries of stiff and finely sampled systems.
 */
public final class Tableau {
  /** The relative change of the entries within which two matrices count as the same. */
  public static final double TOLERANCE = 1e-12;

  private static final int COPIES = 2;

  /** The share of the tolerance that rounding alone may reach. */
  private static final double ROUNDING = 0x1p-8;

  private final DMatrixRMaj[] copies;
  private final double tolerance;
  private final double ceiling;
  private final SplittableRandom random = new SplittableRandom(2);

  /** A place in the matrix. */
  public record Pivot(int row, int column) {}

  public Tableau(DMatrixRMaj matrix, double tolerance) {
    this.tolerance = tolerance;
    copies =
        Stream.concat(Stream.of(matrix.copy()), perturbed(matrix, tolerance).stream())
            .toArray(DMatrixRMaj[]::new);
    ceiling = Math.sqrt(tolerance) * Matrices.largest(matrix);
  }

  /** Copies whose entries are off by up to a share of their sizes, the same at every call. */
  public static List<DMatrixRMaj> perturbed(DMatrixRMaj matrix, double tolerance) {
    SplittableRandom errors = new SplittableRandom(1);
    Matrices.Entries entries =
        (i, j) -> matrix.get(i, j) * (1 + tolerance * errors.nextDouble(-1, 1));
    return Stream.generate(() -> Matrices.of(matrix.numRows, matrix.numCols, entries))
        .limit(COPIES)
        .toList();
  }

  /** In the copies each multiplier is off too, since terms can cancel whatever the entries are. */
  private double multiplier(int copy, double exact) {
    return copy == 0 ? exact : exact * (1 + tolerance * random.nextDouble(-1, 1));
  }

  /** A function of a matrix, with zeros where the result is only rounding error. */
  public static DMatrixRMaj cleaned(DMatrixRMaj matrix, UnaryOperator<DMatrixRMaj> function) {
    Tableau tableau = new Tableau(matrix, TOLERANCE);
    DMatrixRMaj[] copies = tableau.copies;
    Arrays.setAll(copies, k -> function.apply(copies[k]));
    // Where the result is too sensitive to tell, large entries stay.
    return tableau.without(1, 1e-9 * Matrices.largest(copies[0]));
  }

  public double get(int row, int column) {
    return copies[0].get(row, column);
  }

  /** The matrix, with zeros where rounding error is all that is left. */
  public DMatrixRMaj matrix() {
    return without(ROUNDING, ceiling);
  }

  private DMatrixRMaj without(double share, double limit) {
    return Matrices.of(
        copies[0].numRows,
        copies[0].numCols,
        (i, j) -> Math.abs(get(i, j)) <= Math.min(limit, share * spread(i, j)) ? 0 : get(i, j));
  }

  private double spread(int row, int column) {
    double spread = 0;
    for (DMatrixRMaj copy : copies) {
      spread = Math.max(spread, Math.abs(copy.get(row, column) - get(row, column)));
    }
    return spread;
  }

  /** The largest entry of a part. If no entry there has a digit left, the part is set to zero. */
  public Optional<Pivot> pivot(List<Integer> rows, List<Integer> columns) {
    Pivot pivot = null;
    double best = 0;
    for (int i : rows) {
      for (int j : columns) {
        double size = Math.abs(get(i, j));
        if (size > best && size > Math.min(ceiling, spread(i, j))) {
          best = size;
          pivot = new Pivot(i, j);
        }
      }
    }
    if (pivot == null) {
      rows.forEach(i -> columns.forEach(j -> clear(i, j)));
    }
    return Optional.ofNullable(pivot);
  }

  private void clear(int row, int column) {
    for (DMatrixRMaj copy : copies) {
      copy.set(row, column, 0);
    }
  }

  /** Clears the pivot's column in these rows, by subtracting multiples of its row. */
  public void eliminate(Pivot pivot, List<Integer> rows) {
    for (int copy = 0; copy < copies.length; copy++) {
      DMatrixRMaj m = copies[copy];
      for (int i : rows) {
        addRow(
            m,
            i,
            multiplier(copy, -m.get(i, pivot.column) / m.get(pivot.row, pivot.column)),
            pivot.row);
        m.set(i, pivot.column, 0);
      }
    }
  }

  /**
   * Clears the pivot's row in the columns of these states, by a change of the state of the pivot's
   * column. A state has the same index as a row and as a column.
   */
  public void isolate(Pivot pivot, List<Integer> states) {
    int k = pivot.column;
    for (int copy = 0; copy < copies.length; copy++) {
      DMatrixRMaj m = copies[copy];
      for (int j : states) {
        double factor = multiplier(copy, m.get(pivot.row, j) / m.get(pivot.row, k));
        if (j != k && factor != 0) {
          for (int i = 0; i < m.numRows; i++) {
            m.unsafe_set(i, j, m.unsafe_get(i, j) - factor * m.unsafe_get(i, k));
          }
          m.set(pivot.row, j, 0);
          addRow(m, k, multiplier(copy, factor), j);
        }
      }
    }
  }

  private static void addRow(DMatrixRMaj m, int to, double factor, int from) {
    for (int j = 0; factor != 0 && j < m.numCols; j++) {
      m.data[to * m.numCols + j] += factor * m.data[from * m.numCols + j];
    }
  }

  public void transpose() {
    Arrays.setAll(copies, k -> Matrices.transpose(copies[k]));
  }
}
