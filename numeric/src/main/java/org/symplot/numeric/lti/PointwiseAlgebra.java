package org.symplot.numeric.lti;

import static org.symplot.numeric.matrix.internal.Matrices.diagonal;
import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.minus;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.internal.statespace.Sweep;
import org.symplot.numeric.matrix.internal.Inverse;
import org.symplot.numeric.matrix.internal.Matrices;

/** The algebra of two frequency responses, on the real form of their matrices at each frequency. */
enum PointwiseAlgebra {
  SERIES,
  SUM,
  DIFFERENCE,
  QUOTIENT,
  NEGATIVE_FEEDBACK,
  POSITIVE_FEEDBACK,
  APPEND;

  ComplexArray[][] apply(double[] frequencies, ComplexArray[][] g, ComplexArray[][] h) {
    int outputs = this == APPEND ? g.length + h.length : this == SERIES ? h.length : g.length;
    int inputs = g[0].length + (this == APPEND ? h[0].length : 0);
    ComplexArray[][] result = Sweep.allocate(outputs, inputs, frequencies.length);
    for (int k = 0; k < frequencies.length; k++) {
      double w = frequencies[k];
      DMatrixRMaj value =
          at(matrix(g, k), matrix(h, k))
              .filter(m -> Double.isFinite(largest(m)))
              .orElseThrow(
                  () ->
                      new InputException(
                          "The result has no finite value at "
                              + w
                              + " rad/s, where a system has a pole, a divisor is zero or a loop has"
                              + " no solution. Leave that frequency out."));
      for (int i = 0; i < outputs; i++) {
        for (int j = 0; j < inputs; j++) {
          result[i][j].re()[k] = value.get(2 * i, 2 * j);
          result[i][j].im()[k] = value.get(2 * i + 1, 2 * j);
        }
      }
    }
    return result;
  }

  private static DMatrixRMaj matrix(ComplexArray[][] values, int k) {
    return Matrices.realForm(
        values.length,
        values[0].length,
        (i, j) -> values[i][j].re()[k],
        (i, j) -> values[i][j].im()[k]);
  }

  private Optional<DMatrixRMaj> at(DMatrixRMaj g, DMatrixRMaj h) {
    return switch (this) {
      case SERIES -> Optional.of(times(h, g));
      case SUM -> Optional.of(plus(g, h));
      case DIFFERENCE -> Optional.of(minus(g, h));
      case QUOTIENT -> Inverse.of(h, Matrices.abs(h)).map(inverse -> times(g, inverse));
      case NEGATIVE_FEEDBACK -> loop(g, times(-1, h));
      case POSITIVE_FEEDBACK -> loop(g, h);
      case APPEND -> Optional.of(diagonal(g, h));
    };
  }

  private static Optional<DMatrixRMaj> loop(DMatrixRMaj g, DMatrixRMaj h) {
    return Inverse.ofShifted(1, times(g, h)).map(inverse -> times(inverse, g));
  }
}
