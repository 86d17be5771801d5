package org.symplot.series;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.LineMark;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;

/**
 * The graph of a function of one variable. It is sampled adaptively and broken at jumps, at poles
 * and where the function is not real. Immutable: each option returns a new series.
 */
public final class LineSeries extends StrokedSeries<LineSeries> {
  private final Definition function;
  private final Range range;
  private final int count;

  private LineSeries(Definition function, Range range, int count, Look look) {
    super(look);
    this.function = function;
    this.range = range;
    this.count = count;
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
    return new LineSeries(function, range, Sampling.AUTOMATIC, Look.of(function.label()));
  }

  /** With exactly this many evenly spaced samples, from 2 to 10,000,000. */
  public LineSeries samples(int count) {
    Sampling.checkCounts(count);
    return new LineSeries(function, range, count, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(function, range);
  }

  @Override
  LineSeries with(Look changed) {
    return new LineSeries(function, range, count, changed);
  }

  @Override
  Layer draw(View view) {
    Source source = function.bind(view.parameters());
    Span whole = range.span(view, Channel.X);
    CurveSampler.Curve curve =
        count == Sampling.AUTOMATIC
            ? new CurveSampler(source, range.seen(view, Channel.X)).adaptive(view.limits(Channel.Y))
            : new CurveSampler(source, whole).uniform(count);
    Layer layer =
        along(Layer.of(look.dress(LineMark.of(curve.x(), curve.y()))), Channel.X, whole)
            .withWarnings(curve.warnings())
            .withLabel(Channel.Y, look.label());
    return curve.limits().map(limits -> layer.withLimits(Channel.Y, limits)).orElse(layer);
  }
}
