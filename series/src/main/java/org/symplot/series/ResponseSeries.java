package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.Style;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Comparison;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TimeResponse;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The response of a system over time, by simulation, by its closed form, or both. A system with
 * several inputs or outputs has a curve for each. Without a range, the responses in a figure run
 * until the slowest has shown its character. Immutable: each option returns a new series.
 */
public final class ResponseSeries implements Series {
  private enum Method {
    NUMERIC,
    SYMBOLIC,
    BOTH
  }

  private record Times(@Nullable Range range, int count, boolean asMarkers) {}

  /** A name that the user gave is used as it is; the system's formula says which method it is. */
  private record Dress(Label label, boolean named, Style style) {}

  private final ResponseSet set;
  private final Method method;
  private final Times times;
  private final Dress look;

  private ResponseSeries(ResponseSet set, Method method, Times times, Dress look) {
    this.set = set;
    this.method = method;
    this.times = times;
    this.look = look;
  }

  /** The response to a unit step. */
  public static ResponseSeries step(TransferFunction system) {
    return of(system, ResponseSet.paths("Step response", system, InputSignal.step()));
  }

  /** The response to an impulse of unit area. */
  public static ResponseSeries impulse(TransferFunction system) {
    return of(system, ResponseSet.paths("Impulse response", system, InputSignal.impulse()));
  }

  /** The response to a ramp with this slope. */
  public static ResponseSeries ramp(TransferFunction system, double slope) {
    return of(system, ResponseSet.paths("Ramp response", system, InputSignal.ramp(slope)));
  }

  /** The response from rest to a signal, at each input in turn. */
  public static ResponseSeries respond(TransferFunction system, InputSignal input) {
    return of(system, ResponseSet.paths("Response", system, input));
  }

  /** The outputs with all inputs driven at once, from rest or from an initial state. */
  public static ResponseSeries respond(
      TransferFunction system, List<InputSignal> inputs, double... initialState) {
    return of(system, ResponseSet.numbered("Response", "y", system.respond(inputs, initialState)));
  }

  /** The outputs of a system in state space, from an initial state and without input. */
  public static ResponseSeries initial(TransferFunction system, double... state) {
    return of(system, ResponseSet.numbered("Free response", "y", system.initial(state)));
  }

  /** The states of a system in state space, with a signal for each input or with none. */
  public static ResponseSeries states(
      TransferFunction system, List<InputSignal> inputs, double... initialState) {
    return of(system, ResponseSet.numbered("State", "x", system.states(inputs, initialState)));
  }

  private static ResponseSeries of(TransferFunction system, ResponseSet set) {
    Label label =
        set.responses().size() > 1 ? Label.NONE : Label.of(system.toString(), system.toLatex());
    Dress plain = new Dress(label, false, Style.DEFAULT.withMarker(Marker.HOLLOW_CIRCLE));
    return new ResponseSeries(
        set, Method.NUMERIC, new Times(null, Sampling.AUTOMATIC, false), plain);
  }

  /** The numbers and the closed form behind each curve. */
  public List<TimeResponse> responses() {
    return set.responses();
  }

  /** What tells each curve from the others, such as "y2 from u1"; empty text if there is one. */
  public List<String> names() {
    return set.names();
  }

  /** The real part, for a system with complex coefficients. */
  public ResponseSeries realPart() {
    return new ResponseSeries(set.part("real part", TimeResponse::realPart), method, times, look);
  }

  /** The imaginary part, for a system with complex coefficients. */
  public ResponseSeries imaginaryPart() {
    return new ResponseSeries(
        set.part("imaginary part", TimeResponse::imaginaryPart), method, times, look);
  }

  /** From the closed form rather than by simulation. */
  public ResponseSeries symbolic() {
    return new ResponseSeries(set, Method.SYMBOLIC, times, look);
  }

  /** By simulation, with the closed form dashed over it, and a warning if the two disagree. */
  public ResponseSeries both() {
    return new ResponseSeries(set, Method.BOTH, times, look);
  }

  /** Over these times. The system still starts at t = 0, wherever the range starts. */
  public ResponseSeries over(Range range) {
    return with(new Times(range, times.count, times.asMarkers));
  }

  /** With exactly this many evenly spaced samples, from 2 to 10,000,000, in continuous time. */
  public ResponseSeries samples(int count) {
    Sampling.checkCounts(count);
    return with(new Times(times.range, count, false));
  }

  /** As this many evenly spaced markers in place of a line; in discrete time, at most so many. */
  public ResponseSeries markers(int count) {
    Sampling.checkCounts(count);
    return with(new Times(times.range, count, true));
  }

  /** With a name in place of the system's formula. */
  public ResponseSeries label(String text) {
    return new ResponseSeries(set, method, times, new Dress(Label.of(text), true, look.style));
  }

  /** With a colour of its own in place of the palette's. */
  public ResponseSeries colour(Colour colour) {
    return with(look.style.withColour(colour));
  }

  /** With another width, in points. The default is 2. */
  public ResponseSeries width(double width) {
    return with(look.style.withWidth(width));
  }

  /** With a pattern. */
  public ResponseSeries dash(Dash dash) {
    return with(look.style.withDash(dash));
  }

  /** Both methods for each curve, at the times that this series has in a figure of its own. */
  public List<Comparison> compare() {
    Span range = range(Optional.empty(), Map.of());
    return responses().stream().map(response -> curve(response, range).compare()).toList();
  }

  @Override
  public Optional<Limits> naturalRange() {
    return times.range == null ? Optional.of(horizon()) : Optional.empty();
  }

  @Override
  public Layer sample(View view) {
    Optional<Limits> fixed = view.limits(Channel.X);
    Span whole = range(fixed.or(view::sharedRange), view.parameters());
    Span range = times.count == Sampling.AUTOMATIC ? fixed.map(whole::within).orElse(whole) : whole;
    List<Mark> marks = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < responses().size(); k++) {
      ResponseCurve curve = curve(responses().get(k), range);
      Label label = ResponseCurve.qualified(look.label, names().get(k));
      Style style = look.style.withSlot(k);
      marks.addAll(
          switch (method) {
            case NUMERIC -> curve.numeric(label, style);
            case SYMBOLIC ->
                curve.symbolic(ResponseCurve.qualified(label, look.named ? "" : "symbolic"), style);
            case BOTH -> curve.both(label, style);
          });
      warnings.addAll(curve.warnings());
    }
    boolean counted = responses().get(0).timeBase().equals(TimeBase.DISCRETE);
    return Layer.of(marks)
        .withWarnings(warnings)
        .withLabel(Channel.X, counted ? Label.of("n", "n") : range.label())
        .withLimits(Channel.X, range.limits())
        .withLabel(Channel.Y, set.kind());
  }

  private ResponseCurve curve(TimeResponse response, Span range) {
    return new ResponseCurve(response, range, times.count, times.asMarkers);
  }

  private Limits horizon() {
    return new Limits(
        responses().stream().mapToDouble(TimeResponse::start).min().orElseThrow(),
        responses().stream().mapToDouble(TimeResponse::horizon).max().orElseThrow());
  }

  private Span range(Optional<Limits> offered, Map<String, Double> values) {
    if (times.range != null) {
      return times.range.span(values);
    }
    Limits limits = offered.orElseGet(this::horizon);
    return new Span("t", limits.low(), limits.high(), false);
  }

  private ResponseSeries with(Times changed) {
    return new ResponseSeries(set, method, changed, look);
  }

  private ResponseSeries with(Style changed) {
    return new ResponseSeries(set, method, times, new Dress(look.label, look.named, changed));
  }
}
