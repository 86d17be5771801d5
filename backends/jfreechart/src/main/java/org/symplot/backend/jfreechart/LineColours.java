package org.symplot.backend.jfreechart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.mark.Mark;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;

/**
 * The paint of a line that is coloured by value: a texture in which a slightly wider line has been
 * laid down piece by piece. The line itself is then drawn as one path, so its edges, dashes and
 * opacity show no joints.
 */
final class LineColours {
  /** The length in pixels of a piece of one colour. */
  private static final double PIECE = 2;

  private LineColours() {}

  static Paint of(Mark line, ColourScale scale, Panel panel, Canvas canvas, Rectangle2D area) {
    double pixels = canvas.scale();
    double width = line.style().width() * pixels + 2.5;
    Outline ends =
        segments(
            line,
            scale,
            panel.axes(),
            0.5 / (pixels * Math.max(area.getWidth(), area.getHeight())));
    Rectangle box = null;
    for (int end = 0; end < ends.size(); end++) {
      ends.set(end, 0, (area.getX() + ends.get(end, 0) * area.getWidth()) * pixels);
      ends.set(end, 1, (area.getMaxY() - ends.get(end, 1) * area.getHeight()) * pixels);
      box = box == null ? new Rectangle((int) ends.get(end, 0), (int) ends.get(end, 1), 0, 0) : box;
      box.add(ends.get(end, 0), ends.get(end, 1));
    }
    if (box == null) {
      return Pens.colour(line.style());
    }
    box.grow((int) width, (int) width);
    BufferedImage texture = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = texture.createGraphics();
    graphics.translate(-box.x, -box.y);
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int end = 0; end < ends.size(); end += 2) {
      int pieces =
          (int)
              (1
                  + Math.hypot(
                          ends.get(end + 1, 0) - ends.get(end, 0),
                          ends.get(end + 1, 1) - ends.get(end, 1))
                      / PIECE);
      pieces =
          Math.min(
              pieces,
              (int) (1 + Math.min(1e6, 512 * Math.abs(ends.get(end + 1, 2) - ends.get(end, 2)))));
      for (int piece = 0; piece < pieces; piece++) {
        double from = (double) piece / pieces;
        double to = (piece + 1.0) / pieces;
        graphics.setColor(
            new Color(
                Pens.fade(
                    0xff000000 | scale.rgb(at(ends, end, 2, (from + to) / 2)),
                    line.style().opacity()),
                true));
        graphics.draw(
            new Line2D.Double(
                at(ends, end, 0, from),
                at(ends, end, 1, from),
                at(ends, end, 0, to),
                at(ends, end, 1, to)));
      }
    }
    graphics.dispose();
    return new TexturePaint(
        texture,
        new Rectangle2D.Double(
            box.x / pixels, box.y / pixels, box.width / pixels, box.height / pixels));
  }

  /**
   * The two ends of each segment in sight, with their places on the colour scale. Very short
   * segments are joined.
   */
  private static Outline segments(Mark line, ColourScale scale, List<Axis> axes, double shortest) {
    Values values = line.colourValues().orElseThrow();
    Outline ends = new Outline(2, 1);
    Outline segment = new Outline(2, 1);
    int start = 0;
    for (int i = 1; i < values.size(); i++) {
      if (line.isGap(i - 1) || line.isGap(i)) {
        start = i;
        continue;
      }
      segment.clear();
      for (int index : new int[] {start, i}) {
        segment.set(
            segment.add(line.points(), index, axes),
            2,
            Outline.fraction(scale.axis(), values.get(index)));
      }
      boolean last = i + 1 == values.size() || line.isGap(i + 1);
      if (last
          || Math.abs(segment.get(1, 0) - segment.get(0, 0))
                  + Math.abs(segment.get(1, 1) - segment.get(0, 1))
              > shortest) {
        start = i;
        if (segment.clipSegment()) {
          for (int end = 0; end < 2; end++) {
            int added = ends.add();
            for (int field = 0; field < 3; field++) {
              ends.set(added, field, segment.get(end, field));
            }
          }
        }
      }
    }
    return ends;
  }

  private static double at(Outline ends, int end, int field, double share) {
    return (1 - share) * ends.get(end, field) + share * ends.get(end + 1, field);
  }
}
