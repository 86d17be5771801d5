package org.symplot.numeric.polynomial.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** Starting points for the roots of a polynomial, as good as doubles can make them. */
final class RootEstimates {
  private static final int MAX_SWEEPS = 100;

  private RootEstimates() {}

  /** Coefficients run from the constant upwards; neither the first nor the last is zero. */
  static BigComplex[] of(BigDecimal[] coefficients) {
    int n = coefficients.length - 1;
    double[] sizes = Arrays.stream(coefficients).mapToDouble(BigComplex::decades).toArray();
    BigComplex[] roots = onCircles(sizes);
    // In units of the roots' geometric mean, most polynomials fit the range of a double.
    int unit = (int) Math.round((sizes[0] - sizes[n]) / n);
    double[] scaled = new double[n + 1];
    for (int k = 0; k <= n; k++) {
      scaled[k] = BigComplex.toDouble(coefficients[k].scaleByPowerOfTen(k * unit - (int) sizes[0]));
    }
    Complex[] z = new Complex[n];
    for (int i = 0; i < n; i++) {
      BigComplex root = shift(roots[i], -unit);
      z[i] = root.toComplex();
    }
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
      moved = false;
      for (int i = 0; i < n; i++) {
        moved |= improve(scaled, z, i);
      }
    }
    for (int i = 0; i < n; i++) {
      if (z[i].isFinite() && z[i].abs() > 0) {
        roots[i] = shift(BigComplex.of(z[i].getReal(), z[i].getImaginary()), unit);
      }
    }
    return roots;
  }

  /**
   * Each edge of the Newton polygon gives the size of as many roots as it is wide, so that roots
   * many decades apart each start near their own circle.
   */
  private static BigComplex[] onCircles(double[] sizes) {
    int n = sizes.length - 1;
    BigComplex[] roots = new BigComplex[n];
    int from = 0;
    while (from < n) {
      int to = n;
      for (int k = n - 1; k > from; k--) {
        if ((sizes[k] - sizes[from]) / (k - from) > (sizes[to] - sizes[from]) / (to - from)) {
          to = k;
        }
      }
      for (int k = from; k < to; k++) {
        double angle = 2 * Math.PI * (k - from) / (to - from) + 0.7 + from;
        roots[k] = BigComplex.polar((sizes[from] - sizes[to]) / (to - from), angle);
      }
      from = to;
    }
    return roots;
  }

  /** One Aberth step, unless the polynomial's value there is only rounding error. */
  private static boolean improve(double[] coefficients, Complex[] z, int i) {
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    double size = z[i].abs();
    double noise = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      slope = slope.multiply(z[i]).add(value);
      value = value.multiply(z[i]).add(coefficients[k]);
      noise = noise * size + Math.abs(coefficients[k]);
    }
    if (!(value.abs() > 1e-15 * noise)) {
      return false;
    }
    Complex pull = slope.divide(value);
    for (int j = 0; j < z.length; j++) {
      if (j != i) {
        pull = pull.subtract(Complex.ONE.divide(z[i].subtract(z[j])));
      }
    }
    Complex next = z[i].subtract(Complex.ONE.divide(pull));
    if (!next.isFinite()) {
      return false;
    }
    z[i] = next;
    return true;
  }

  private static BigComplex shift(BigComplex z, int decades) {
    return new BigComplex(z.re().scaleByPowerOfTen(decades), z.im().scaleByPowerOfTen(decades));
  }
}
