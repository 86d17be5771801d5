package org.symplot.symbolic.locus.internal;

import org.apache.commons.numbers.complex.Complex;

/**
 * Where branches are wanted, and how finely: to a tolerance within a disc, and beyond it to one
 * that grows with the distance, which suits any wider view.
 */
public record Focus(Complex centre, double radius, double tolerance) {
  /** How many times its radius the branches are followed. */
  static final double REACH = 100;

  /** The distance from the centre to a segment in units of the radius, but at least 1. */
  double remoteness(Complex from, Complex to) {
    return Math.max(1, Chord.distance(centre, from, to) / radius);
  }

  double far() {
    return centre.abs() + REACH * radius;
  }
}
