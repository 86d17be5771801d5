package org.symplot.scene;

import java.util.Optional;
import java.util.OptionalDouble;

/** A panel in the plane. Later marks cover earlier ones. */
public non-sealed interface Panel2D extends Panel {
  /**
   * The height of the plot area over its width, if that is fixed. Back ends shrink the area to it.
   */
  OptionalDouble ratio();

  /** The rings and spokes that are drawn in place of the x and y axes, if the panel is polar. */
  Optional<PolarGrid> polarGrid();
}
