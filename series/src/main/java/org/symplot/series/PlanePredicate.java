package org.symplot.series;

/** A test of a point of the plane. */
@FunctionalInterface
public interface PlanePredicate {
  /** Whether the point passes. */
  boolean test(double x, double y);
}
