package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.block;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.minus;
import static org.symplot.numeric.matrix.internal.Matrices.times;
import static org.symplot.numeric.matrix.internal.Matrices.transpose;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.matrix.internal.Balancing;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * Simulates many samples in one step. The outputs of a block and the state after it are linear in
 * the state before it and its inputs, so a sample costs O(n) operations that vectorise, not O(n²)
 * that wait for each other.
 */
final class Lifting {
  private static final int LENGTH = 32;

  /** Blocks whose outputs are computed together, one in each lane of a vector. */
  private static final int BATCH = 256;

  /** A power of the transition matrix may not be so much larger than 1 that its terms cancel. */
  private static final double MAX_GROWTH = 30;

  private final int order;

  /** By state and then input sample: its weights in the state after the block. */
  private final double[][] toState;

  /** By sample and output: the weights of the state and of the input samples. */
  private final double[][][] toOutput = new double[LENGTH][][];

  private final double growth;

  private Lifting(Quadruple g, HeldStep step) {
    order = g.order();
    int m = g.inputs();
    // A linear input needs the first sample of the next block too.
    DMatrixRMaj state = CommonOps_DDRM.identity(order, order + (LENGTH + 1) * m);
    DMatrixRMaj weights = beside(minus(step.level(), step.slope()), step.slope());
    Balancing balancing = new Balancing(step.transition());
    double most = 0;
    for (int k = 0; k < LENGTH; k++) {
      toOutput[k] = Matrices.rows(added(times(g.c(), state), g.d(), order + k * m));
      state = added(times(step.transition(), state), weights, order + k * m);
      most = Math.max(most, largestInBlocks(balancing, block(state, 0, 0, order, order)));
    }
    toState = Matrices.rows(transpose(state));
    growth = Double.isFinite(largest(state)) ? most : Double.POSITIVE_INFINITY;
  }

  private static DMatrixRMaj added(DMatrixRMaj sum, DMatrixRMaj part, int column) {
    for (int i = 0; i < part.numRows; i++) {
      for (int j = 0; j < part.numCols; j++) {
        sum.add(i, column + j, part.get(i, j));
      }
    }
    return sum;
  }

  /**
   * The entries between the diagonal blocks depend on the units of the states, and do not count.
   */
  private static double largestInBlocks(Balancing balancing, DMatrixRMaj power) {
    return balancing.blocks(power).stream().mapToDouble(Matrices::largest).max().orElse(0);
  }

  /** Empty if the job is too small to pay, or the powers would lose accuracy. */
  static Optional<Lifting> of(Quadruple g, HeldStep step, int count) {
    if (g.order() < 2 || count < 4 * LENGTH * (g.order() + LENGTH * g.inputs())) {
      return Optional.empty();
    }
    return Optional.of(new Lifting(g, step)).filter(lifting -> lifting.growth < MAX_GROWTH);
  }

  /** Fills the outputs of all whole blocks, moves x past them, and returns the samples done. */
  int run(double[][] u, double[] x, double[][] y) {
    int blocks = (u[0].length - 1) / LENGTH;
    double[][] known = new double[toState.length][BATCH];
    double[][] forced = new double[order][BATCH];
    double[][] lanes = new double[LENGTH][BATCH];
    double[][] fromInput = new double[order][known.length];
    for (int r = order; r < known.length; r++) {
      for (int i = 0; i < order; i++) {
        fromInput[i][r] = toState[r][i];
      }
    }
    for (int first = 0; first < blocks; first += BATCH) {
      int size = Math.min(BATCH, blocks - first);
      for (int r = order; r < known.length; r++) {
        gather(u[(r - order) % u.length], first * LENGTH + (r - order) / u.length, known[r], size);
      }
      for (int i = 0; i < order; i++) {
        combine(fromInput[i], known, order, known.length, forced[i]);
      }
      advance(x, forced, known, size);
      for (int i = 0; i < y.length; i++) {
        for (int k = 0; k < LENGTH; k++) {
          combine(toOutput[k][i], known, 0, order + (k + 1) * u.length, lanes[k]);
        }
        scatter(lanes, y[i], first * LENGTH, size);
      }
      Progress.checkCancelled();
    }
    return blocks * LENGTH;
  }

  private static void gather(double[] input, int start, double[] lanes, int size) {
    for (int lane = 0; lane < size; lane++) {
      lanes[lane] = input[start + lane * LENGTH];
    }
  }

  private static void scatter(double[][] lanes, double[] output, int start, int size) {
    for (int lane = 0; lane < size; lane++) {
      for (int k = 0; k < LENGTH; k++) {
        output[start + lane * LENGTH + k] = lanes[k][lane];
      }
    }
  }

  /** A weighted sum of rows. Four at a time load and store the sum a quarter as often. */
  private static void combine(double[] weights, double[][] rows, int from, int to, double[] sum) {
    Arrays.fill(sum, 0);
    int r = from;
    while (r < to) {
      // A row of weight 0 is left out, in case it has overflowed.
      if (r + 4 <= to && weights[r] * weights[r + 1] != 0 && weights[r + 2] * weights[r + 3] != 0) {
        addFour(weights, rows, r, sum);
        r += 4;
      } else {
        add(weights[r], rows[r], sum);
        r++;
      }
    }
  }

  private static void addFour(double[] weights, double[][] rows, int r, double[] sum) {
    double w0 = weights[r];
    double w1 = weights[r + 1];
    double w2 = weights[r + 2];
    double w3 = weights[r + 3];
    double[] a = rows[r];
    double[] b = rows[r + 1];
    double[] c = rows[r + 2];
    double[] d = rows[r + 3];
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] += w0 * a[lane] + w1 * b[lane] + w2 * c[lane] + w3 * d[lane];
    }
  }

  /** The one part that is sequential: the state at the start of each block. */
  private void advance(double[] x, double[][] forced, double[][] known, int size) {
    for (int lane = 0; lane < size; lane++) {
      for (int i = 0; i < order; i++) {
        known[i][lane] = x[i];
        x[i] = forced[i][lane];
      }
      for (int j = 0; j < order; j++) {
        double[] column = toState[j];
        double value = known[j][lane];
        for (int i = 0; i < x.length; i++) {
          x[i] += column[i] * value;
        }
      }
    }
  }

  private static void add(double weight, double[] values, double[] sum) {
    if (weight != 0) {
      for (int lane = 0; lane < sum.length; lane++) {
        sum[lane] += weight * values[lane];
      }
    }
  }
}
