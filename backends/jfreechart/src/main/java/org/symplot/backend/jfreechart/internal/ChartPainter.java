package org.symplot.backend.jfreechart.internal;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.Typefaces;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;
import org.symplot.symbolic.lti.Margins;

/** Measures the axes' labels, and draws a plot with them around it. */
final class ChartPainter implements PanelPainter {
  private static final double NAME_GAP = 7;
  private static final double SMALLEST = 20;

  private final Consumer<JFreeChart> customiser;

  ChartPainter(Consumer<JFreeChart> customiser) {
    this.customiser = customiser;
  }

  @Override
  public Margins margins(Panel panel, Canvas canvas, double width, double height) {
    if (!panel.showsAxes()) {
      return new Margins(4, 4, 4, 4);
    }
    Theme theme = canvas.theme();
    Axis x = panel.axes().get(0);
    Axis y = panel.axes().get(1);
    boolean polar = ((Panel2D) panel).polarGrid().isPresent();
    int lines = height < 250 ? 1 : 2;
    double top = polar ? PolarPainter.ABOVE : theme.tickSize() / 2;
    double bottom =
        x.isLabelled()
            ? belowPlot(panel, theme)
                + room(name(x, theme, 0.75 * width, lines).height(), NAME_GAP / 2)
            : top;
    double left =
        besidePlot(panel, theme)
            + room(yNameWidth(y, name(y, theme, height - top - bottom, lines)), NAME_GAP + 2);
    double right = polar ? PolarPainter.BESIDE : panel.colourBars().isEmpty() ? 6 : 0;
    for (Tick tick : x.ticks()) {
      double half = width(tick, theme) / 2;
      double fraction = x.fraction(tick.value());
      left = Math.max(left, half - fraction * (width - left - right));
      right = Math.max(right, half - 6 - (1 - fraction) * (width - left - right));
    }
    return new Margins(left, top, right, bottom);
  }

  @Override
  public Painted paint(Panel panel, Canvas canvas, Rectangle2D area, Margins margins) {
    if (area.getWidth() < SMALLEST || area.getHeight() < SMALLEST) {
      throw new InputException("The labels leave no room for the plot. Make the figure larger.");
    }
    Panel2D plane = (Panel2D) panel;
    Rectangle2D data = fitted(area, plane.ratio(), canvas);
    Optional<PolarPainter> polar =
        plane.polarGrid().map(grid -> new PolarPainter(plane, grid, canvas, data));
    polar.ifPresent(PolarPainter::drawGrid);
    JFreeChart chart = new JFreeChart(null, null, new MarkPlot(plane, canvas, data), false);
    customiser.accept(chart);
    chart.getPlot().draw(canvas.graphics(), data.getBounds2D(), null, null, null);
    if (panel.showsAxes()) {
      polar.ifPresent(PolarPainter::drawLabels);
      drawNames(panel, canvas, data, margins);
    }
    double beside = polar.isPresent() && panel.showsAxes() ? PolarPainter.BESIDE : 0;
    return new Painted(
        data,
        new Rectangle2D.Double(
            data.getX(), data.getY(), data.getWidth() + beside, data.getHeight()),
        data.getY() - area.getY());
  }

  /** The largest rectangle of a shape in the middle of an area, on whole pixels. */
  private static Rectangle2D fitted(Rectangle2D area, OptionalDouble ratio, Canvas canvas) {
    Rectangle box = canvas.pixels(area);
    double width = box.width;
    double height = box.height;
    if (ratio.isPresent()) {
      // The shorter side is rounded first, so that the longer one is out by half a pixel at most.
      double shape = ratio.getAsDouble();
      if (shape <= 1) {
        height = Math.max(1, Math.floor(Math.min(height, width * shape)));
        width = Math.min(width, Math.rint(height / shape));
      } else {
        width = Math.max(1, Math.floor(Math.min(width, height / shape)));
        height = Math.min(height, Math.rint(width * shape));
      }
    }
    double scale = canvas.scale();
    return new Rectangle2D.Double(
        (box.x + Math.floor((box.width - width) / 2)) / scale,
        (box.y + Math.floor((box.height - height) / 2)) / scale,
        width / scale,
        height / scale);
  }

  /** The name of y stands at the outer edge of the margin, so that those of a column line up. */
  private static void drawNames(Panel panel, Canvas canvas, Rectangle2D data, Margins margins) {
    Theme theme = canvas.theme();
    Axis x = panel.axes().get(0);
    Axis y = panel.axes().get(1);
    double line = 1.3 * theme.labelSize();
    if (x.isLabelled()) {
      double offset = belowPlot(panel, theme) + NAME_GAP / 2;
      Words name =
          name(
              x,
              theme,
              Math.max(data.getWidth(), 0.75 * (data.getWidth() + margins.left())),
              margins.bottom() - offset > 1.9 * line ? 2 : 1);
      name.drawCentred(
          canvas, data.getCenterX(), data.getMaxY() + offset + name.height() / 2, 0, theme.ink());
    }
    Words name =
        name(
            y,
            theme,
            data.getHeight(),
            margins.left() - besidePlot(panel, theme) - NAME_GAP > 1.9 * line ? 2 : 1);
    name.drawCentred(
        canvas,
        data.getX() - margins.left() + yNameWidth(y, name) / 2,
        data.getCenterY(),
        isUpright(y) ? 0 : -Math.PI / 2,
        theme.ink());
  }

  private static double belowPlot(Panel panel, Theme theme) {
    return ((Panel2D) panel).polarGrid().isPresent()
        ? PolarPainter.ABOVE
        : SceneAxis.LABEL_OFFSET + 1.3 * theme.tickSize();
  }

  private static double besidePlot(Panel panel, Theme theme) {
    return ((Panel2D) panel).polarGrid().isPresent()
        ? PolarPainter.BESIDE
        : SceneAxis.LABEL_OFFSET
            + panel.axes().get(1).ticks().stream()
                .mapToDouble(tick -> width(tick, theme))
                .max()
                .orElse(0);
  }

  private static Words name(Axis axis, Theme theme, double length, int lines) {
    return Words.wrapped(axis.label(), Typefaces.regular(theme.labelSize()), length, lines);
  }

  private static double width(Tick tick, Theme theme) {
    return Words.of(tick.label(), Typefaces.regular(theme.tickSize())).width();
  }

  private static boolean isUpright(Axis y) {
    return y.label().text().length() <= 2;
  }

  private static double yNameWidth(Axis y, Words name) {
    return isUpright(y) ? name.width() : name.height();
  }

  private static double room(double size, double gap) {
    return size > 0 ? size + gap : 0;
  }
}
