package org.symplot.numeric.lti.internal;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The transition matrices exp(A h 2^k), by scaling and squaring. Not thread-safe.
 *
 * <p>Plain squaring loses a slow mode beside a fast one, since its diagonal entry rounds to 1. So
 * each diagonal entry is also carried as its excess over 1, and whichever form is accurate sets the
 * other. The start is a Taylor series, not a Padé approximant, because it can run until every entry
 * has converged: the far corner of a long cascade is tiny, and is the whole of an early response.
 */
public final class Transitions {
  private static final double CONVERGED = 0x1p-55;

  private final List<DMatrixRMaj> squares = new ArrayList<>();
  private final double[] excess;
  private final int halvings;

  public Transitions(DMatrixRMaj a, double h) {
    this(a, h, Math.max(0, Math.getExponent(h) - Math.getExponent(shortStep(a))));
  }

  private Transitions(DMatrixRMaj a, double h, int halvings) {
    this(halvings, change(a, Math.scalb(h, -halvings), CommonOps_DDRM.identity(a.numRows)));
  }

  private Transitions(int halvings, DMatrixRMaj first) {
    this.halvings = halvings;
    int n = first.numRows;
    excess = new double[n];
    for (int i = 0; i < n; i++) {
      excess[i] = first.get(i, i);
      first.add(i, i, 1);
    }
    squares.add(first);
  }

  /** The powers (I + change)^(2^k) of a discrete system. */
  public static Transitions ofChange(DMatrixRMaj change) {
    return new Transitions(0, change.copy());
  }

  /** A power of two so short that the Taylor series converges fast and without cancellation. */
  static double shortStep(DMatrixRMaj a) {
    double norm = NormOps_DDRM.inducedPInf(a);
    return norm == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(norm) - 3);
  }

  /** (exp(A h) − I) x, for h up to twice the short step. */
  static DMatrixRMaj change(DMatrixRMaj a, double h, DMatrixRMaj x) {
    DMatrixRMaj step = a.copy();
    CommonOps_DDRM.scale(h, step);
    DMatrixRMaj sum = x.createLike();
    DMatrixRMaj term = x.copy();
    DMatrixRMaj next = x.createLike();
    boolean converged = false;
    for (int k = 1; !converged && k < a.numRows + 25; k++) {
      CommonOps_DDRM.mult(step, term, next);
      converged = true;
      for (int i = 0; i < sum.data.length; i++) {
        term.data[i] = next.data[i] / k;
        sum.data[i] += term.data[i];
        converged &= Math.abs(term.data[i]) <= CONVERGED * Math.abs(sum.data[i]);
      }
    }
    return sum;
  }

  /** exp(A h 2^doublings). The caller must not modify it. */
  public DMatrixRMaj doubled(int doublings) {
    while (squares.size() <= halvings + doublings) {
      squares.add(square(squares.get(squares.size() - 1)));
    }
    return squares.get(halvings + doublings);
  }

  private DMatrixRMaj square(DMatrixRMaj e) {
    DMatrixRMaj square = CommonOps_DDRM.mult(e, e, null);
    for (int i = 0; i < excess.length; i++) {
      double next = excess[i] * (2 + excess[i]);
      for (int k = 0; k < excess.length; k++) {
        next += k == i ? 0 : e.unsafe_get(i, k) * e.unsafe_get(k, i);
      }
      if (Math.abs(next) < 0.5) {
        excess[i] = next;
        square.set(i, i, 1 + next);
      } else {
        excess[i] = square.get(i, i) - 1;
      }
    }
    return square;
  }
}
