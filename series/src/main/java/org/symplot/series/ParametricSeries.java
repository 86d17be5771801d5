package org.symplot.series;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Values;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * The path of a point in the plane or in space. In the plane it asks for equal units on both axes,
 * unless one side would be over three times the other. Immutable: each option returns a new series.
 */
public final class ParametricSeries extends CurveSeries<ParametricSeries> {
  private static final double MOST_OBLONG = 3;

  private ParametricSeries(Trace trace, Look look) {
    super(trace, look);
  }

  /** With two or three formulas in the range's variable as coordinates. */
  public static ParametricSeries of(List<Expr> coordinates, Range range) {
    return of(Definition.of(coordinates, range.variable()), range);
  }

  /** In the plane, with Java functions. They return NaN where they have no value. */
  public static ParametricSeries of(DoubleUnaryOperator x, DoubleUnaryOperator y, Range range) {
    return of(Definition.ofLambdas(range.variable(), x, y), range);
  }

  /** In space, with Java functions. */
  public static ParametricSeries of(
      DoubleUnaryOperator x, DoubleUnaryOperator y, DoubleUnaryOperator z, Range range) {
    return of(Definition.ofLambdas(range.variable(), x, y, z), range);
  }

  private static ParametricSeries of(Definition coordinates, Range range) {
    if (coordinates.outputs() < 2 || coordinates.outputs() > 3) {
      throw new InputException(
          "The number of coordinates is " + coordinates.outputs() + ". Give a curve 2 or 3.");
    }
    return new ParametricSeries(Trace.of(coordinates, range), Look.of(coordinates.label()));
  }

  @Override
  ParametricSeries with(Trace changed, Look changedLook) {
    return new ParametricSeries(changed, changedLook);
  }

  @Override
  Layer draw(View view) {
    int dimensions = trace.functions().outputs();
    Layer layer = withCoordinateLabels(pathLayer(view, trace.functions(), false), dimensions);
    double shape = side(layer, view, Channel.X) / side(layer, view, Channel.Y);
    boolean compact = shape <= MOST_OBLONG && shape >= 1 / MOST_OBLONG;
    return dimensions == 2 && compact && look.transforms().isEmpty()
        ? layer.withEqualAspect()
        : layer;
  }

  /** The length of an axis in the curve's units, or NaN if it has none. */
  private static double side(Layer layer, View view, Channel axis) {
    Values values = layer.marks().get(0).points().along(axis == Channel.X ? 0 : 1);
    return view.scale(axis) == Scale.LOG
        ? Double.NaN
        : view.limits(axis)
            .or(() -> layer.limits(axis))
            .map(limits -> limits.high() - limits.low())
            .orElse(values.max() - values.min());
  }
}
