package org.symplot.backend.java2d.internal;

import java.awt.geom.Rectangle2D;
import org.symplot.scene.Panel;

/** Draws the axes and marks of one kind of panel. */
public interface PanelPainter {
  /** What labels take on each side of a plot area, in points. */
  record Margins(double left, double top, double right, double bottom) {
    public static final Margins NONE = new Margins(0, 0, 0, 0);
  }

  /**
   * The margins that a panel needs within a cell of about this size. The page may widen them to
   * line panels up.
   */
  Margins margins(Panel panel, Canvas canvas, double width, double height);

  /**
   * Where a plot went: its own area, the rectangle that colour bars should stand to the right of,
   * and how far below the area's top it starts.
   */
  record Painted(Rectangle2D plot, Rectangle2D beside, double slack) {}

  /** Draws the plot within an area and its labels in the margins around it. */
  Painted paint(Panel panel, Canvas canvas, Rectangle2D area, Margins margins);
}
