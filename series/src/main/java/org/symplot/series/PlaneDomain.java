package org.symplot.series;

import java.util.function.UnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.series.internal.plane.Effort;
import org.symplot.series.internal.plane.Field;
import org.symplot.series.internal.plane.Path;
import org.symplot.series.internal.plane.PlaneFunction;
import org.symplot.series.internal.plane.Raster;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;

/**
 * The two ranges of a plot over the plane, and how they are sampled.
 *
 * @param polar whether they are a radius and an angle, and not x and y
 */
record PlaneDomain(Range first, Range second, boolean polar, int columns, int rows) {
  /** Ranges whose lengths are within this ratio get equal units. */
  private static final double COMPARABLE = 4;

  static PlaneDomain of(Range first, Range second) {
    return new PlaneDomain(first, second, false, Sampling.AUTOMATIC, Sampling.AUTOMATIC);
  }

  PlaneDomain withSamples(int across, int up) {
    Sampling.checkCells(across, up);
    return new PlaneDomain(first, second, polar, across, up);
  }

  PlaneDomain asPolar() {
    return new PlaneDomain(first, second, true, columns, rows);
  }

  boolean isAutomatic() {
    return columns == Sampling.AUTOMATIC;
  }

  /** What is sampled of the first range. */
  Span across(View view) {
    return sampled(first, view, Channel.X);
  }

  /** What is sampled of the second range. */
  Span up(View view) {
    return sampled(second, view, Channel.Y);
  }

  private Span sampled(Range range, View view, Channel axis) {
    if (polar) {
      return range.span(view);
    }
    return isAutomatic() ? range.seen(view, axis) : range.span(view, axis);
  }

  Field field(PlaneFunction function, View view) {
    return function.over(across(view), up(view), view.parameters());
  }

  Effort effort(View view) {
    return Effort.of(view.size(), columns, rows);
  }

  /** The cells of an image: those asked for, or else cells of so many pixels. */
  Raster raster(View view, double pixels) {
    return isAutomatic() ? Raster.of(view.size(), shape(view), pixels) : new Raster(columns, rows);
  }

  /** Moves paths from the unit square to the figure's coordinates. */
  UnaryOperator<Path> placement(View view) {
    Span across = across(view);
    Span up = up(view);
    return path -> {
      Path placed = path.map((u, v) -> across.at(u), (u, v) -> up.at(v));
      return polar ? placed.map((r, t) -> r * Math.cos(t), (r, t) -> r * Math.sin(t)) : placed;
    };
  }

  /** A layer with the axes of these ranges. */
  Layer framed(Layer layer, View view) {
    if (polar) {
      Span radius = across(view);
      double reach = Math.max(-radius.low(), radius.high());
      Limits both = new Limits(-reach, reach);
      return layer.withPolarAxes().withLimits(Channel.X, both).withLimits(Channel.Y, both);
    }
    Layer wide = StyledSeries.along(layer, Channel.X, first.span(view, Channel.X));
    Layer both = StyledSeries.along(wide, Channel.Y, second.span(view, Channel.Y));
    return Double.isNaN(shape(view)) ? both : both.withEqualAspect();
  }

  /** The width over the height at equal units, or NaN if the ranges are not comparable. */
  private double shape(View view) {
    Limits x = view.limits(Channel.X).orElse(across(view).limits());
    Limits y = view.limits(Channel.Y).orElse(up(view).limits());
    double ratio = (x.high() - x.low()) / (y.high() - y.low());
    boolean linear = !across(view).logarithmic() && !up(view).logarithmic();
    return linear && ratio <= COMPARABLE && ratio >= 1 / COMPARABLE ? ratio : Double.NaN;
  }

  @Override
  public String toString() {
    return first + " and " + second;
  }
}
