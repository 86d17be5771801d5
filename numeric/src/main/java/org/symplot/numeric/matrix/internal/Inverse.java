package org.symplot.numeric.matrix.internal;

import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.shifted;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * Inverts by LU decomposition after balancing. A matrix counts as singular if rounding errors in
 * its entries could make it so, which the spectral radius of |M⁻¹| |M| tells whatever the scaling.
 */
public final class Inverse {
  private static final double MAX_CONDITION = 0x1p48;
  private static final int POWER_STEPS = 12;

  private Inverse() {}

  /** (shift × I − m)⁻¹, where the shift is exact and the entries of m are rounded. */
  public static Optional<DMatrixRMaj> ofShifted(double shift, DMatrixRMaj m) {
    return of(shifted(times(-1, m), shift), shifted(Matrices.abs(m), Math.abs(shift)));
  }

  /** The inverse, given the sizes of the terms from which each entry was summed. */
  public static Optional<DMatrixRMaj> of(DMatrixRMaj m, DMatrixRMaj sizes) {
    Balancing balancing = new Balancing(m);
    return unchecked(balancing.apply(m))
        .filter(x -> radius(Matrices.abs(x), balancing.apply(sizes)) < MAX_CONDITION)
        .map(balancing::undo);
  }

  /** The inverse of a matrix that is scaled well, unless it overflows. */
  public static Optional<DMatrixRMaj> unchecked(DMatrixRMaj m) {
    DMatrixRMaj inverse = m.createLike();
    if (m.numRows > 0) {
      var solver = LinearSolverFactory_DDRM.lu(m.numRows);
      if (!solver.setA(m.copy())) {
        return Optional.empty();
      }
      solver.invert(inverse);
    }
    return Double.isFinite(largest(inverse)) ? Optional.of(inverse) : Optional.empty();
  }

  /** The largest spectral radius of the diagonal blocks of a product, by power iteration. */
  private static double radius(DMatrixRMaj left, DMatrixRMaj right) {
    DMatrixRMaj product = times(left, right);
    double radius = 0;
    for (DMatrixRMaj part : new Balancing(product).blocks(product)) {
      DMatrixRMaj x = Matrices.of(part.numRows, 1, (i, j) -> 1);
      for (int step = 0; step < POWER_STEPS; step++) {
        x = times(part, times(1 / largest(x), x));
      }
      radius = Math.max(radius, largest(x));
    }
    return radius;
  }
}
