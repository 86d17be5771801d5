package org.symplot.scene;

import org.symplot.numeric.InputException;

/** The size of a picture in pixels. */
public record Size(int width, int height) {
  private static final int MIN_SIDE = 100;
  private static final int MAX_SIDE = 16_000;
  private static final long MAX_PIXELS = 64_000_000;

  /** Refuses a side outside 100 to 16000 pixels, and more than 64 million pixels in all. */
  public Size {
    if (Math.min(width, height) < MIN_SIDE
        || Math.max(width, height) > MAX_SIDE
        || (long) width * height > MAX_PIXELS) {
      throw new InputException(
          "A figure cannot be "
              + width
              + " by "
              + height
              + " pixels. Keep each side from "
              + MIN_SIDE
              + " to "
              + MAX_SIDE
              + ", and the whole within "
              + MAX_PIXELS
              + " pixels.");
    }
  }

  /**
   * Pixels per point. A larger picture is mostly a sharper one: the page stays near 800 by 500
   * points, and is never below 400 by 250.
   */
  public double scale() {
    return scale(800, 500);
  }

  /**
   * Pixels per point for a page that stays near this many points, and never has less than half of
   * either side.
   */
  public double scale(double pageWidth, double pageHeight) {
    double halves = Math.round(2 * Math.sqrt(width * (double) height / (pageWidth * pageHeight)));
    return Math.min(Math.max(1, halves / 2), 2 * Math.min(width / pageWidth, height / pageHeight));
  }
}
