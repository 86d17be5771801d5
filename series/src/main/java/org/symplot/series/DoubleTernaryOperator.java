package org.symplot.series;

/** A real function of a point in space. */
@FunctionalInterface
public interface DoubleTernaryOperator {
  /** The value at a point, or NaN where there is none. */
  double applyAsDouble(double x, double y, double z);
}
