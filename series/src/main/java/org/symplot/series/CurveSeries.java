package org.symplot.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.curve.Arrowheads;
import org.symplot.series.internal.curve.Curve;
import org.symplot.series.internal.curve.CurveSampler;
import org.symplot.series.internal.curve.Gauge;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Span;

/**
 * The options of a curve that is traced by one variable. It is sampled adaptively, and broken at
 * jumps, at poles and where it has no real value.
 *
 * @param <S> the series' own type
 */
public abstract class CurveSeries<S extends CurveSeries<S>> extends ColouredSeries<S> {
  private static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);
  private static final int MOST_ARROWS = 1000;

  /** What every curve is made of. */
  record Trace(Definition functions, Range range, CurveDetail detail, int arrows) {
    static Trace of(Definition functions, Range range) {
      return new Trace(functions, range, CurveDetail.AUTOMATIC, 0);
    }

    Trace with(CurveDetail changed) {
      return new Trace(functions, range, changed, arrows);
    }
  }

  final Trace trace;

  CurveSeries(Trace trace, Look look) {
    super(look);
    this.trace = trace;
  }

  /** The same series with other common options. */
  abstract S with(Trace changed, Look changedLook);

  @Override
  final S with(Look changed) {
    return with(trace, changed);
  }

  /**
   * With exactly this many evenly spaced samples, from 2 to 10,000,000. A line that joins them
   * across a pole or a jump is warned of.
   */
  public final S samples(int count) {
    return with(trace.with(trace.detail().withCount(count, trace.detail().markers())), look);
  }

  /** As this many evenly spaced markers in place of a line. */
  public final S markers(int count) {
    return with(trace.with(trace.detail().withCount(count, true)), look);
  }

  /** With automatic samples that stay within 0.001 to 10 pixels of the curve; 0.25 by default. */
  public final S tolerance(double pixels) {
    return with(trace.with(trace.detail().withTolerance(pixels)), look);
  }

  /** With up to 1000 arrowheads that point the way in which the variable grows. */
  public final S arrows(int count) {
    if (count < 0 || count > MOST_ARROWS) {
      throw new InputException(
          "The number of arrows is " + count + ". Give one from 0 to " + MOST_ARROWS + ".");
    }
    return with(new Trace(trace.functions(), trace.range(), trace.detail(), count), look);
  }

  @Override
  public final Set<String> parameters() {
    return parameters(trace.functions(), trace.range());
  }

  /** The part of the range that a graph samples. */
  final Span sampled(View view) {
    return trace.detail().isAutomatic()
        ? trace.range().seen(view, Channel.X)
        : trace.range().span(view, Channel.X);
  }

  /** Samples one function against the variable. */
  final Curve graph(View view, Definition function) {
    return trace
        .detail()
        .sample(
            CurveSampler.graph(
                function.bind(view.parameters()),
                sampled(view),
                view.size().width(),
                List.of(Gauge.of(view, Channel.Y))),
            look);
  }

  /** Draws the first output of a curve against its variable. A second output colours it. */
  final Layer graphLayer(View view, Curve curve, Look dress) {
    Optional<double[]> colours = Stream.of(curve.values()).skip(1).findFirst();
    Layer layer =
        along(
                layer(view, curve, dress, colours, curve.variable(), curve.values()[0]),
                Channel.X,
                trace.range().span(view, Channel.X))
            .withLabel(Channel.Y, dress.label());
    return limited(layer, Channel.Y, curve.limits().get(0));
  }

  /** Samples and draws functions that are coordinates. */
  final Layer pathLayer(View view, Definition coordinates, boolean isotropic) {
    List<Channel> axes = AXES.subList(0, coordinates.outputs());
    CurveSampler sampler =
        CurveSampler.path(
            coordinates.bind(view.parameters()),
            trace.range().span(view),
            axes.stream().map(axis -> Gauge.of(view, axis)).toList());
    Curve curve = trace.detail().sample(isotropic ? sampler.isotropic() : sampler, look);
    Layer layer = layer(view, curve, look, Optional.empty(), curve.values());
    for (int axis = 0; axis < axes.size(); axis++) {
      layer = limited(layer, axes.get(axis), curve.limits().get(axis));
    }
    return layer;
  }

  /** With the axes named x, y and in space z. */
  static Layer withCoordinateLabels(Layer layer, int dimensions) {
    Layer named = layer;
    for (int axis = 0; axis < dimensions; axis++) {
      String name = Colouring.COORDINATES.get(axis);
      named = named.withLabel(AXES.get(axis), Label.of(name, name));
    }
    return named;
  }

  private static Layer limited(Layer layer, Channel axis, Optional<Limits> limits) {
    return limits.map(chosen -> layer.withLimits(axis, chosen)).orElse(layer);
  }

  private Layer layer(
      View view, Curve curve, Look dress, Optional<double[]> ownColours, double[]... coordinates) {
    double[][] inputs = {curve.variable()};
    Optional<double[]> colours =
        dress
            .colouring()
            .map(by -> by.values(view, trace.functions().variables(), inputs, coordinates))
            .or(() -> ownColours);
    Mark mark =
        dress.dress(
            trace.detail().markers()
                ? markersAt(coordinates, colours)
                : lineThrough(coordinates, colours));
    Layer plain = Layer.of(mark).withWarnings(curve.warnings());
    Layer layer =
        dress.colouring().map(by -> plain.withLabel(Channel.COLOUR, by.label())).orElse(plain);
    return trace.arrows() == 0
        ? layer
        : layer.withOverlay(frame -> Arrowheads.at(mark, Arrowheads.evenly(trace.arrows()), frame));
  }

  private static Mark lineThrough(double[][] at, Optional<double[]> colours) {
    LineMark line = at.length == 2 ? LineMark.of(at[0], at[1]) : LineMark.of(at[0], at[1], at[2]);
    return colours.map(line::colouredBy).orElse(line);
  }

  private static Mark markersAt(double[][] at, Optional<double[]> colours) {
    PointsMark points =
        at.length == 2 ? PointsMark.of(at[0], at[1]) : PointsMark.of(at[0], at[1], at[2]);
    return colours.map(points::colouredBy).orElse(points);
  }
}
