package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.above;
import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.block;
import static org.symplot.numeric.matrix.internal.Matrices.diagonal;
import static org.symplot.numeric.matrix.internal.Matrices.identity;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.lti.internal.Exponential;

/**
 * One step of a continuous system: x(h) = transition x(0) + level u(0) + slope (u(h) − u(0)), for
 * an input that is linear in between. All three are blocks of one exponential (Van Loan's method).
 */
record HeldStep(DMatrixRMaj transition, DMatrixRMaj level, DMatrixRMaj slope) {
  static HeldStep of(DMatrixRMaj a, DMatrixRMaj b, double h) {
    int n = a.numRows;
    int m = b.numCols;
    DMatrixRMaj e = Exponential.of(augmented(a, b), h);
    return new HeldStep(
        block(e, 0, 0, n, n), block(e, 0, n, n, m), times(1 / h, block(e, 0, n + m, n, m)));
  }

  /** The dynamics of the state, the input and the input's constant derivative. */
  static DMatrixRMaj augmented(DMatrixRMaj a, DMatrixRMaj b) {
    int m = b.numCols;
    DMatrixRMaj top = diagonal(beside(a, b), identity(m));
    return above(top, new DMatrixRMaj(m, top.numCols));
  }
}
