package org.symplot.numeric.response.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Polynomials on [0, 1] in Chebyshev's basis, where the last coefficients tell the error of an
 * interpolant. The nodes are Lobatto's, rounded to a binary grid, so that the squares of one matrix
 * exponential reach them all.
 */
final class Chebyshev {
  /** The number of nodes, and of coefficients. */
  static final int SIZE = 17;

  /** The nodes are multiples of 2^-GRID_BITS. */
  static final int GRID_BITS = 9;

  private static final DMatrixRMaj TO_COEFFICIENTS = new DMatrixRMaj(SIZE, SIZE);
  private static final int[] TICKS = new int[SIZE];

  static {
    Arrays.setAll(
        TICKS,
        j -> (int) Math.round(Math.scalb(1 - Math.cos(Math.PI * j / (SIZE - 1)), GRID_BITS - 1)));
    for (int j = 0; j < SIZE; j++) {
      System.arraycopy(basis(node(j)), 0, TO_COEFFICIENTS.data, j * SIZE, SIZE);
    }
    CommonOps_DDRM.invert(TO_COEFFICIENTS);
  }

  private Chebyshev() {}

  /** A node in steps of the grid. */
  static int tick(int index) {
    return TICKS[index];
  }

  static double node(int index) {
    return Math.scalb((double) TICKS[index], -GRID_BITS);
  }

  /** The value of each basis polynomial at a place. */
  static double[] basis(double place) {
    double[] values = new double[SIZE];
    values[0] = 1;
    values[1] = 2 * place - 1;
    for (int k = 2; k < SIZE; k++) {
      values[k] = 2 * values[1] * values[k - 1] - values[k - 2];
    }
    return values;
  }

  /** Column k has the coefficients of basis polynomial k in powers of the place. */
  static DMatrixRMaj powers() {
    DMatrixRMaj powers = new DMatrixRMaj(SIZE, SIZE);
    for (int k = 0; k < SIZE; k++) {
      double coefficient = k % 2 == 0 ? 1 : -1;
      for (int j = 0; j <= k; j++) {
        powers.set(j, k, coefficient);
        coefficient = coefficient * -2 * (k * k - j * j) / ((j + 1) * (2 * j + 1));
      }
    }
    return powers;
  }

  /** The coefficients of the interpolant of each column, exactly constant for equal values. */
  static DMatrixRMaj interpolate(DMatrixRMaj values) {
    DMatrixRMaj changes = values.createLike();
    Arrays.setAll(changes.data, i -> values.data[i] - values.data[i % values.numCols]);
    DMatrixRMaj coefficients = CommonOps_DDRM.mult(TO_COEFFICIENTS, changes, null);
    for (int column = 0; column < values.numCols; column++) {
      coefficients.data[column] += values.data[column];
    }
    return coefficients;
  }

  static double[] interpolate(double[] values) {
    return interpolate(DMatrixRMaj.wrap(SIZE, 1, values)).data;
  }

  /** The size of the last two coefficients: one even, one odd. */
  static double tail(double[] coefficients) {
    return Math.abs(coefficients[SIZE - 1]) + Math.abs(coefficients[SIZE - 2]);
  }

  /** A bound on the polynomial's size. */
  static double size(double[] coefficients) {
    double sum = 0;
    for (double coefficient : coefficients) {
      sum += Math.abs(coefficient);
    }
    return sum;
  }

  /** Clenshaw's recurrence. */
  static double value(double[] coefficients, double place) {
    double x = 2 * place - 1;
    double next = 0;
    double after = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = coefficients[k] + 2 * x * next - after;
      after = next;
      next = current;
    }
    return coefficients[0] + x * next - after;
  }

  /** The coefficients of the derivative along the place. */
  static double[] derivative(double[] coefficients) {
    double[] slope = new double[coefficients.length + 1];
    for (int k = coefficients.length - 1; k > 0; k--) {
      slope[k - 1] = slope[k + 1] + 4 * k * coefficients[k];
    }
    slope[0] /= 2;
    return Arrays.copyOf(slope, Math.max(1, coefficients.length - 1));
  }
}
