package org.symplot.numeric.lti.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Evaluates C exp(A t) B. No value is reached by stepping through the ones before it, so the error
 * does not grow with the number of times. Not thread-safe.
 */
final class Propagator {
  private final Realization system;
  private final int order;
  private final Exponential exponential;

  Propagator(Realization system) {
    this.system = system;
    order = system.a().numRows;
    exponential = new Exponential(system.a());
  }

  /**
   * Adds the values to y from index {@code from} up to {@code to}, where the times ascend from zero
   * or later.
   */
  void add(double[] t, int from, int to, double[] y) {
    int start = from;
    while (start < to) {
      int end = Math.min(start + 2, to);
      double step = t[end - 1] - t[start];
      while (end < to && Math.abs(t[end] - t[end - 1] - step) <= 1e-3 * step) {
        end++;
      }
      addRun(t, start, end, y);
      start = end;
    }
  }

  /** Halves a roughly even run until its parts are even to rounding error, or too short to pay. */
  private void addRun(double[] t, int from, int to, double[] y) {
    if (to - from < order + 8) {
      for (int i = from; i < to; i++) {
        y[i] += dot(system.c().data, state(t[i]).data);
      }
      return;
    }
    double step = (t[to - 1] - t[from]) / (to - 1 - from);
    boolean even = true;
    for (int i = from; even && i < to; i++) {
      even = Math.abs(t[from] + (i - from) * step - t[i]) <= 0x1p-50 * t[i];
    }
    if (even) {
      addEven(t[from], step, from, to, y);
    } else {
      int middle = (from + to) >>> 1;
      addRun(t, from, middle, y);
      addRun(t, middle, to, y);
    }
  }

  /**
   * Baby steps and giant steps: about √N rows C exp(A i h) and as many states, a block apart, give
   * each of N values as one dot product. Rows and states are built by doubling.
   */
  private void addEven(double start, double step, int from, int to, double[] y) {
    Transitions steps = new Transitions(system.a(), step);
    int bits = (log2(to - from) + 1) / 2;
    DMatrixRMaj[] rows = new DMatrixRMaj[1 << bits];
    rows[0] = system.c();
    for (int i = 1; i < rows.length; i++) {
      rows[i] = CommonOps_DDRM.mult(rows[i - (1 << log2(i))], steps.doubled(log2(i)), null);
    }
    DMatrixRMaj[] states = new DMatrixRMaj[((to - from - 1) >> bits) + 1];
    states[0] = state(start);
    for (int j = 1; j < states.length; j++) {
      states[j] =
          CommonOps_DDRM.mult(steps.doubled(bits + log2(j)), states[j - (1 << log2(j))], null);
    }
    // Summed state by state over a whole block, the dot products vectorise.
    double[][] weights = new double[order][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < order; k++) {
        weights[k][i] = rows[i].data[k];
      }
    }
    double[] block = new double[rows.length];
    for (int j = 0; j < states.length; j++) {
      Arrays.fill(block, 0);
      for (int k = 0; k < order; k++) {
        addMultiple(weights[k], states[j].data[k], block);
      }
      int first = from + (j << bits);
      for (int i = 0; i < Math.min(block.length, to - first); i++) {
        y[first + i] += block[i];
      }
    }
  }

  private static void addMultiple(double[] values, double factor, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i] * factor;
    }
  }

  /** exp(A t) B. */
  private DMatrixRMaj state(double t) {
    return exponential.advance(system.b(), t);
  }

  private double dot(double[] row, double[] column) {
    double sum = 0;
    for (int k = 0; k < order; k++) {
      sum += row[k] * column[k];
    }
    return sum;
  }

  private static int log2(int n) {
    return 31 - Integer.numberOfLeadingZeros(n);
  }
}
