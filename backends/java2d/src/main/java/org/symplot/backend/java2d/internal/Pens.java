package org.symplot.backend.java2d.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.symplot.mark.Colour;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.Style;
import org.symplot.mark.Values;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;

/** The Java 2D form of styles. */
public final class Pens {
  private Pens() {}

  public static Color colour(Colour colour) {
    return new Color(colour.rgb());
  }

  public static Color colour(Style style) {
    return new Color(argb(style), true);
  }

  /** The colour and opacity of a scene's mark. */
  public static int argb(Style style) {
    return fade(0xff000000 | style.colour().orElseThrow().rgb(), style.opacity());
  }

  public static int fade(int argb, double opacity) {
    return (int) ((argb >>> 24) * opacity + 0.5) << 24 | (argb & 0xffffff);
  }

  /**
   * The colour of each point of a panel's mark, with its opacity. A band has one point in this
   * sense.
   */
  public static IntUnaryOperator colours(Mark mark, Panel panel) {
    ColourScale scale = panel.colourScale(mark).orElse(null);
    if (scale == null) {
      int argb = argb(mark.style());
      return index -> argb;
    }
    Values values = mark.colourValues().orElseThrow();
    return index -> fade(scale.argb(values.get(index)), mark.style().opacity());
  }

  /** The colours of an image's cells, with its opacity. */
  public static int[] cells(ImageMark image, Optional<ColourScale> scale) {
    int[] cells = new int[image.columns() * image.rows()];
    Values values = image.colourValues().orElse(null);
    for (int cell = 0; cell < cells.length; cell++) {
      int argb = values == null ? image.argb(cell) : scale.orElseThrow().argb(values.get(cell));
      cells[cell] = fade(argb, image.style().opacity());
    }
    return cells;
  }

  public static BasicStroke line(Style style) {
    double[] pattern = style.dash().pattern(style.width());
    float[] dashes = new float[pattern.length];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = (float) pattern[i];
    }
    return new BasicStroke(
        (float) style.width(),
        BasicStroke.CAP_ROUND,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** The dot that stands for a line's isolated point. */
  public static Style dot(Style line) {
    return line.withMarker(Marker.CIRCLE)
        .withMarkerSize(Math.min(100, Math.max(3, 2 * line.width())));
  }

  /** Draws a marker about a point, in a colour of its own. */
  public static void drawMarker(Canvas canvas, Style style, int argb, double x, double y) {
    AffineTransform move = AffineTransform.getTranslateInstance(x, y);
    if (style.hasBackgroundFill() && !style.marker().isFilled()) {
      canvas.graphics().setColor(colour(canvas.theme().background()));
      canvas.graphics().fill(move.createTransformedShape(outline(style)));
    }
    canvas.graphics().setColor(new Color(argb, true));
    canvas.graphics().fill(move.createTransformedShape(marker(style)));
  }

  private static Shape outline(Style style) {
    double r = style.markerSize() / 2;
    return switch (style.marker()) {
      case CIRCLE, HOLLOW_CIRCLE -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
      case SQUARE, HOLLOW_SQUARE -> polygon(4, 1.25 * r, Math.PI / 4);
      case DIAMOND, HOLLOW_DIAMOND -> polygon(4, 1.25 * r, 0);
      case TRIANGLE, HOLLOW_TRIANGLE -> polygon(3, 1.35 * r, 0);
      case CROSS -> cross(0.85 * r, 0.85 * r);
      case PLUS -> cross(1.1 * r, 0);
    };
  }

  /** The area that a marker at the origin covers. */
  public static Shape marker(Style style) {
    Shape outline = outline(style);
    return style.marker().isFilled()
        ? outline
        : new BasicStroke(
                (float) (0.75 * style.width()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
            .createStrokedShape(outline);
  }

  /** A marker at the centre of a square image of even size, at so many pixels per point. */
  public static BufferedImage stamp(Style style, int argb, Canvas canvas, double scale) {
    int half = (int) Math.ceil((0.7 * style.markerSize() + 0.4 * style.width()) * scale) + 1;
    BufferedImage image = new BufferedImage(2 * half, 2 * half, BufferedImage.TYPE_INT_ARGB);
    Canvas scrap = Canvas.on(image, scale, canvas.theme());
    drawMarker(scrap, style, argb, half / scale, half / scale);
    scrap.graphics().dispose();
    return image;
  }

  private static Shape polygon(int corners, double radius, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(radius * Math.sin(turn), -radius * Math.cos(turn));
    for (int corner = 1; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      path.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }

  private static Shape cross(double x, double y) {
    Path2D path = new Path2D.Double(new Line2D.Double(-x, -y, x, y));
    path.append(new Line2D.Double(y, -x, -y, x), false);
    return path;
  }
}
