package org.symplot.numeric.matrix.internal;

import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.kernel.ComplexArray;

/**
 * Solves (S − M) x = b for a real M and a complex diagonal S, by elimination with partial pivoting.
 * Zeros are skipped, so that a Hessenberg matrix or a cascade costs O(n²). Not thread-safe.
 */
public final class ShiftedSolver {
  private final double[][] negated;
  private final double[][] re;
  private final double[][] im;
  private final int[] swaps;
  private final int size;

  public ShiftedSolver(DMatrixRMaj m) {
    size = m.numRows;
    negated = Matrices.rows(times(-1, m));
    re = new double[size][size];
    im = new double[size][size];
    swaps = new int[size];
  }

  /** Decomposes S − M, and tells whether it is regular. The diagonal then holds reciprocals. */
  public boolean factor(ComplexArray shifts) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(negated[i], 0, re[i], 0, size);
      Arrays.fill(im[i], 0);
      re[i][i] += shifts.re()[i];
      im[i][i] = shifts.im()[i];
    }
    for (int k = 0; k < size; k++) {
      double best = 0;
      for (int i = k; i < size; i++) {
        double weight = Math.abs(re[i][k]) + Math.abs(im[i][k]);
        if (weight > best) {
          best = weight;
          swaps[k] = i;
        }
      }
      if (best == 0) {
        return false;
      }
      swap(re, k, swaps[k]);
      swap(im, k, swaps[k]);
      double x = re[k][k] / best;
      double y = im[k][k] / best;
      double scale = 1 / (best * (x * x + y * y));
      re[k][k] = x * scale;
      im[k][k] = -y * scale;
      for (int i = k + 1; i < size; i++) {
        if (re[i][k] != 0 || im[i][k] != 0) {
          eliminate(k, re[k], im[k], re[i], im[i]);
        }
      }
    }
    return true;
  }

  private static void swap(double[][] rows, int i, int j) {
    double[] row = rows[i];
    rows[i] = rows[j];
    rows[j] = row;
  }

  private void eliminate(
      int k, double[] pivotRe, double[] pivotIm, double[] rowRe, double[] rowIm) {
    double x = rowRe[k] * pivotRe[k] - rowIm[k] * pivotIm[k];
    double y = rowRe[k] * pivotIm[k] + rowIm[k] * pivotRe[k];
    rowRe[k] = x;
    rowIm[k] = y;
    for (int j = k + 1; j < size; j++) {
      rowRe[j] -= x * pivotRe[j] - y * pivotIm[j];
      rowIm[j] -= x * pivotIm[j] + y * pivotRe[j];
    }
  }

  /** Replaces b by x. */
  public void solve(ComplexArray b) {
    for (double[] part : new double[][] {b.re(), b.im()}) {
      for (int k = 0; k < size; k++) {
        double value = part[k];
        part[k] = part[swaps[k]];
        part[swaps[k]] = value;
      }
    }
    for (int i = 0; i < size; i++) {
      subtract(i, 0, i, b.re(), b.im());
    }
    for (int i = size - 1; i >= 0; i--) {
      subtract(i, i + 1, size, b.re(), b.im());
      double x = b.re()[i];
      b.re()[i] = x * re[i][i] - b.im()[i] * im[i][i];
      b.im()[i] = x * im[i][i] + b.im()[i] * re[i][i];
    }
  }

  private void subtract(int i, int from, int to, double[] x, double[] y) {
    double[] rowRe = re[i];
    double[] rowIm = im[i];
    double sumRe = x[i];
    double sumIm = y[i];
    for (int j = from; j < to; j++) {
      sumRe -= rowRe[j] * x[j] - rowIm[j] * y[j];
      sumIm -= rowRe[j] * y[j] + rowIm[j] * x[j];
    }
    x[i] = sumRe;
    y[i] = sumIm;
  }
}
