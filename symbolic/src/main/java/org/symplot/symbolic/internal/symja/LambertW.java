package org.symplot.symbolic.internal.symja;

import org.hipparchus.complex.Complex;

/**
 * Lambert's W by Halley's iteration, started from the series at the branch point or from the
 * logarithmic asymptote. Symja and Apfloat both go astray just below -1/e.
 */
final class LambertW {
  private static final int MOST_STEPS = 60;

  private LambertW() {}

  /** The value on a branch. The negative real axis belongs to the upper side. */
  static Complex of(int branch, Complex argument) {
    Complex z = new Complex(argument.getReal(), argument.getImaginary() + 0.0);
    if (z.isZero()) {
      return branch == 0 ? z : new Complex(Double.NEGATIVE_INFINITY);
    }
    Complex distance = z.multiply(Math.E).add(1);
    if (distance.norm() < 4e-16 && meetsBranchPoint(branch, z)) {
      return Complex.MINUS_ONE;
    }
    Complex w = start(branch, z, distance);
    for (int step = 0; step < MOST_STEPS; step++) {
      Complex residual = w.subtract(z.multiply(w.negate().exp()));
      Complex slope = w.add(1).subtract(w.add(2).multiply(residual).divide(w.add(1).multiply(2)));
      Complex change = residual.divide(slope);
      w = w.subtract(change);
      // The error is cubed by each step, so the last one leaves none.
      if (change.norm() <= 1e-8 * w.norm()) {
        return w;
      }
    }
    return Complex.NaN;
  }

  private static boolean meetsBranchPoint(int branch, Complex z) {
    return branch == 0 || branch == (z.getImaginary() < 0 ? 1 : -1);
  }

  private static Complex start(int branch, Complex z, Complex distance) {
    if (distance.norm() < (branch == 0 ? 3 : 0.8)
        && meetsBranchPoint(branch, z)
        && (branch != 0 || z.norm() > 0.2)) {
      Complex p = distance.multiply(2).sqrt().multiply(branch == 0 ? 1 : -1);
      return p.subtract(1).subtract(p.multiply(p).divide(branch == 0 ? 6 : 3));
    }
    if (branch == 0 && z.norm() < 3 && z.getReal() > -0.5) {
      return z.norm() < 0.2 ? z : z.add(1).log();
    }
    if (branch == -1 && z.isReal() && z.getReal() < 0 && distance.getReal() > 0) {
      double log = Math.log(-z.getReal());
      return new Complex(log - Math.log(-log));
    }
    Complex log = z.log().add(new Complex(0, 2 * Math.PI * branch));
    return log.subtract(log.log());
  }
}
