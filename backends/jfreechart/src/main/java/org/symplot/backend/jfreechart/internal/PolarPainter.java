package org.symplot.backend.jfreechart.internal;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.Typefaces;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.mark.Colour;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.scene.Panel2D;
import org.symplot.scene.PolarGrid;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/** Draws rings and spokes beneath the marks, and their labels over them. */
record PolarPainter(Panel2D panel, PolarGrid grid, Canvas canvas, Rectangle2D area) {
  /** What the labels of the spokes take around the disc, in points. */
  static final double BESIDE = 38;

  static final double ABOVE = 23;

  private static final double LABEL_GAP = 7;

  /** The disc that fills an area, grown by a distance. */
  static Shape disc(Rectangle2D area, double growth) {
    return new Ellipse2D.Double(
        area.getX() - growth,
        area.getY() - growth,
        area.getWidth() + 2 * growth,
        area.getHeight() + 2 * growth);
  }

  void drawGrid() {
    Theme theme = canvas.theme();
    if (panel.showsGrid()) {
      Colour colour = theme.grid().towards(theme.axis(), 0.12);
      for (Tick spoke : grid.spokes()) {
        Point2D end = at(spoke.value(), radius());
        canvas.rule(area.getCenterX(), area.getCenterY(), end.getX(), end.getY(), colour);
      }
      for (Tick ring : grid.radius().ticks()) {
        ring(grid.radius().fraction(ring.value()), colour);
      }
    }
    if (panel.showsAxes()) {
      ring(1, theme.axis());
    }
  }

  private void ring(double fraction, Colour colour) {
    canvas.graphics().setColor(Pens.colour(colour));
    canvas.graphics().setStroke(canvas.hairline());
    canvas.graphics().draw(disc(area, (fraction - 1) * radius()));
  }

  void drawLabels() {
    Theme theme = canvas.theme();
    Font font = Typefaces.regular(theme.tickSize());
    List<Rectangle2D> taken = new ArrayList<>();
    for (Tick spoke : grid.spokes()) {
      Words words = Words.of(spoke.label(), font);
      double angle = Math.toRadians(spoke.value());
      Point2D centre =
          at(
              spoke.value(),
              radius()
                  + LABEL_GAP
                  + Math.abs(Math.cos(angle)) * words.width() / 2
                  + Math.abs(Math.sin(angle)) * 0.4 * words.height());
      if (claim(taken, words, centre)) {
        words.drawCentred(canvas, centre.getX(), centre.getY(), 0, theme.quietInk());
      }
    }
    Style style = Style.DEFAULT.withColour(theme.quietInk()).withTextSize(theme.tickSize() - 1);
    for (Tick ring : grid.radius().ticks()) {
      Point2D centre = at(grid.labelAngle(), radius() * grid.radius().fraction(ring.value()));
      if (ring.value() > 0 && claim(taken, Words.of(ring.label(), font), centre)) {
        Words.drawMark(
            canvas,
            TextMark.of(0, 0, ring.label()).withHalo().withStyle(style),
            centre.getX(),
            centre.getY(),
            disc(area, BESIDE).getBounds2D());
      }
    }
  }

  private static boolean claim(List<Rectangle2D> taken, Words words, Point2D centre) {
    Rectangle2D box = words.around(centre.getX(), centre.getY());
    box.setRect(box.getX(), box.getY() + 2, box.getWidth(), box.getHeight() - 4);
    return taken.stream().noneMatch(box::intersects) && taken.add(box);
  }

  private double radius() {
    return area.getWidth() / 2;
  }

  private Point2D at(double degrees, double distance) {
    double angle = Math.toRadians(degrees);
    return new Point2D.Double(
        area.getCenterX() + distance * Math.cos(angle),
        area.getCenterY() - distance * Math.sin(angle));
  }
}
