package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.symplot.numeric.internal.Progress;

/** A matrix of {@link Ratio}s, which may have no rows or no columns. Immutable. */
public final class RatioMatrix {
  /** Gives the entries of a matrix. */
  public interface Entries {
    Ratio at(int row, int column);
  }

  /**
   * A reduced row echelon form without its zero rows.
   *
   * @param pivots the column of each row's leading 1
   * @param leads what each row was divided by
   */
  record Echelon(RatioMatrix rows, List<Integer> pivots, List<Ratio> leads) {}

  private final int rows;
  private final int columns;
  private final Ratio[][] entries;

  public RatioMatrix(int rows, int columns, Entries source) {
    this.rows = rows;
    this.columns = columns;
    entries = new Ratio[rows][columns];
    for (int i = 0; i < rows; i++) {
      Progress.checkCancelled();
      for (int j = 0; j < columns; j++) {
        entries[i][j] = source.at(i, j);
      }
    }
  }

  public static RatioMatrix of(Ratio scalar) {
    return identity(1).times(scalar);
  }

  public static RatioMatrix zero(int rows, int columns) {
    return new RatioMatrix(rows, columns, (i, j) -> Ratio.ZERO);
  }

  public static RatioMatrix identity(int size) {
    return new RatioMatrix(size, size, (i, j) -> i == j ? Ratio.ONE : Ratio.ZERO);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public Ratio at(int row, int column) {
    return entries[row][column];
  }

  public Stream<Ratio> stream() {
    return Arrays.stream(entries).flatMap(Arrays::stream);
  }

  public RatioMatrix map(UnaryOperator<Ratio> change) {
    return new RatioMatrix(rows, columns, (i, j) -> change.apply(at(i, j)));
  }

  public RatioMatrix transposed() {
    return new RatioMatrix(columns, rows, (i, j) -> entries[j][i]);
  }

  /** The block of this size whose first entry is at (top, left). */
  public RatioMatrix block(int top, int left, int height, int width) {
    return new RatioMatrix(height, width, (i, j) -> at(top + i, left + j));
  }

  /** The rows and columns with these indices. */
  public RatioMatrix principal(List<Integer> indices) {
    return new RatioMatrix(
        indices.size(), indices.size(), (i, j) -> at(indices.get(i), indices.get(j)));
  }

  public RatioMatrix beside(RatioMatrix right) {
    return new RatioMatrix(
        rows, columns + right.columns, (i, j) -> j < columns ? at(i, j) : right.at(i, j - columns));
  }

  public RatioMatrix above(RatioMatrix lower) {
    return transposed().beside(lower.transposed()).transposed();
  }

  /** The block diagonal matrix of the two. */
  public RatioMatrix append(RatioMatrix other) {
    return beside(zero(rows, other.columns)).above(zero(other.rows, columns).beside(other));
  }

  public RatioMatrix plus(RatioMatrix other) {
    return new RatioMatrix(rows, columns, (i, j) -> at(i, j).plus(other.at(i, j)));
  }

  public RatioMatrix minus(RatioMatrix other) {
    return plus(other.map(Ratio::negate));
  }

  public RatioMatrix times(Ratio factor) {
    return map(factor::times);
  }

  public RatioMatrix times(RatioMatrix other) {
    return new RatioMatrix(
        rows,
        other.columns,
        (i, j) -> {
          Ratio sum = Ratio.ZERO;
          for (int k = 0; k < columns; k++) {
            sum = sum.plus(at(i, k).times(other.at(k, j)));
          }
          return sum;
        });
  }

  /** The X for which this square matrix times X is the given one; empty if this is singular. */
  public Optional<RatioMatrix> solve(RatioMatrix right) {
    Echelon echelon = beside(right).echelon();
    boolean regular =
        rows == 0 || (echelon.pivots.size() == rows && echelon.pivots.get(rows - 1) == rows - 1);
    return regular
        ? Optional.of(echelon.rows.block(0, rows, rows, right.columns))
        : Optional.empty();
  }

  public Ratio determinantUpToSign() {
    List<Ratio> leads = echelon().leads;
    return leads.size() < rows ? Ratio.ZERO : leads.stream().reduce(Ratio.ONE, Ratio::times);
  }

  /** Gauss-Jordan elimination. Any pivot is exact, so the shortest is taken. */
  Echelon echelon() {
    List<Ratio[]> open = new ArrayList<>(Arrays.stream(entries).map(Ratio[]::clone).toList());
    List<Ratio[]> done = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    List<Ratio> leads = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      int column = j;
      Optional<Ratio[]> pivot =
          open.stream()
              .filter(row -> !row[column].isZero())
              .min(Comparator.comparingInt(row -> row[column].size()));
      if (pivot.isPresent()) {
        Ratio[] row = pivot.get();
        open.remove(row);
        Ratio lead = row[column];
        Arrays.setAll(row, k -> row[k].dividedBy(lead));
        open.forEach(other -> eliminate(other, row, column));
        done.add(row);
        pivots.add(column);
        leads.add(lead);
      }
    }
    for (int i = done.size() - 1; i > 0; i--) {
      for (int k = 0; k < i; k++) {
        eliminate(done.get(k), done.get(i), pivots.get(i));
      }
    }
    return new Echelon(
        new RatioMatrix(done.size(), columns, (i, j) -> done.get(i)[j]), pivots, leads);
  }

  private static void eliminate(Ratio[] row, Ratio[] pivotRow, int column) {
    Progress.checkCancelled();
    Ratio factor = row[column];
    Arrays.setAll(row, k -> row[k].minus(factor.times(pivotRow[k])));
  }

  /**
   * The groups of indices that reach one another through entries other than zero, by Warshall's
   * closure. They are the diagonal blocks of this square matrix in block triangular form.
   */
  public List<List<Integer>> components() {
    BitSet[] reach = new BitSet[rows];
    for (int i = 0; i < rows; i++) {
      reach[i] = new BitSet();
      for (int j = 0; j < rows; j++) {
        reach[i].set(j, i == j || !at(i, j).isZero());
      }
    }
    for (int k = 0; k < rows; k++) {
      for (BitSet from : reach) {
        if (from.get(k)) {
          from.or(reach[k]);
        }
      }
    }
    Map<BitSet, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < rows; i++) {
      groups.computeIfAbsent(reach[i], key -> new ArrayList<>()).add(i);
    }
    return List.copyOf(groups.values());
  }

  /** The least common multiple of the denominators. */
  Ratio commonDenominator() {
    return stream()
        .reduce(Ratio.ONE, (common, entry) -> common.times(entry.times(common).denominator()));
  }
}
