package org.symplot.backend.jfreechart.internal;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.mark.Values;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;

/**
 * The paint of a line that is coloured by value: a texture in which a slightly wider line has been
 * laid down piece by piece. The line itself is then drawn as one path, so its edges, dashes and
 * opacity show no joints.
 */
final class LineColours {
  /** The length in pixels of a piece of one colour, unless that would make too many. */
  private static final double PIECE = 2;

  private static final double MOST_PIECES = 100_000;

  private final Rectangle plot;
  private final Trace trace;

  private LineColours(Rectangle plot, Trace trace) {
    this.plot = plot;
    this.trace = trace;
  }

  static Paint of(Mark line, ColourScale scale, Panel panel, Canvas canvas, Rectangle2D area) {
    Values values = line.colourValues().orElseThrow();
    if (values.min() == values.max()) {
      return new Color(Pens.fade(scale.argb(values.min()), line.style().opacity()), true);
    }
    LineColours colours = new LineColours(canvas.pixels(area), Trace.of(line, panel));
    // Thinning drops the values within upright stretches, so it is kept for lines that fill the
    // plot.
    if (colours.length() > PIECE * MOST_PIECES) {
      colours = new LineColours(colours.plot, colours.trace.thinned(colours.plot.width));
    }
    return colours.paint(line.style(), scale, canvas.scale());
  }

  /** Draws a line into a vector file, as a path for each stretch of about one colour. */
  static void draw(LineMark line, Panel panel, Canvas canvas, Rectangle2D area) {
    ColourScale scale = panel.colourScale(line).orElseThrow();
    LineColours colours = new LineColours(canvas.pixels(area), Trace.of(line, panel));
    Trace trace = colours.trace;
    Style style = line.style();
    Graphics2D graphics = (Graphics2D) canvas.graphics().create();
    graphics.scale(1 / canvas.scale(), 1 / canvas.scale());
    float[] dashes = Pens.line(style).getDashArray();
    for (int k = 0; dashes != null && k < dashes.length; k++) {
      dashes[k] *= (float) canvas.scale();
    }
    double travelled = 0;
    for (int start = 0, end = 1; end < trace.size(); start = end++) {
      if (Double.isNaN(colours.distance(start, end))) {
        continue;
      }
      // Round ends would overlap, and show as beads in a translucent line.
      int cap =
          style.opacity() < 1 && dashes == null ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND;
      graphics.setStroke(
          new BasicStroke(
              (float) (style.width() * canvas.scale()),
              cap,
              BasicStroke.JOIN_ROUND,
              1,
              dashes,
              (float) travelled));
      Path2D path =
          new Path2D.Double(
              new Line2D.Double(
                  colours.x(start), colours.y(start), colours.x(end), colours.y(end)));
      travelled += colours.distance(start, end);
      while (end + 1 < trace.size()
          && !Double.isNaN(trace.x(end + 1))
          && Math.abs(trace.shade(end + 1) - trace.shade(start)) < 0.01) {
        path.lineTo(colours.x(end + 1), colours.y(end + 1));
        travelled += colours.distance(end, end + 1);
        end++;
      }
      DoubleFunction<Color> colour =
          shade -> new Color(Pens.fade(0xff000000 | scale.rgb(shade), style.opacity()), true);
      if (end == start + 1 && dashes == null) {
        colours.draw(graphics, start, end, 4 * PIECE, colour);
      } else {
        graphics.setColor(colour.apply((trace.shade(start) + trace.shade(end)) / 2));
        graphics.draw(path);
      }
    }
    graphics.dispose();
  }

  private double x(int index) {
    return plot.x + trace.x(index) * plot.width;
  }

  private double y(int index) {
    return plot.getMaxY() - trace.y(index) * plot.height;
  }

  /** NaN where the pen is lifted. */
  private double distance(int from, int to) {
    return Point2D.distance(x(from), y(from), x(to), y(to));
  }

  private double length() {
    return IntStream.range(1, trace.size())
        .mapToDouble(i -> distance(i - 1, i))
        .filter(Double::isFinite)
        .sum();
  }

  private Paint paint(Style style, ColourScale scale, double pixels) {
    double width = style.width() * pixels + 2.5;
    Rectangle box = new Rectangle((int) x(1), (int) y(1), 0, 0);
    IntStream.range(1, trace.size())
        .filter(i -> !Double.isNaN(trace.x(i)))
        .forEach(i -> box.add(x(i), y(i)));
    box.grow((int) width, (int) width);
    BufferedImage texture = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = texture.createGraphics();
    graphics.translate(-box.x, -box.y);
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    double piece = Math.max(PIECE, length() / MOST_PIECES);
    int start = 0;
    for (int i = 1; i < trace.size(); i++) {
      if (Double.isNaN(distance(start, i))) {
        start = i;
      } else if (distance(start, i) > PIECE / 2
          || i + 1 == trace.size()
          || Double.isNaN(trace.x(i + 1))) {
        draw(
            graphics,
            start,
            i,
            piece,
            shade -> new Color(Pens.fade(0xff000000 | scale.rgb(shade), style.opacity()), true));
        start = i;
      }
    }
    graphics.dispose();
    return new TexturePaint(
        texture,
        new Rectangle2D.Double(
            box.x / pixels, box.y / pixels, box.width / pixels, box.height / pixels));
  }

  private void draw(
      Graphics2D graphics, int from, int to, double piece, DoubleFunction<Color> colour) {
    int pieces =
        1
            + (int)
                Math.min(
                    distance(from, to) / piece,
                    512 * Math.abs(trace.shade(to) - trace.shade(from)));
    double dx = (x(to) - x(from)) / pieces;
    double dy = (y(to) - y(from)) / pieces;
    for (int i = 0; i < pieces; i++) {
      double share = (i + 0.5) / pieces;
      graphics.setColor(colour.apply((1 - share) * trace.shade(from) + share * trace.shade(to)));
      graphics.draw(
          new Line2D.Double(
              x(from) + i * dx, y(from) + i * dy, x(from) + (i + 1) * dx, y(from) + (i + 1) * dy));
    }
  }
}
