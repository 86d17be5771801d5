package org.symplot.backend.jfreechart.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Typefaces;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.mark.Colour;
import org.symplot.scene.Axis;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/** A JFreeChart axis that takes its limits, mapping and ticks from the scene. */
@SuppressWarnings("serial") // It lives for one drawing and is never serialised.
final class SceneAxis extends NumberAxis {
  /** From the edge of the plot to the tick labels. */
  static final double LABEL_OFFSET = 8;

  private final Axis axis;
  private final Canvas canvas;

  SceneAxis(Axis axis, Canvas canvas) {
    this.axis = axis;
    this.canvas = canvas;
    setRange(axis.limits().low(), axis.limits().high());
    setAxisLineVisible(false);
    setTickLabelsVisible(false);
    setTickMarksVisible(false);
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double fraction = axis.fraction(value);
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getX() + fraction * area.getWidth()
        : area.getMaxY() - fraction * area.getHeight();
  }

  /** The scene's ticks are drawn by {@link #drawRules}. */
  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return List.of();
  }

  /** Leaves a tick unlabelled if its label would run into the one before. */
  private void drawLabels(Rectangle2D area, RectangleEdge edge) {
    boolean level = RectangleEdge.isTopOrBottom(edge);
    Theme theme = canvas.theme();
    double free = Double.NEGATIVE_INFINITY;
    for (Tick tick : axis.ticks()) {
      Words words = Words.of(tick.label(), Typefaces.regular(theme.tickSize()));
      double half = level ? words.width() / 2 + 3 : words.height() / 2;
      double position = axis.fraction(tick.value()) * (level ? area.getWidth() : area.getHeight());
      if (position - half >= free) {
        free = position + half;
        double at = valueToJava2D(tick.value(), area, edge);
        words.draw(
            canvas,
            level ? at - words.width() / 2 : area.getX() - LABEL_OFFSET - words.width(),
            level ? area.getMaxY() + LABEL_OFFSET - 1 : at - words.height() / 2,
            theme.quietInk());
      }
    }
  }

  /** Draws the axis line and tick marks on whole pixels; JFreeChart's own would straddle them. */
  void drawRules(Rectangle2D area, RectangleEdge edge) {
    Colour colour = canvas.theme().axis();
    double left = canvas.crisp(area.getX());
    double bottom = canvas.crisp(area.getMaxY());
    boolean level = RectangleEdge.isTopOrBottom(edge);
    canvas.rule(left, bottom, level ? area.getMaxX() : left, level ? bottom : area.getY(), colour);
    axis.minorTicks().forEach(value -> across(value, area, edge, -2.5, colour));
    axis.ticks().forEach(tick -> across(tick.value(), area, edge, -4, colour));
    if (axis.isLabelled()) {
      drawLabels(area, edge);
    }
  }

  void drawGrid(Rectangle2D area, RectangleEdge edge, boolean minor) {
    double length = RectangleEdge.isTopOrBottom(edge) ? area.getHeight() : area.getWidth();
    for (double value :
        minor ? axis.minorTicks() : axis.ticks().stream().map(Tick::value).toList()) {
      across(value, area, edge, length, minor ? canvas.theme().minorGrid() : canvas.theme().grid());
    }
  }

  /** Draws from the axis into the plot, or away from it if the length is negative. */
  private void across(
      double value, Rectangle2D area, RectangleEdge edge, double length, Colour colour) {
    double at = canvas.crisp(valueToJava2D(value, area, edge));
    if (RectangleEdge.isTopOrBottom(edge)) {
      double bottom = canvas.crisp(area.getMaxY());
      canvas.rule(at, bottom, at, bottom - length, colour);
    } else {
      double left = canvas.crisp(area.getX());
      canvas.rule(left, at, left + length, at, colour);
    }
  }

  /** The painter has already made room. */
  @Override
  public AxisSpace reserveSpace(
      Graphics2D graphics,
      Plot plot,
      Rectangle2D area,
      RectangleEdge edge,
      @Nullable AxisSpace space) {
    return space == null ? new AxisSpace() : space;
  }
}
