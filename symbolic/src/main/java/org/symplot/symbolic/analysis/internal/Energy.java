package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;

/**
 * The integral of the squared impulse response of a stable ratio of polynomials in s, by Åström's
 * recursion along the Routh table. It needs no roots, so repeated and close poles cost nothing.
 */
final class Energy {
  private Energy() {}

  static double of(Gaussian numerator, Gaussian denominator) {
    if (numerator.degree() >= denominator.degree()) {
      return Double.POSITIVE_INFINITY;
    }
    if (denominator.isReal()) {
      return of(numerator.re(), denominator.re()) + of(numerator.im(), denominator.re());
    }
    return of(numerator.timesConjugate(denominator), Gaussian.of(denominator.norm()));
  }

  /** Doubles the digits until two results agree. */
  private static double of(Polynomial numerator, Polynomial denominator) {
    double previous = Double.NaN;
    for (int digits = 40; digits < Num.MAX_DIGITS; digits *= 2) {
      double energy = of(numerator, denominator, new MathContext(digits));
      if (energy == previous || Math.abs(energy - previous) <= 1e-15 * energy) {
        return energy;
      }
      previous = energy;
    }
    throw Num.tooLarge();
  }

  private static double of(Polynomial numerator, Polynomial denominator, MathContext mc) {
    int n = denominator.degree();
    BigDecimal[] a = new BigDecimal[n + 1];
    BigDecimal[] b = new BigDecimal[n];
    Arrays.setAll(a, k -> denominator.coefficient(k).toDecimal(mc));
    Arrays.setAll(b, k -> numerator.coefficient(k).toDecimal(mc));
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = n; k > 0; k--) {
      Progress.checkCancelled();
      if (a[k - 1].signum() != a[k].signum()) {
        return Double.NaN;
      }
      BigDecimal alpha = a[k].divide(a[k - 1], mc);
      BigDecimal beta = b[k - 1].divide(a[k - 1], mc);
      sum = sum.add(beta.pow(2).divide(alpha, mc), mc);
      for (int i = k - 3; i >= 0; i -= 2) {
        a[i + 1] = a[i + 1].subtract(alpha.multiply(a[i]), mc);
        b[i] = b[i].subtract(beta.multiply(a[i]), mc);
      }
    }
    return BigComplex.toDouble(sum) / 2;
  }
}
