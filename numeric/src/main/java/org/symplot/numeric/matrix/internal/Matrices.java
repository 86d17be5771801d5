package org.symplot.numeric.matrix.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Arithmetic that gives new matrices, and takes those without rows or columns too. */
public final class Matrices {
  private Matrices() {}

  /** The entry of a matrix at a place. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  public static DMatrixRMaj of(int rows, int columns, Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.unsafe_set(i, j, entries.at(i, j));
      }
    }
    return matrix;
  }

  public static DMatrixRMaj identity(int size) {
    return CommonOps_DDRM.identity(size);
  }

  /** A random orthogonal matrix, from Householder's QR decomposition. */
  public static DMatrixRMaj orthogonal(int size, Random random) {
    var qr = DecompositionFactory_DDRM.qr(size, size);
    qr.decompose(of(size, size, (i, j) -> random.nextGaussian()));
    return qr.getQ(null, false);
  }

  public static double[][] rows(DMatrixRMaj m) {
    double[][] rows = new double[m.numRows][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(m.data, i * m.numCols, (i + 1) * m.numCols));
    return rows;
  }

  public static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  public static DMatrixRMaj pick(DMatrixRMaj m, int[] rows, int[] columns) {
    return of(rows.length, columns.length, (i, j) -> m.get(rows[i], columns[j]));
  }

  public static DMatrixRMaj block(DMatrixRMaj m, int top, int left, int rows, int columns) {
    return of(rows, columns, (i, j) -> m.get(top + i, left + j));
  }

  public static DMatrixRMaj beside(DMatrixRMaj left, DMatrixRMaj right) {
    int edge = left.numCols;
    return of(
        left.numRows,
        edge + right.numCols,
        (i, j) -> j < edge ? left.get(i, j) : right.get(i, j - edge));
  }

  public static DMatrixRMaj above(DMatrixRMaj top, DMatrixRMaj bottom) {
    int edge = top.numRows;
    return of(
        edge + bottom.numRows,
        top.numCols,
        (i, j) -> i < edge ? top.get(i, j) : bottom.get(i - edge, j));
  }

  public static DMatrixRMaj diagonal(DMatrixRMaj first, DMatrixRMaj second) {
    return above(
        beside(first, new DMatrixRMaj(first.numRows, second.numCols)),
        beside(new DMatrixRMaj(second.numRows, first.numCols), second));
  }

  /** A complex matrix with [re, −im; im, re] for each entry, which has the same algebra. */
  public static DMatrixRMaj realForm(int rows, int columns, Entries re, Entries im) {
    return of(
        2 * rows,
        2 * columns,
        (i, j) -> i % 2 == j % 2 ? re.at(i / 2, j / 2) : (i % 2 - j % 2) * im.at(i / 2, j / 2));
  }

  public static DMatrixRMaj transpose(DMatrixRMaj m) {
    return of(m.numCols, m.numRows, (i, j) -> m.get(j, i));
  }

  public static DMatrixRMaj abs(DMatrixRMaj m) {
    return of(m.numRows, m.numCols, (i, j) -> Math.abs(m.get(i, j)));
  }

  public static DMatrixRMaj times(double factor, DMatrixRMaj m) {
    return of(m.numRows, m.numCols, (i, j) -> factor * m.get(i, j));
  }

  public static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
    DMatrixRMaj product = new DMatrixRMaj(left.numRows, right.numCols);
    if (left.getNumElements() > 0 && right.getNumElements() > 0) {
      CommonOps_DDRM.mult(left, right, product);
    }
    return product;
  }

  public static DMatrixRMaj plus(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.add(left, right, null);
  }

  public static DMatrixRMaj minus(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.subtract(left, right, null);
  }

  /** m + shift × I. */
  public static DMatrixRMaj shifted(DMatrixRMaj m, double shift) {
    return of(m.numRows, m.numCols, (i, j) -> i == j ? m.get(i, j) + shift : m.get(i, j));
  }

  /** The largest size of an entry: 0 if there is none, and NaN if one is NaN. */
  public static double largest(DMatrixRMaj m) {
    double largest = 0;
    for (int i = 0; i < m.getNumElements(); i++) {
      largest = Math.max(largest, Math.abs(m.data[i]));
    }
    return largest;
  }
}
