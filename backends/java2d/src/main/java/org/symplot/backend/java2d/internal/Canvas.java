package org.symplot.backend.java2d.internal;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;
import org.symplot.backend.java2d.internal.print.Transcript;
import org.symplot.mark.Colour;
import org.symplot.scene.Theme;

/**
 * Something to draw on, measured in points.
 *
 * @param scale pixels per point; in a vector file, those of the images within it
 * @param transcript where a vector file collects its words
 */
public record Canvas(
    Graphics2D graphics, double scale, Theme theme, Optional<Transcript> transcript) {
  public static Canvas on(BufferedImage image, double scale, Theme theme) {
    Graphics2D graphics;
    try {
      graphics = image.createGraphics();
    } catch (AWTError e) {
      throw new IllegalStateException(
          "Java cannot reach the display. Unset DISPLAY, or run with -Djava.awt.headless=true.", e);
    }
    smooth(graphics);
    graphics.scale(scale, scale);
    return new Canvas(graphics, scale, theme, Optional.empty());
  }

  static void smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Whether shapes stay shapes, so that pixels are no short cut. */
  public boolean isVector() {
    return transcript.isPresent();
  }

  /** A thin stroke that is a whole number of pixels wide. */
  public BasicStroke hairline() {
    return new BasicStroke((float) (hairlinePixels() / scale));
  }

  /** The nearest position at which a level or upright {@link #hairline} covers whole pixels. */
  public double crisp(double position) {
    double half = hairlinePixels() / 2.0;
    return (Math.round(position * scale - half) + half) / scale;
  }

  private long hairlinePixels() {
    return Math.max(1, Math.round(0.8 * scale));
  }

  /** Draws a hairline. */
  public void rule(double x0, double y0, double x1, double y1, Colour colour) {
    graphics.setColor(Pens.colour(colour));
    graphics.setStroke(hairline());
    graphics.draw(new Line2D.Double(x0, y0, x1, y1));
  }

  /** The pixels of a rectangle given in points. */
  public Rectangle pixels(Rectangle2D area) {
    int left = (int) Math.round(area.getX() * scale);
    int top = (int) Math.round(area.getY() * scale);
    return new Rectangle(
        left,
        top,
        (int) Math.round(area.getMaxX() * scale) - left,
        (int) Math.round(area.getMaxY() * scale) - top);
  }

  /** Draws an image pixel for pixel, with its corner at a pixel. */
  public void paste(BufferedImage image, int left, int top) {
    if (isVector()) {
      graphics.drawImage(
          image, new AffineTransform(1 / scale, 0, 0, 1 / scale, left / scale, top / scale), null);
      return;
    }
    AffineTransform points = graphics.getTransform();
    graphics.setTransform(new AffineTransform());
    graphics.drawImage(image, left, top, null);
    graphics.setTransform(points);
  }

  /** The pixels behind an image of an integer type, row by row. */
  public static int[] raster(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
