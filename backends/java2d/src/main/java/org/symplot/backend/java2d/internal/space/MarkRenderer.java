package org.symplot.backend.java2d.internal.space;

import java.awt.Rectangle;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.scene.Panel3D;

/** Draws the marks of a panel in space, other than its text, with hidden parts removed. */
@FunctionalInterface
public interface MarkRenderer {
  /** Draws on these pixels of the canvas. The projection gives points. */
  void draw(Panel3D panel, Projection projection, Canvas canvas, Rectangle pixels);
}
