package org.symplot.series;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.scene.Scale;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Span;

/**
 * The options of every series in this package. Series are immutable: each option returns a new one.
 *
 * @param <S> the series' own type
 */
public abstract class StyledSeries<S extends StyledSeries<S>> implements Series {
  final Look look;

  StyledSeries(Look look) {
    this.look = look;
  }

  /** The same series with other common options. */
  abstract S with(Look changed);

  /** Samples in the series' own coordinates, before any transform. */
  abstract Layer draw(View view);

  /** With a name in place of the formula. Empty text keeps it out of the legend. */
  public final S label(String text) {
    return label(Label.of(text));
  }

  /** With a name that may have a typeset form. */
  public final S label(Label label) {
    return with(look.withLabel(label));
  }

  /** In one colour of its own, in place of the palette's or a colour map's. */
  public final S colour(Colour colour) {
    return with(look.withStyle(look.style().withColour(colour)).withColouring(Optional.empty()));
  }

  /** In a colour such as {@code "red"} or {@code "#d55e00"}; see {@link Colour#parse}. */
  public final S colour(String colour) {
    return colour(Colour.parse(colour));
  }

  /** With an opacity from 0, invisible, to 1, opaque. */
  public final S opacity(double opacity) {
    return styled(look.style().withOpacity(opacity));
  }

  /**
   * With one coordinate, or the colour value, passed through a function after sampling, as in
   * {@code transform(Channel.X, Math::toDegrees)}. The function should be continuous and monotonic.
   * The figure's limits apply to its results.
   */
  public final S transform(Channel channel, DoubleUnaryOperator function) {
    return with(look.withTransform(channel, function));
  }

  /**
   * With uncertain parameters. A line, a time response and a Bode plot get a band of ±2u, and a
   * pole-zero map and a Nyquist plot a scatter. Any other series is refused when it is drawn.
   */
  public final UncertainSeries uncertain(Tolerances tolerances) {
    return new UncertainSeries(this, tolerances);
  }

  /** What tolerances add to the layer that was drawn at their values. */
  Layer spread(View view, Layer drawn, Tolerances tolerances) {
    throw new InputException(
        "This kind of series cannot show an uncertainty. Give its parameters plain values.");
  }

  @Override
  public final Layer sample(View view) {
    View own = view;
    for (Channel channel : look.transforms().keySet()) {
      own = own.withoutLimits(channel).withScale(channel, Scale.LINEAR);
    }
    Layer layer = draw(own);
    for (Map.Entry<Channel, DoubleUnaryOperator> transform : look.transforms().entrySet()) {
      layer = layer.map(transform.getKey(), transform.getValue());
    }
    return layer;
  }

  final S styled(Style style) {
    return with(look.withStyle(style));
  }

  /** The parameters of a series of these functions and ranges, with those of its colouring. */
  final Set<String> parameters(Definition functions, Range... ranges) {
    Set<String> names = new LinkedHashSet<>(functions.parameters());
    look.colouring().ifPresent(colouring -> names.addAll(colouring.names()));
    functions.variables().forEach(names::remove);
    for (Range range : ranges) {
      names.addAll(range.parameters());
    }
    return Collections.unmodifiableSet(names);
  }

  /** A layer whose axis is a range's variable: named by it, filled by it, and with its scale. */
  static Layer along(Layer layer, Channel axis, Span span) {
    Layer named = layer.withLabel(axis, span.label()).withLimits(axis, span.limits());
    return span.logarithmic() ? named.withScale(axis, Scale.LOG) : named;
  }

  /** The kind of series and its label. */
  @Override
  public String toString() {
    return getClass().getSimpleName() + "[" + look.label().text() + "]";
  }
}
