package org.symplot.series;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.ColourMap;
import org.symplot.scene.Scale;
import org.symplot.series.internal.plane.Field;
import org.symplot.series.internal.plane.PlaneFunction;
import org.symplot.series.internal.plane.Raster;
import org.symplot.series.internal.plane.Spread;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;

/**
 * A function of two variables as an image, coloured by its value. Poles do not spoil the colour
 * limits. Immutable: each option returns a new series.
 */
public final class HeatMapSeries extends StyledSeries<HeatMapSeries> {
  /** The side of a cell in pixels. */
  private static final double CELL = 1.5;

  private static final int SLOW_CELLS = 72;

  private final PlaneFunction function;
  private final PlaneDomain domain;

  private HeatMapSeries(PlaneFunction function, PlaneDomain domain, Look look) {
    super(look);
    this.function = function;
    this.domain = domain;
  }

  /** The image of a formula in the ranges' variables. */
  public static HeatMapSeries of(Expr formula, Range x, Range y) {
    return of(Definition.of(List.of(formula), x.variable(), y.variable()), x, y);
  }

  /** The image of a Java function. It returns NaN where it has no value. */
  public static HeatMapSeries of(DoubleBinaryOperator function, Range x, Range y) {
    return of(Definition.ofLambdas(x.variable(), y.variable(), function), x, y);
  }

  private static HeatMapSeries of(Definition function, Range x, Range y) {
    return new HeatMapSeries(
        new PlaneFunction(function), PlaneDomain.of(x, y), Look.of(function.label()));
  }

  /** With other colours. The default is viridis. */
  public HeatMapSeries colourMap(ColourMap colours) {
    return styled(look.style().withColourMap(colours));
  }

  /** With exactly this many cells along each range, each sampled at its centre. */
  public HeatMapSeries samples(int count) {
    return samples(count, count);
  }

  /** With exactly these numbers of cells, at most 10,000,000 in all. */
  public HeatMapSeries samples(int alongX, int alongY) {
    return new HeatMapSeries(function, domain.withSamples(alongX, alongY), look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(function.definition(), domain.first(), domain.second());
  }

  @Override
  HeatMapSeries with(Look changed) {
    return new HeatMapSeries(function, domain, changed);
  }

  @Override
  Layer draw(View view) {
    Source source = function.definition().bind(view.parameters());
    Span x = domain.across(view);
    Span y = domain.up(view);
    Raster raster =
        source.isSlow() && domain.isAutomatic()
            ? new Raster(SLOW_CELLS, SLOW_CELLS)
            : domain.raster(view, CELL);
    double[] values =
        source.grid(Raster.centres(x, raster.columns()), Raster.centres(y, raster.rows()))[0];
    Field field = domain.field(function, view);
    Layer layer =
        domain
            .framed(Layer.of(raster.image(x, y, values).withStyle(look.style())), view)
            .withLabel(Channel.COLOUR, look.label())
            .withWarnings(field.warnings(true));
    return Spread.of(field, values, raster.columns(), view.scale(Channel.COLOUR) == Scale.LOG)
        .map(limits -> layer.withLimits(Channel.COLOUR, limits))
        .orElse(layer);
  }
}
