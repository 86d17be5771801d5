package org.symplot.series;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * A radius as a function of the angle in radians, on polar axes. A negative radius lies across the
 * origin. Immutable: each option returns a new series.
 */
public final class PolarSeries extends CurveSeries<PolarSeries> {
  private final boolean cartesian;

  private PolarSeries(Trace trace, boolean cartesian, Look look) {
    super(trace, look);
    this.cartesian = cartesian;
  }

  /** With a formula in the range's variable as the radius. */
  public static PolarSeries of(Expr radius, Range angle) {
    return of(Definition.of(List.of(radius), angle.variable()), angle);
  }

  /** With a Java function as the radius. It returns NaN where it has no value. */
  public static PolarSeries of(DoubleUnaryOperator radius, Range angle) {
    return of(Definition.ofLambdas(angle.variable(), radius), angle);
  }

  private static PolarSeries of(Definition radius, Range range) {
    Expr angle = Expr.symbol(range.variable());
    Definition coordinates =
        radius.then(
            r ->
                List.of(
                    Definition.fill("a*cos(b)", r.get(0), angle),
                    Definition.fill("a*sin(b)", r.get(0), angle)));
    return new PolarSeries(Trace.of(coordinates, range), false, Look.of(radius.label()));
  }

  /** On x and y axes with equal units, in place of rings and spokes. */
  public PolarSeries cartesianAxes() {
    return new PolarSeries(trace, true, look);
  }

  @Override
  PolarSeries with(Trace changed, Look changedLook) {
    return new PolarSeries(changed, cartesian, changedLook);
  }

  @Override
  Layer draw(View view) {
    Layer layer = pathLayer(view, trace.functions(), true);
    return cartesian ? withCoordinateLabels(layer, 2).withEqualAspect() : layer.withPolarAxes();
  }
}
