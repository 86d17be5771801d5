package org.symplot.series;

import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Style;
import org.symplot.symbolic.Expr;

/**
 * The graph of a function of one variable. It is sampled adaptively and broken at jumps, at poles
 * and where the function is not real. Immutable: each option returns a new series.
 */
public final class LineSeries implements Series {
  private final Source source;
  private final Range range;
  private final int count;
  private final Label label;
  private final Style style;

  private LineSeries(Source source, Range range, int count, Label label, Style style) {
    this.source = source;
    this.range = range;
    this.count = count;
    this.label = label;
    this.style = style;
  }

  /** The graph of a formula whose only variable is the range's. */
  public static LineSeries of(Expr formula, Range range) {
    return of(new FormulaSource(formula, range.variable()), range);
  }

  /** The graph of a Java function. It returns NaN where it has no value. */
  public static LineSeries of(DoubleUnaryOperator function, Range range) {
    return of(new LambdaSource((x, unused) -> function.applyAsDouble(x)), range);
  }

  private static LineSeries of(Source source, Range range) {
    return new LineSeries(source, range, Sampling.AUTOMATIC, source.label(), Style.DEFAULT);
  }

  /** With exactly this many evenly spaced samples, from 2 to 10,000,000. */
  public LineSeries samples(int count) {
    Sampling.checkCounts(count);
    return new LineSeries(source, range, count, label, style);
  }

  /** With a name in place of the formula. */
  public LineSeries label(String text) {
    return new LineSeries(source, range, count, Label.of(text), style);
  }

  /** With a colour of its own in place of the palette's. */
  public LineSeries colour(Colour colour) {
    return new LineSeries(source, range, count, label, style.withColour(colour));
  }

  /** With another width, in points. The default is 2. */
  public LineSeries width(double width) {
    return new LineSeries(source, range, count, label, style.withWidth(width));
  }

  /** With a pattern. */
  public LineSeries dash(Dash dash) {
    return new LineSeries(source, range, count, label, style.withDash(dash));
  }

  @Override
  public Layer sample(View view) {
    CurveSampler.Curve curve =
        count == Sampling.AUTOMATIC
            ? new CurveSampler(source, view.limits(Channel.X).map(range::within).orElse(range))
                .adaptive(view.limits(Channel.Y))
            : new CurveSampler(source, range).uniform(count);
    Layer layer =
        Layer.of(LineMark.of(curve.x(), curve.y()).withLabel(label).withStyle(style))
            .withWarnings(curve.warnings())
            .withLabel(Channel.X, range.label())
            .withLimits(Channel.X, range.limits())
            .withLabel(Channel.Y, label);
    return curve.limits().map(limits -> layer.withLimits(Channel.Y, limits)).orElse(layer);
  }
}
