package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.minus;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Inverse;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * The transfer matrix as D + Σ residue / (s − pole), which costs O(n) for a point. Thread-safe.
 *
 * <p>The sum is wrong where its terms cancel or the eigenvectors are poor, so each value comes with
 * a first-order bound on its error, from the residuals of the decomposition as it was computed.
 */
final class ModalSum {
  private static final double ACCEPTED = 1e-11;
  private static final double ROUNDING = 0x1p-53;

  private final DMatrixRMaj feedthrough;

  /** Block diagonal, with [σ ω; −ω σ] for a pair of poles. */
  private final DMatrixRMaj modes;

  private final DMatrixRMaj b;
  private final DMatrixRMaj c;

  /** Bounds on the errors of the entries of the three matrices above. */
  private final DMatrixRMaj modesError;

  private final DMatrixRMaj inputError;
  private final DMatrixRMaj outputError;
  private final Term[][][] terms;

  /** A term, whose error is at most linear / |s − pole| + quadratic / |s − pole|². */
  private record Term(Complex pole, Complex residue, double linear, double quadratic) {}

  private ModalSum(Quadruple g, DMatrixRMaj modes, DMatrixRMaj v, DMatrixRMaj w) {
    this.modes = modes;
    feedthrough = g.d();
    b = times(w, g.b());
    c = times(g.c(), v);
    modesError = Matrices.abs(times(w, minus(times(g.a(), v), times(v, modes))));
    inputError = bound(w, minus(g.b(), times(v, b)), g.b());
    outputError = times(ROUNDING, times(Matrices.abs(g.c()), Matrices.abs(v)));
    terms = new Term[g.outputs()][g.inputs()][];
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < terms[i].length; j++) {
        terms[i][j] = terms(i, j);
      }
    }
  }

  private static DMatrixRMaj bound(DMatrixRMaj w, DMatrixRMaj residual, DMatrixRMaj b) {
    return plus(
        Matrices.abs(times(w, residual)), times(ROUNDING, times(Matrices.abs(w), Matrices.abs(b))));
  }

  /** Empty if A lacks a full set of eigenvectors. */
  static Optional<ModalSum> of(Quadruple system) {
    Quadruple g = system.balanced();
    double scale = Eigenvalues.workingScale(g.a());
    DMatrixRMaj v;
    DMatrixRMaj modes;
    try {
      var decomposition =
          new EigenDecompositionNonSymmetric(
              new Array2DRowRealMatrix(Matrices.rows(times(scale, g.a())), false), ROUNDING);
      v = new DMatrixRMaj(decomposition.getV().getData());
      modes = times(1 / scale, new DMatrixRMaj(decomposition.getD().getData()));
    } catch (MathRuntimeException e) {
      return Optional.empty();
    }
    return Inverse.unchecked(v)
        .filter(w -> largest(times(Matrices.abs(w), Matrices.abs(v))) < 1e6)
        .map(w -> new ModalSum(g, modes, v, w));
  }

  private Term[] terms(int output, int input) {
    int n = modes.numRows;
    int[] mate = new int[n];
    Arrays.setAll(
        mate,
        k ->
            k + 1 < n && modes.get(k, k + 1) != 0
                ? k + 1
                : k > 0 && modes.get(k, k - 1) != 0 ? k - 1 : k);
    Complex[] left = new Complex[n];
    Complex[] right = new Complex[n];
    Arrays.setAll(
        left,
        k -> Complex.ofCartesian(c.get(output, k), k == mate[k] ? 0 : c.get(output, mate[k])));
    Arrays.setAll(
        right,
        k ->
            k == mate[k]
                ? Complex.ofCartesian(b.get(k, input), 0)
                : Complex.ofCartesian(b.get(k, input) / 2, -b.get(mate[k], input) / 2));
    double[] seen = Arrays.stream(left).mapToDouble(Complex::abs).toArray();
    double[] driven = Arrays.stream(right).mapToDouble(Complex::abs).toArray();
    Term[] all = new Term[n];
    for (int k = 0; k < n; k++) {
      double quadratic = 0;
      for (int l = 0; l < n; l++) {
        quadratic +=
            seen[k] * modesError.get(k, l) * driven[l] + seen[l] * modesError.get(l, k) * driven[k];
      }
      Complex pole = Complex.ofCartesian(modes.get(k, k), k == mate[k] ? 0 : modes.get(k, mate[k]));
      all[k] =
          new Term(
              pole,
              left[k].multiply(right[k]),
              seen[k] * inputError.get(k, input) + outputError.get(output, k) * driven[k],
              quadratic / 2 + ROUNDING * seen[k] * driven[k] * pole.abs());
    }
    return all;
  }

  /** Writes the values at some points to the results, and marks those that may be inaccurate. */
  void evaluate(double[] x, double[] y, ComplexArray[][] results, int offset, boolean[] doubtful) {
    int count = x.length;
    double[] weight = new double[count];
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < terms[i].length; j++) {
        double[] re = new double[count];
        double[] im = new double[count];
        double[] linear = new double[count];
        double[] quadratic = new double[count];
        Arrays.fill(re, feedthrough.get(i, j));
        double total = 0;
        for (Term term : terms[i][j]) {
          weigh(term.pole, x, y, weight);
          add(term.pole, term.residue.getReal(), term.residue.getImaginary(), x, y, weight, re);
          add(term.pole, term.residue.getImaginary(), -term.residue.getReal(), x, y, weight, im);
          add(term.linear, weight, linear);
          add(term.quadratic, weight, quadratic);
          total += term.linear;
        }
        for (int k = 0; k < count; k++) {
          // Cauchy and Schwarz spare a square root for each term.
          double error = Math.sqrt(total * linear[k]) + quadratic[k];
          double size = Math.abs(re[k]) + Math.abs(im[k]);
          doubtful[k] |= !(error < ACCEPTED * size && error > 1e-140 && Double.isFinite(size));
        }
        System.arraycopy(re, 0, results[i][j].re(), offset, count);
        System.arraycopy(im, 0, results[i][j].im(), offset, count);
      }
    }
  }

  // The loops are short and apart, because only then does the compiler vectorise them.

  private static void weigh(Complex pole, double[] x, double[] y, double[] weight) {
    double re = pole.getReal();
    double im = pole.getImaginary();
    for (int k = 0; k < weight.length; k++) {
      weight[k] = 1 / ((x[k] - re) * (x[k] - re) + (y[k] - im) * (y[k] - im));
    }
  }

  private static void add(
      Complex pole, double p, double q, double[] x, double[] y, double[] weight, double[] sum) {
    double re = pole.getReal();
    double im = pole.getImaginary();
    for (int k = 0; k < sum.length; k++) {
      sum[k] += (p * (x[k] - re) + q * (y[k] - im)) * weight[k];
    }
  }

  private static void add(double factor, double[] weight, double[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * weight[k];
    }
  }
}
