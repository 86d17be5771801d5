package org.symplot.symbolic.locus.internal;

import org.apache.commons.numbers.complex.Complex;

/**
 * How the roots of a polynomial stand for poles.
 *
 * @param power a pole is this power of a root, and only the principal sector of roots counts
 * @param radius only roots within it count, as the polynomial holds a Padé approximant
 */
public record Sheet(boolean discrete, int power, double radius) {
  Complex place(Complex root) {
    if (!root.isFinite()) {
      return root;
    }
    Complex pole = root;
    for (int k = 1; k < power; k++) {
      pole = pole.multiply(root);
    }
    return pole;
  }

  boolean holds(Complex root) {
    return root.isFinite()
        && (Double.isInfinite(radius) || root.abs() <= radius)
        && (power == 1 || root.abs() == 0 || Math.abs(root.arg()) <= Math.PI / power + 1e-14);
  }

  /** How far a pole is on the unstable side of the boundary; zero if rounding could explain it. */
  public double excess(Complex pole) {
    double size = pole.abs();
    double excess = discrete ? size - 1 : pole.getReal();
    return Math.abs(excess) <= 2e-15 * size ? 0 : excess;
  }

  /** The nearest point of the boundary. */
  Complex onBoundary(Complex pole) {
    return discrete ? pole.divide(pole.abs()) : Complex.ofCartesian(0, pole.getImaginary());
  }
}
