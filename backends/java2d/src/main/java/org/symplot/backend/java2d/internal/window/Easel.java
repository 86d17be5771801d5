package org.symplot.backend.java2d.internal.window;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.symplot.scene.Scene;

/** Turns scenes into pixels. */
@FunctionalInterface
public interface Easel {
  /** An image, and the plot area of each panel on it in points, in reading order. */
  record Picture(BufferedImage image, List<Rectangle2D> plots) {}

  Picture draw(Scene scene);
}
