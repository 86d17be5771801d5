package org.symplot.series;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Style;
import org.symplot.series.internal.curve.Curve;
import org.symplot.series.internal.curve.CurveSampler;
import org.symplot.series.internal.curve.Gauge;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * The area between two graphs, which may cross. It is broken wherever either of them is. Immutable:
 * each option returns a new series.
 */
public final class BandSeries extends StyledSeries<BandSeries> {
  private static final Style SHADE = Style.DEFAULT.withOpacity(0.25);

  private final Definition edges;
  private final Range range;
  private final CurveDetail detail;

  private BandSeries(Definition edges, Range range, CurveDetail detail, Look look) {
    super(look);
    this.edges = edges;
    this.range = range;
    this.detail = detail;
  }

  /** Between two formulas in the range's variable. */
  public static BandSeries of(Expr low, Expr high, Range range) {
    return of(Definition.of(List.of(low, high), range.variable()), range);
  }

  /** Between two Java functions. They return NaN where they have no value. */
  public static BandSeries of(DoubleUnaryOperator low, DoubleUnaryOperator high, Range range) {
    return of(Definition.ofLambdas(range.variable(), low, high), range);
  }

  private static BandSeries of(Definition edges, Range range) {
    return new BandSeries(edges, range, CurveDetail.AUTOMATIC, Look.of(edges.label(), SHADE));
  }

  /** With exactly this many evenly spaced samples; see {@link CurveSeries#samples}. */
  public BandSeries samples(int count) {
    return new BandSeries(edges, range, detail.withCount(count, false), look);
  }

  /** With automatic samples of another accuracy; see {@link CurveSeries#tolerance}. */
  public BandSeries tolerance(double pixels) {
    return new BandSeries(edges, range, detail.withTolerance(pixels), look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(edges, range);
  }

  @Override
  BandSeries with(Look changed) {
    return new BandSeries(edges, range, detail, changed);
  }

  @Override
  Layer draw(View view) {
    Gauge height = Gauge.of(view, Channel.Y);
    Curve curve =
        detail.sample(
            CurveSampler.graph(
                edges.bind(view.parameters()),
                detail.isAutomatic() ? range.seen(view, Channel.X) : range.span(view, Channel.X),
                view.size().width(),
                List.of(height, height)),
            look);
    BandMark band = BandMark.between(curve.variable(), curve.values()[0], curve.values()[1]);
    Layer layer =
        along(Layer.of(look.dress(band)), Channel.X, range.span(view, Channel.X))
            .withWarnings(curve.warnings());
    return Curve.commonLimits(curve).map(both -> layer.withLimits(Channel.Y, both)).orElse(layer);
  }
}
