package org.symplot.scene;

/** A vector in space. */
public record Direction(double x, double y, double z) {
  /** The component along axis 0 (x), 1 (y) or 2 (z). */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }
}
