package org.symplot.symbolic.locus.internal;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * Tells which root of one slice continues which of the last, by the Hungarian method. Matching each
 * root with its nearest would give one root to two branches where they meet. Distances are relative
 * to the roots' size, so that a fast root does not outweigh the slow ones.
 */
final class Matching {
  /** Roots that are closer than this share of their size may differ too little in cost. */
  private static final double CLOSE = 1e-3;

  private Matching() {}

  /** The next slice, with its roots in the order of the last. */
  static Slice follow(Slice last, Slice next) {
    int n = last.roots.length;
    double[] sizes = Arrays.stream(next.roots).mapToDouble(Complex::abs).toArray();
    double[][] costs = new double[n][n];
    for (int i = 0; i < n; i++) {
      Complex from = last.roots[i];
      double size = from.abs();
      for (int j = 0; j < n; j++) {
        double scale = size + sizes[j] + Double.MIN_NORMAL;
        double x = (from.getReal() - next.roots[j].getReal()) / scale;
        double y = (from.getImaginary() - next.roots[j].getImaginary()) / scale;
        costs[i][j] = Double.isFinite(scale) ? x * x + y * y : size == sizes[j] ? 0 : 1;
      }
    }
    int[] order = cheapest(costs);
    for (int pass = 0; pass < n; pass++) {
      if (!untangle(last.roots, next.roots, order)) {
        break;
      }
    }
    return next.ordered(order);
  }

  /** Swaps close neighbours that have changed sides, which their differences show exactly. */
  private static boolean untangle(Complex[] from, Complex[] to, int[] order) {
    boolean swapped = false;
    for (int i = 0; i < order.length; i++) {
      double close = CLOSE * from[i].abs();
      for (int j = 0; j < i; j++) {
        double x = from[i].getReal() - from[j].getReal();
        double y = from[i].getImaginary() - from[j].getImaginary();
        if (Math.abs(x) + Math.abs(y) < close) {
          Complex after = to[order[i]].subtract(to[order[j]]);
          if (x * after.getReal() + y * after.getImaginary() < 0) {
            int other = order[i];
            order[i] = order[j];
            order[j] = other;
            swapped = true;
          }
        }
      }
    }
    return swapped;
  }

  /** The column for each row that makes the sum least, by shortest augmenting paths. */
  static int[] cheapest(double[][] costs) {
    int n = costs.length;
    double[] rowPrice = new double[n];
    double[] columnPrice = new double[n];
    int[] columnOf = new int[n];
    int[] rowOf = new int[n];
    Arrays.fill(rowOf, -1);
    double[] distance = new double[n];
    int[] reachedFrom = new int[n];
    boolean[] settled = new boolean[n];
    for (int added = 0; added < n; added++) {
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
      Arrays.fill(settled, false);
      int column = -1;
      double length = 0;
      for (int row = added; row >= 0; row = rowOf[column]) {
        column = -1;
        for (int j = 0; j < n; j++) {
          if (!settled[j]) {
            double through = length + costs[row][j] - rowPrice[row] - columnPrice[j];
            if (through < distance[j]) {
              distance[j] = through;
              reachedFrom[j] = row;
            }
            column = column < 0 || distance[j] < distance[column] ? j : column;
          }
        }
        settled[column] = true;
        length = distance[column];
      }
      rowPrice[added] += length;
      for (int j = 0; j < n; j++) {
        if (settled[j] && j != column) {
          rowPrice[rowOf[j]] += length - distance[j];
          columnPrice[j] -= length - distance[j];
        }
      }
      while (column >= 0) {
        int row = reachedFrom[column];
        int freed = row == added ? -1 : columnOf[row];
        rowOf[column] = row;
        columnOf[row] = column;
        column = freed;
      }
    }
    return columnOf;
  }
}
