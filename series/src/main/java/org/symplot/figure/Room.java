package org.symplot.figure;

import org.symplot.scene.Size;

/**
 * A rectangle of the page, in points.
 *
 * @param scale pixels per point
 * @param elastic whether it is the whole of a page whose size is open, which a panel may fit to
 *     itself
 */
record Room(double width, double height, double scale, boolean elastic) {
  static final Room PLANE = new Room(800, 500, 2, true);
  static final Room SPACE = new Room(800, 600, 2, true);

  private static final int LEAST_PIXELS = 100;

  Room resized(double newWidth, double newHeight) {
    return new Room(newWidth, newHeight, scale, false);
  }

  Size pixels() {
    return new Size(pixels(width), pixels(height));
  }

  private int pixels(double points) {
    return (int) Math.max(LEAST_PIXELS, Math.round(points * scale));
  }
}
