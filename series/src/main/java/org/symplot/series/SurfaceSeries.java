package org.symplot.series;

import java.util.function.DoubleBinaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Style;
import org.symplot.symbolic.Expr;

/**
 * The graph of a function of two variables, coloured by height. Immutable: each option returns a
 * new series.
 */
public final class SurfaceSeries implements Series {
  private record Grid(Range x, Range y, int xCount, int yCount) {}

  private final Source source;
  private final Grid grid;
  private final Label label;
  private final Style style;

  private SurfaceSeries(Source source, Grid grid, Label label, Style style) {
    this.source = source;
    this.grid = grid;
    this.label = label;
    this.style = style;
  }

  /** The graph of a formula whose only variables are the ranges'. */
  public static SurfaceSeries of(Expr formula, Range x, Range y) {
    return of(new FormulaSource(formula, y.variable(), x.variable()), x, y);
  }

  /** The graph of a Java function of x and y. It returns NaN where it has no value. */
  public static SurfaceSeries of(DoubleBinaryOperator function, Range x, Range y) {
    return of(new LambdaSource(function), x, y);
  }

  private static SurfaceSeries of(Source source, Range x, Range y) {
    Grid automatic = new Grid(x, y, Sampling.AUTOMATIC, Sampling.AUTOMATIC);
    return new SurfaceSeries(source, automatic, source.label(), Style.DEFAULT);
  }

  /** With exactly this many evenly spaced samples of each range. */
  public SurfaceSeries samples(int count) {
    return samples(count, count);
  }

  /** With exactly this many evenly spaced samples of x and of y, 10,000,000 points at most. */
  public SurfaceSeries samples(int xCount, int yCount) {
    Sampling.checkCounts(xCount, yCount);
    return new SurfaceSeries(source, new Grid(grid.x, grid.y, xCount, yCount), label, style);
  }

  /** With a name in place of the formula. */
  public SurfaceSeries label(String text) {
    return new SurfaceSeries(source, grid, Label.of(text), style);
  }

  /** With other colours for the heights. The default is viridis. */
  public SurfaceSeries colourMap(ColourMap colours) {
    return new SurfaceSeries(source, grid, label, style.withColourMap(colours));
  }

  /** In one colour, whatever the height. */
  public SurfaceSeries colour(Colour colour) {
    return new SurfaceSeries(source, grid, label, style.withColour(colour));
  }

  @Override
  public Layer sample(View view) {
    SurfaceSampler surface =
        grid.xCount == Sampling.AUTOMATIC
            ? SurfaceSampler.automatic(
                source,
                view.limits(Channel.X).map(grid.x::within).orElse(grid.x),
                view.limits(Channel.Y).map(grid.y::within).orElse(grid.y))
            : new SurfaceSampler(source, grid.x, grid.y, grid.xCount, grid.yCount);
    MeshMark mesh = MeshMark.grid(surface.x(), surface.y(), surface.z());
    Layer layer =
        Layer.of(
                (style.colour().isPresent() ? mesh : mesh.colouredByHeight())
                    .withLabel(label)
                    .withStyle(style))
            .withWarnings(surface.warnings())
            .withLabel(Channel.X, grid.x.label())
            .withLimits(Channel.X, grid.x.limits())
            .withLabel(Channel.Y, grid.y.label())
            .withLimits(Channel.Y, grid.y.limits())
            .withLabel(Channel.Z, label);
    return surface.limits().map(limits -> layer.withLimits(Channel.Z, limits)).orElse(layer);
  }
}
