package org.symplot.scene;

/** A panel in space: a box whose edges span the limits, seen in parallel projection. */
public non-sealed interface Panel3D extends Panel {
  /** The direction that the box is seen from. */
  Camera camera();

  /** How meshes are lit. */
  Lighting lighting();

  /** The relative length of the box along axis 0 (x), 1 (y) or 2 (z). */
  double boxLength(int axis);
}
