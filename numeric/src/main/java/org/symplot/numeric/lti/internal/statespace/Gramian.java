package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.times;
import static org.symplot.numeric.matrix.internal.Matrices.transpose;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Exponential;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * The H2 norm of a stable system, from a factor Z of the solution Z Zᵀ of its Lyapunov equation.
 *
 * <p>Smith's iteration doubles the span of the Gramian's integral or sum at each step. It only adds
 * squares, keeps slow modes as the exponential does, and in factored form leaves the norm of a
 * small difference of two systems accurate.
 */
public final class Gramian {
  private static final int NODES = 8;
  private static final int MAX_DOUBLINGS = 2200;

  private Gramian() {}

  public static double h2Norm(Quadruple system, boolean discrete) {
    if (!discrete && largest(system.d()) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    Quadruple g = system.balanced();
    if (g.order() == 0) {
      return NormOps_DDRM.normF(g.d());
    }
    Exponential exponential = new Exponential(g.a());
    DMatrixRMaj z = discrete ? g.b() : firstSpan(exponential, g.b());
    DMatrixRMaj power = discrete ? g.a() : exponential.doubled(0);
    for (int k = 1; k < MAX_DOUBLINGS && Double.isFinite(largest(power)); k++) {
      if (largest(power) == 0) {
        return NormOps_DDRM.normF(beside(times(g.c(), z), g.d()));
      }
      z = compressed(beside(z, times(power, z)));
      power = discrete ? times(power, power) : exponential.doubled(k);
    }
    throw new InputException(
        "The poles are too sensitive to rounding for the H2 norm to be found. Build the model from"
            + " its zeros and poles.");
  }

  /** Gauss–Legendre quadrature, which is exact to rounding over so short a time. */
  private static DMatrixRMaj firstSpan(Exponential exponential, DMatrixRMaj b) {
    var rule = new GaussIntegratorFactory().legendre(NODES, 0, exponential.unit());
    DMatrixRMaj z = new DMatrixRMaj(b.numRows, 0);
    for (int k = 0; k < NODES; k++) {
      z = beside(z, times(Math.sqrt(rule.getWeight(k)), exponential.advance(b, rule.getPoint(k))));
    }
    return z;
  }

  /** A square factor with the same Z Zᵀ, by Givens rotations of the columns. */
  private static DMatrixRMaj compressed(DMatrixRMaj z) {
    int n = z.numRows;
    if (z.numCols <= n) {
      return z;
    }
    double[][] columns = Matrices.rows(transpose(z));
    for (int i = 0; i < n; i++) {
      double[] kept = columns[i];
      for (int j = i + 1; j < columns.length; j++) {
        double[] other = columns[j];
        if (other[i] != 0) {
          double length = Math.hypot(kept[i], other[i]);
          double cos = kept[i] / length;
          double sin = other[i] / length;
          for (int k = i; k < n; k++) {
            double x = kept[k];
            kept[k] = cos * x + sin * other[k];
            other[k] = cos * other[k] - sin * x;
          }
        }
      }
    }
    return Matrices.of(n, n, (i, j) -> i < j ? 0 : columns[j][i]);
  }
}
