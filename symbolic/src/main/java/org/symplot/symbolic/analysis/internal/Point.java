package org.symplot.symbolic.analysis.internal;

import org.symplot.numeric.polynomial.internal.BigComplex;

/** A point of a frequency response. The frequency may be infinite, for a limit. */
public record Point(double frequency, double magnitude, double angleFromMinusOne) {
  static Point of(double frequency, BigComplex value) {
    double magnitude = Math.hypot(value.real(), value.imaginary());
    return new Point(frequency, magnitude, Root.angle(value.negate()));
  }

  /** A point of which only the magnitude has a meaning. */
  static Point ofSize(double frequency, double magnitude) {
    return new Point(frequency, magnitude, Double.NaN);
  }

  boolean isFinite() {
    return magnitude > 0 && Double.isFinite(magnitude);
  }

  /** Whether a finite point that is known to be real is negative. */
  boolean isNegative() {
    return isFinite() && Math.abs(angleFromMinusOne) < 1;
  }
}
