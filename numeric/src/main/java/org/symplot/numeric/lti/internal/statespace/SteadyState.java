package org.symplot.numeric.lti.internal.statespace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Inverse;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.Tableau;

/** Whether a system settles, and where. */
public final class SteadyState {
  private SteadyState() {}

  /** Whether every eigenvalue is inside the stable region by more than rounding error. */
  public static boolean isStable(DMatrixRMaj a, boolean discrete) {
    double margin = 0x1p-48 * a.numRows;
    return Eigenvalues.of(a).stream()
            .allMatch(p -> discrete ? p.abs() < 1 - margin : p.getReal() < -margin * p.abs())
        && Inverse.ofShifted(discrete ? 1 : 0, a).isPresent();
  }

  /** The gains at s = 0 or z = 1. A pole there gives infinity, signed as the limit from above. */
  public static DMatrixRMaj gain(Quadruple core, double[] delays, boolean discrete) {
    double point = discrete ? 1 : 0;
    Quadruple g = Wiring.nearRest(core, delays);
    return regular(g, point)
        .orElseGet(
            () ->
                Matrices.of(
                    g.outputs(),
                    g.inputs(),
                    (i, j) -> limit(g.select(new int[] {i}, new int[] {j}), point)));
  }

  private static Optional<DMatrixRMaj> regular(Quadruple g, double point) {
    if (Inverse.ofShifted(point, g.a()).isEmpty()) {
      return Optional.empty();
    }
    ComplexArray[][] values =
        Sweep.of(g, new double[0], new ComplexArray(new double[] {point}, new double[1]));
    return Optional.of(Matrices.of(g.outputs(), g.inputs(), (i, j) -> values[i][j].re()[0]));
  }

  private static double limit(Quadruple entry, double point) {
    Quadruple g = Staircase.minimal(entry, Tableau.TOLERANCE);
    return regular(g, point).map(gain -> gain.get(0)).orElseGet(() -> infinity(g, point));
  }

  /** Each real root beyond the point turns the sign. Rounding scatters a repeated pole at it. */
  private static double infinity(Quadruple g, double point) {
    InvariantZeros zeros = new InvariantZeros(g);
    List<Complex> poles = Eigenvalues.of(g.a());
    double scatter = poles.stream().mapToDouble(p -> p.subtract(point).abs()).min().orElse(0);
    long beyond =
        Stream.concat(poles.stream(), zeros.values().stream())
            .filter(root -> root.getReal() > point + 4 * scatter)
            .count();
    return Math.copySign(Double.POSITIVE_INFINITY, beyond % 2 == 0 ? zeros.gain() : -zeros.gain());
  }
}
