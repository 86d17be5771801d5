package org.symplot.numeric.matrix.internal;

import static org.symplot.numeric.matrix.internal.Matrices.identity;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.minus;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.shifted;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The principal logarithm, by inverse scaling and squaring. The square roots come from the
 * Denman–Beavers iteration, which needs no Schur form and so keeps the zeros of a cascade.
 */
public final class Logarithm {
  private static final int MAX_ROOTS = 64;
  private static final int MAX_STEPS = 600;

  private Logarithm() {}

  /** Empty if an iteration fails, as it does for an eigenvalue that is zero or negative. */
  public static Optional<DMatrixRMaj> of(DMatrixRMaj a) {
    Balancing balancing = new Balancing(a);
    DMatrixRMaj root = balancing.apply(a);
    DMatrixRMaj excess = shifted(root, -1);
    for (int roots = 0; roots < MAX_ROOTS; roots++) {
      if (isSmall(excess)) {
        double factor = Math.scalb(2.0, roots);
        return series(excess).map(sum -> balancing.undo(times(factor, sum)));
      }
      Optional<DMatrixRMaj> next = squareRoot(root);
      Optional<DMatrixRMaj> divisor = next.flatMap(r -> Inverse.unchecked(shifted(r, 1)));
      if (divisor.isEmpty()) {
        break;
      }
      root = next.orElseThrow();
      // √A − I = (A − I)(√A + I)⁻¹ does not cancel as the root nears I.
      excess = times(excess, divisor.get());
    }
    return Optional.empty();
  }

  /** By the fourth root of the norm of the fourth power, which large couplings sway little. */
  private static boolean isSmall(DMatrixRMaj x) {
    DMatrixRMaj square = times(x, x);
    return x.numRows * largest(times(square, square)) < 0x1p-8;
  }

  /** Half of log(I + X), as the series of artanh((2I + X)⁻¹ X). */
  private static Optional<DMatrixRMaj> series(DMatrixRMaj x) {
    return Inverse.unchecked(shifted(x, 2))
        .map(
            inverse -> {
              DMatrixRMaj power = times(inverse, x);
              DMatrixRMaj square = times(power, power);
              DMatrixRMaj sum = power;
              for (int k = 3; k < 40; k += 2) {
                power = times(power, square);
                sum = plus(sum, times(1.0 / k, power));
              }
              return sum;
            });
  }

  private static Optional<DMatrixRMaj> squareRoot(DMatrixRMaj a) {
    DMatrixRMaj y = a;
    DMatrixRMaj z = identity(a.numRows);
    boolean close = false;
    for (int step = 0; step < MAX_STEPS; step++) {
      Optional<DMatrixRMaj> overY = Inverse.unchecked(y);
      Optional<DMatrixRMaj> overZ = Inverse.unchecked(z);
      if (overY.isEmpty() || overZ.isEmpty()) {
        break;
      }
      y = times(0.5, plus(y, overZ.get()));
      if (close) {
        return Optional.of(y);
      }
      // The inverse root converges last, since the small eigenvalues rule it.
      close =
          largest(minus(z, overY.get())) <= 1e-8 * largest(z)
              && largest(minus(y, overZ.get())) <= 1e-8 * largest(y);
      z = times(0.5, plus(z, overY.get()));
    }
    return Optional.empty();
  }
}
