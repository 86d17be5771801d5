package org.symplot.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.scene.Scale;
import org.symplot.series.internal.curve.Curve;
import org.symplot.series.internal.curve.EndDots;
import org.symplot.series.internal.curve.Gauge;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.analysis.internal.Trace;
import org.symplot.symbolic.solve.Propagation;

/** The graph of a function of one variable. Immutable: each option returns a new series. */
public final class LineSeries extends CurveSeries<LineSeries> {
  private static final double FILL_OPACITY = 0.25;

  private record Shape(OptionalDouble baseline, boolean steps, boolean endDots) {}

  private final Shape shape;

  private LineSeries(Trace trace, Shape shape, Look look) {
    super(trace, look);
    this.shape = shape;
  }

  /** The graph of a formula in the range's variable. */
  public static LineSeries of(Expr formula, Range range) {
    return of(Definition.of(List.of(formula), range.variable()), range);
  }

  /** The graph of a Java function. It returns NaN where it has no value. */
  public static LineSeries of(DoubleUnaryOperator function, Range range) {
    return of(Definition.ofLambdas(range.variable(), function), range);
  }

  private static LineSeries of(Definition function, Range range) {
    return new LineSeries(
        Trace.of(function, range),
        new Shape(OptionalDouble.empty(), false, true),
        Look.of(function.label()));
  }

  /** With the area between the graph and y = 0 shaded. */
  public LineSeries filled() {
    return filled(0);
  }

  /** With the area between the graph and a level shaded. */
  public LineSeries filled(double baseline) {
    if (!Double.isFinite(baseline)) {
      throw new InputException("The baseline is " + baseline + ". Give a finite number.");
    }
    return new LineSeries(
        trace, new Shape(OptionalDouble.of(baseline), shape.steps(), shape.endDots()), look);
  }

  /** As stairs through this many evenly spaced samples, each of which is held until the next. */
  public LineSeries steps(int count) {
    return new LineSeries(
        trace.with(trace.detail().withCount(count, false)),
        new Shape(shape.baseline(), true, shape.endDots()),
        look);
  }

  /**
   * With or without the dots that tell which side of a jump holds the value: filled where the graph
   * has the point, hollow where it only comes close. They are shown by default, at up to 24 places.
   */
  public LineSeries endDots(boolean shown) {
    return new LineSeries(trace, new Shape(shape.baseline(), shape.steps(), shown), look);
  }

  @Override
  LineSeries with(Trace changed, Look changedLook) {
    return new LineSeries(changed, shape, changedLook);
  }

  @Override
  Layer draw(View view) {
    Curve curve =
        shape.steps() && !trace.detail().markers()
            ? held(markers(trace.detail().count()).graph(view, trace.functions()))
            : graph(view, trace.functions());
    Layer layer = graphLayer(view, curve, look);
    if (shape.endDots()) {
      EndDots dots =
          new EndDots(trace.functions(), view.parameters(), curve, Gauge.of(view, Channel.Y));
      layer = layer.plus(Layer.of(dots.marks(look.style())));
      for (double value : dots.values()) {
        layer = layer.including(Channel.Y, value);
      }
    }
    return shape.baseline().isEmpty() ? layer : shaded(layer, view, curve);
  }

  @Override
  Layer spread(View view, Layer drawn, Tolerances tolerances) {
    Expr formula =
        trace
            .functions()
            .formulas()
            .map(all -> all.get(0))
            .orElseThrow(
                () ->
                    new InputException(
                        "A Java function has no parameters to be uncertain. Give a formula."));
    Function<double[], Tolerances.Model> model =
        x -> {
          Map<String, double[]> columns = new HashMap<>();
          view.parameters().forEach((name, value) -> columns.put(name, new double[] {value}));
          columns.put(trace.range().variable(), x);
          return Propagation.model(formula, columns, tolerances.names());
        };
    return Bands.lines(drawn).stream()
        .map(line -> Bands.along(line, trace.detail().isAutomatic(), tolerances, model, y -> y))
        .reduce(Layer.of(), Layer::plus);
  }

  private Layer shaded(Layer layer, View view, Curve curve) {
    double baseline = shape.baseline().orElseThrow();
    if (view.scale(Channel.Y) == Scale.LOG && baseline <= 0) {
      return layer.withOverlay(frame -> List.of(area(curve, frame.axis(Channel.Y).limits().low())));
    }
    return Layer.of(area(curve, baseline)).plus(layer);
  }

  private Mark area(Curve curve, double baseline) {
    double[] level = new double[curve.variable().length];
    Arrays.fill(level, baseline);
    return BandMark.between(curve.variable(), level, curve.values()[0])
        .withLabel(look.label())
        .withStyle(look.style().withOpacity(FILL_OPACITY * look.style().opacity()));
  }

  private static Curve held(Curve samples) {
    double[] x = new double[2 * samples.variable().length - 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> samples.variable()[(i + 1) / 2]);
    Arrays.setAll(y, i -> samples.values()[0][i / 2]);
    return new Curve(x, new double[][] {y}, List.of(), samples.limits(), samples.warnings());
  }
}
