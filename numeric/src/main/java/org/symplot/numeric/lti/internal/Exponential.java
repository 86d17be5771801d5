package org.symplot.numeric.lti.internal;

import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.matrix.internal.Matrices;

/** exp(A t) for any t ≥ 0, with slow modes kept beside fast ones. Not thread-safe. */
public final class Exponential {
  private final DMatrixRMaj a;
  private final double unit;
  private final Transitions binary;

  public Exponential(DMatrixRMaj a) {
    this.a = a;
    unit = Transitions.shortStep(a);
    binary = new Transitions(a, unit);
  }

  /** exp(A t), for a single t. */
  public static DMatrixRMaj of(DMatrixRMaj a, double t) {
    return new Transitions(a, t).doubled(0);
  }

  /** A power of two, over which no mode changes by more than a quarter. */
  public double unit() {
    return unit;
  }

  /** exp(A unit 2^doublings). The caller must not modify it. */
  public DMatrixRMaj doubled(int doublings) {
    return binary.doubled(doublings);
  }

  /** exp(A t) x: one transition for each binary digit of t, and a short series for the rest. */
  public DMatrixRMaj advance(DMatrixRMaj x, double t) {
    double rest = t % unit;
    DMatrixRMaj moved = Matrices.plus(x, Transitions.change(a, rest, x));
    double whole = t - rest;
    while (whole > 0) {
      int exponent = Math.getExponent(whole);
      moved = Matrices.times(doubled(exponent - Math.getExponent(unit)), moved);
      whole -= Math.scalb(1.0, exponent);
    }
    return moved;
  }
}
