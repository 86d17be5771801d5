package org.symplot.series;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Style;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;

/**
 * The graph of a function of two variables, coloured by height. Immutable: each option returns a
 * new series.
 */
public final class SurfaceSeries extends StyledSeries<SurfaceSeries> {
  private record Grid(Range x, Range y, int xCount, int yCount) {}

  private final Definition source;
  private final Grid grid;

  private SurfaceSeries(Definition source, Grid grid, Look look) {
    super(look);
    this.source = source;
    this.grid = grid;
  }

  /** The graph of a formula whose only variables are the ranges'. */
  public static SurfaceSeries of(Expr formula, Range x, Range y) {
    return of(Definition.of(List.of(formula), x.variable(), y.variable()), x, y);
  }

  /** The graph of a Java function of x and y. It returns NaN where it has no value. */
  public static SurfaceSeries of(DoubleBinaryOperator function, Range x, Range y) {
    return of(Definition.ofLambdas(x.variable(), y.variable(), function), x, y);
  }

  private static SurfaceSeries of(Definition source, Range x, Range y) {
    Grid automatic = new Grid(x, y, Sampling.AUTOMATIC, Sampling.AUTOMATIC);
    return new SurfaceSeries(source, automatic, Look.of(source.label()));
  }

  /** With exactly this many evenly spaced samples of each range. */
  public SurfaceSeries samples(int count) {
    return samples(count, count);
  }

  /** With exactly this many evenly spaced samples of x and of y, 10,000,000 points at most. */
  public SurfaceSeries samples(int xCount, int yCount) {
    Sampling.checkCounts(xCount, yCount);
    return new SurfaceSeries(source, new Grid(grid.x, grid.y, xCount, yCount), look);
  }

  /** With other colours for the heights. The default is viridis. */
  public SurfaceSeries colourMap(ColourMap colours) {
    return styled(look.style().withColourMap(colours));
  }

  @Override
  SurfaceSeries with(Look changed) {
    return new SurfaceSeries(source, grid, changed);
  }

  @Override
  Layer draw(View view) {
    Source bound = source.bind(view.parameters());
    Span x = grid.x.span(view);
    Span y = grid.y.span(view);
    Label label = look.label();
    Style style = look.style();
    SurfaceSampler surface =
        grid.xCount == Sampling.AUTOMATIC
            ? SurfaceSampler.automatic(
                bound,
                view.limits(Channel.X).map(x::within).orElse(x),
                view.limits(Channel.Y).map(y::within).orElse(y))
            : new SurfaceSampler(bound, x, y, grid.xCount, grid.yCount);
    MeshMark mesh = MeshMark.grid(surface.x(), surface.y(), surface.z());
    Layer layer =
        Layer.of(
                (style.colour().isPresent() ? mesh : mesh.colouredByHeight())
                    .withLabel(label)
                    .withStyle(style))
            .withWarnings(surface.warnings())
            .withLabel(Channel.X, x.label())
            .withLimits(Channel.X, x.limits())
            .withLabel(Channel.Y, y.label())
            .withLimits(Channel.Y, y.limits())
            .withLabel(Channel.Z, label);
    return surface.limits().map(limits -> layer.withLimits(Channel.Z, limits)).orElse(layer);
  }
}
