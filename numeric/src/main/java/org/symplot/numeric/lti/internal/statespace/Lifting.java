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
    double[] lanes = new double[BATCH];
    for (int first = 0; first < blocks; first += BATCH) {
      int size = Math.min(BATCH, blocks - first);
      for (int r = order; r < known.length; r++) {
        double[] input = u[(r - order) % u.length];
        int start = first * LENGTH + (r - order) / u.length;
        for (int lane = 0; lane < size; lane++) {
          known[r][lane] = input[start + lane * LENGTH];
        }
      }
      for (int i = 0; i < order; i++) {
        Arrays.fill(forced[i], 0);
        for (int r = order; r < known.length; r++) {
          add(toState[r][i], known[r], forced[i]);
        }
      }
      advance(x, forced, known, size);
      for (int k = 0; k < LENGTH; k++) {
        for (int i = 0; i < y.length; i++) {
          Arrays.fill(lanes, 0);
          for (int r = 0; r < known.length; r++) {
            add(toOutput[k][i][r], known[r], lanes);
          }
          for (int lane = 0; lane < size; lane++) {
            y[i][(first + lane) * LENGTH + k] = lanes[lane];
          }
        }
      }
      Sweep.requireNotInterrupted();
    }
    return blocks * LENGTH;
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
