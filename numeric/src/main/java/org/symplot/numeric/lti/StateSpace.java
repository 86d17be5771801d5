package org.symplot.numeric.lti;

import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.lti.internal.Realization;

/**
 * A continuous system as x' = A x + B u, y = C x + D u. Immutable: each matrix is returned as a new
 * array of rows.
 */
public final class StateSpace {
  private final Realization matrices;
  private final double feedthrough;

  StateSpace(Realization matrices, double feedthrough) {
    this.matrices = matrices;
    this.feedthrough = feedthrough;
  }

  /** The number of states. */
  public int order() {
    return matrices.a().numRows;
  }

  /** A, states by states. */
  public double[][] a() {
    return rows(matrices.a());
  }

  /** B, states by inputs. */
  public double[][] b() {
    return rows(matrices.b());
  }

  /** C, outputs by states. */
  public double[][] c() {
    return rows(matrices.c());
  }

  /** D, outputs by inputs. */
  public double[][] d() {
    return new double[][] {{feedthrough}};
  }

  private static double[][] rows(DMatrixRMaj matrix) {
    double[][] rows = new double[matrix.numRows][matrix.numCols];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(matrix.data, i * matrix.numCols, rows[i], 0, matrix.numCols);
    }
    return rows;
  }
}
