package org.symplot.backend.java2d.internal;

import java.awt.geom.Rectangle2D;
import org.symplot.scene.Panel;

/** Draws the axes and marks of a panel. */
@FunctionalInterface
public interface PanelPainter {
  /**
   * Draws within an area, and returns the rectangle that colour bars should stand to the right of.
   */
  Rectangle2D paint(Panel panel, Canvas canvas, Rectangle2D area);
}
