package org.symplot.numeric.matrix.internal;

import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.pick;
import static org.symplot.numeric.matrix.internal.Matrices.times;
import static org.symplot.numeric.matrix.internal.Matrices.transpose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.symplot.numeric.InputException;

/** Eigenvalues from the real Schur form of each balanced diagonal block. */
public final class Eigenvalues {
  /** By real part, then by imaginary part. */
  public static final Comparator<Complex> ORDER =
      Comparator.comparingDouble((Complex z) -> z.getReal() + 0.0)
          .thenComparingDouble(z -> z.getImaginary() + 0.0);

  /** Hipparchus has absolute thresholds, which are harmless in a matrix of size 2 to this power. */
  private static final int WORKING_EXPONENT = 80;

  private Eigenvalues() {}

  /** All of them, in order. Complex ones come in exactly conjugate pairs. */
  public static List<Complex> of(DMatrixRMaj a) {
    return new Balancing(a)
        .blocks(a).stream().flatMap(part -> irreducible(part).stream()).sorted(ORDER).toList();
  }

  /** The power of two that brings a matrix to the size at which Hipparchus is given it. */
  public static double workingScale(DMatrixRMaj a) {
    return Math.scalb(1.0, Math.min(1000, WORKING_EXPONENT - Math.getExponent(largest(a))));
  }

  private static List<Complex> irreducible(DMatrixRMaj a) {
    if (a.numRows == 1) {
      return List.of(Complex.ofCartesian(a.get(0) + 0.0, 0));
    }
    double scale = workingScale(a);
    double[][] t = a.numRows == 2 ? Matrices.rows(times(scale, a)) : schur(times(scale, a));
    List<Complex> values = new ArrayList<>();
    int i = 0;
    while (i < t.length) {
      int j = i + 1;
      if (j < t.length && isCoupled(t, i, a.numRows == 2)) {
        values.addAll(ofPair(t[i][i], t[i][j], t[j][i], t[j][j]));
        i += 2;
      } else {
        values.add(Complex.ofCartesian(t[i][i], 0));
        i++;
      }
    }
    return values.stream().map(value -> value.divide(scale)).toList();
  }

  /** Hipparchus leaves the entries below the diagonal that it found negligible in place. */
  private static boolean isCoupled(double[][] t, int i, boolean alone) {
    double beside = Math.abs(t[i][i]) + Math.abs(t[i + 1][i + 1]);
    double half = (t[i][i] - t[i + 1][i + 1]) / 2;
    return alone
        || (Math.abs(t[i + 1][i]) >= 0x1p-53 * beside
            && half * half + t[i][i + 1] * t[i + 1][i] < 0);
  }

  /** The QR iteration can cycle on a symmetric spectrum; another basis breaks the cycle. */
  private static double[][] schur(DMatrixRMaj a) {
    // The iteration keeps the small eigenvalues of a graded matrix if its large end comes first.
    int[] order =
        IntStream.range(0, a.numRows)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.abs(a.get(k, k))))
            .mapToInt(k -> k)
            .toArray();
    DMatrixRMaj similar = pick(a, order, order);
    for (int attempt = 1; ; attempt++) {
      try {
        return new SchurTransformer(new Array2DRowRealMatrix(Matrices.rows(similar), false))
            .getT()
            .getData();
      } catch (MathRuntimeException e) {
        if (attempt == 4) {
          throw new InputException(
              "The eigenvalues of the model do not converge. Give it in other coordinates.", e);
        }
        var q = Matrices.orthogonal(a.numRows, new Random(attempt));
        similar = times(transpose(q), times(a, q));
      }
    }
  }

  /** The eigenvalues of [a b; c d]. The smaller real one comes from the determinant. */
  public static List<Complex> ofPair(double a, double b, double c, double d) {
    double mean = (a + d) / 2;
    double half = (a - d) / 2;
    double product = b * c;
    double rest = Math.fma(b, c, -product);
    double discriminant = Math.fma(half, half, product) + rest;
    if (discriminant < 0) {
      Complex upper = Complex.ofCartesian(mean + 0.0, Math.sqrt(-discriminant));
      return List.of(upper.conj(), upper);
    }
    double large = mean + Math.copySign(Math.sqrt(discriminant), mean);
    double small = discriminant == 0 ? large : (Math.fma(a, d, -product) - rest) / large;
    return List.of(Complex.ofCartesian(large + 0.0, 0), Complex.ofCartesian(small + 0.0, 0));
  }
}
