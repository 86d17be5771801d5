package org.symplot.numeric.lti;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.polynomial.internal.BigComplex;

/** Real polynomials as arrays that start at the highest power. */
final class Coefficients {
  /** Up to this degree, roots and their multiplicities come from exact arithmetic. */
  private static final int EXACT_DEGREE = 40;

  private Coefficients() {}

  /** A checked copy without leading zeros, which is empty for the zero polynomial. */
  static double[] trimmed(double[] p) {
    Sequences.requireFinite(p, "coefficient");
    double[] trimmed = Arrays.stream(p).dropWhile(c -> c == 0).toArray();
    Quadruple.requireOrder(trimmed.length - 1);
    return trimmed;
  }

  static double[] denominator(double[] p) {
    double[] trimmed = trimmed(p);
    if (trimmed.length == 0) {
      throw new InputException("The denominator is zero. Give it a coefficient that is not.");
    }
    return trimmed;
  }

  static double[] product(double[] p, double[] q) {
    double[] product = new double[p.length + q.length - 1];
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < q.length; j++) {
        product[i + j] += p[i] * q[j];
      }
    }
    return product;
  }

  /** Zeros in front, up to a length. */
  static double[] padded(double[] p, int length) {
    double[] padded = new double[length];
    System.arraycopy(p, 0, padded, length - p.length, p.length);
    return padded;
  }

  /**
   * gain × Π(x − root), for roots that come with their conjugates. The partial products can be 2^n
   * times the result, so they have that many more digits.
   */
  static double[] expand(double gain, List<Complex> roots) {
    MathContext mc = new MathContext(30 + roots.size() / 3);
    BigComplex[] p = new BigComplex[roots.size() + 1];
    Arrays.fill(p, BigComplex.ZERO);
    p[0] = BigComplex.of(gain, 0);
    for (int k = 0; k < roots.size(); k++) {
      BigComplex root = BigComplex.of(roots.get(k).getReal(), roots.get(k).getImaginary());
      for (int i = k + 1; i > 0; i--) {
        p[i] = p[i].minus(p[i - 1].times(root, mc), mc);
      }
    }
    double[] rounded = Arrays.stream(p).mapToDouble(BigComplex::real).toArray();
    if (!Arrays.stream(rounded).allMatch(Double::isFinite)) {
      throw new InputException(
          "The coefficients pass the range of doubles. Keep the model in factored form.");
    }
    return rounded;
  }

  /** The roots of a trimmed polynomial, whose coefficients count as the decimals they print as. */
  static List<Complex> roots(double[] p) {
    List<Complex> roots = new ArrayList<>();
    int degree = p.length - 1;
    while (degree > 0 && p[degree] == 0) {
      roots.add(Complex.ZERO);
      degree--;
    }
    if (degree > EXACT_DEGREE) {
      roots.addAll(Eigenvalues.of(companion(Arrays.copyOf(p, degree + 1))));
    } else if (degree > 0) {
      roots.addAll(DecimalPolynomial.of(Arrays.copyOf(p, degree + 1)).roots());
    }
    roots.sort(Eigenvalues.ORDER);
    return roots;
  }

  private static DMatrixRMaj companion(double[] p) {
    return Matrices.of(
        p.length - 1, p.length - 1, (i, j) -> i == 0 ? -p[j + 1] / p[0] : i == j + 1 ? 1 : 0);
  }

  /** The controller canonical form. */
  static Quadruple realize(double[] numerator, double[] denominator) {
    double[] q = denominator(denominator);
    double[] top = trimmed(numerator);
    requireProper(top.length - 1, q.length - 1);
    double[] p = padded(top, q.length);
    double direct = p[0] / q[0];
    return new Quadruple(
            companion(q),
            CommonOps_DDRM.identity(q.length - 1, 1),
            Matrices.of(1, q.length - 1, (i, j) -> Math.fma(-direct, q[j + 1], p[j + 1]) / q[0]),
            Matrices.of(1, 1, (i, j) -> direct))
        .finite();
  }

  static void requireProper(int zeros, int poles) {
    if (zeros > poles) {
      throw new InputException(
          "The system is improper: it has "
              + zeros
              + " zeros and "
              + poles
              + " poles, so it has no state-space model and no sections. Add fast poles, or a delay"
              + " if it is discrete.");
    }
  }
}
