package org.symplot.symbolic.locus.internal;

import org.apache.commons.numbers.complex.Complex;

/** A straight piece of a branch. */
final class Chord {
  private Chord() {}

  /** Where a point is along it: 0 level with its start and 1 with its end. */
  static double along(Complex point, Complex from, Complex to) {
    Complex step = to.subtract(from);
    return step.abs() == 0 ? 0 : point.subtract(from).divide(step).getReal();
  }

  static double distance(Complex point, Complex from, Complex to) {
    double share = Math.max(0, Math.min(1, along(point, from, to)));
    return point.subtract(from).subtract(to.subtract(from).multiply(share)).abs();
  }

  /** The height of the parabola through a third point, which may be nearer to either end. */
  static double sag(Complex point, Complex from, Complex to) {
    double share = along(point, from, to);
    return distance(point, from, to) / Math.max(4 * share * (1 - share), 0.1);
  }
}
