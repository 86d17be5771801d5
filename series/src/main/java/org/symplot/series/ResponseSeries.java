package org.symplot.series;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.control.SystemSource;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.Comparison;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.StepThresholds;
import org.symplot.symbolic.lti.TimeResponse;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The response of a system over time, by simulation, by its closed form, or both. A system with
 * several inputs or outputs has a curve for each, and a discrete one is drawn as stairs. Without a
 * range, the responses in a figure run until the slowest has shown its character.
 */
public final class ResponseSeries extends StrokedSeries<ResponseSeries> {
  private enum Method {
    NUMERIC,
    SYMBOLIC,
    BOTH,
    /** Both, with their difference in a panel below. */
    COMPARED,
    /** That panel. */
    DIFFERENCE
  }

  private record Times(@Nullable Range range, int count, boolean asMarkers) {}

  /** Stands for every curve, all in one panel. */
  private static final int OVERLAID = -1;

  /** Stands for every curve, each in a panel of its own. */
  private static final int GRID = -2;

  /** The curve is the index of the only one to draw, or one of the two constants. */
  private record Shown(Method method, int curve, StepAnnotation annotation) {}

  private final SystemSource<ResponseSet> source;
  private final Times times;
  private final Shown shown;

  private ResponseSeries(SystemSource<ResponseSet> source, Times times, Shown shown, Look look) {
    super(look);
    this.source = source;
    this.times = times;
    this.shown = shown;
  }

  /** The response to a unit step. */
  public static ResponseSeries step(TransferFunction system) {
    return of(system, ResponseSet::steps);
  }

  /** The response to an impulse of unit area. */
  public static ResponseSeries impulse(TransferFunction system) {
    return of(system, g -> ResponseSet.paths("Impulse response", g, InputSignal.impulse()));
  }

  /** The response to a ramp with this slope. */
  public static ResponseSeries ramp(TransferFunction system, double slope) {
    return of(system, g -> ResponseSet.paths("Ramp response", g, InputSignal.ramp(slope)));
  }

  /** The response to a ramp whose slope is a formula in parameters. */
  public static ResponseSeries ramp(TransferFunction system, Expr slope) {
    return respond("Ramp response", system, InputSignal.of(slope.times(Expr.symbol("t"))));
  }

  /** The response from rest to a signal, at each input in turn. */
  public static ResponseSeries respond(TransferFunction system, InputSignal input) {
    return respond("Response", system, input);
  }

  private static ResponseSeries respond(String kind, TransferFunction system, InputSignal input) {
    return of(system, List.of(input), (g, given) -> ResponseSet.paths(kind, g, given.get(0)));
  }

  /** The outputs with all inputs driven at once, from rest or from an initial state. */
  public static ResponseSeries respond(
      TransferFunction system, List<InputSignal> inputs, double... initialState) {
    double[] state = initialState.clone();
    return of(
        system,
        inputs,
        (g, given) -> ResponseSet.numbered("Response", "y", g.respond(given, state)));
  }

  /** The outputs of a system in state space, from an initial state and without input. */
  public static ResponseSeries initial(TransferFunction system, double... initialState) {
    double[] state = initialState.clone();
    return of(system, g -> ResponseSet.numbered("Free response", "y", g.initial(state)));
  }

  /** The states of a system in state space, with a signal for each input or with none. */
  public static ResponseSeries states(
      TransferFunction system, List<InputSignal> inputs, double... initialState) {
    double[] state = initialState.clone();
    return of(
        system, inputs, (g, given) -> ResponseSet.numbered("State", "x", g.states(given, state)));
  }

  private static ResponseSeries of(
      TransferFunction system, Function<TransferFunction, ResponseSet> experiment) {
    return of(system, List.of(), (g, none) -> experiment.apply(g));
  }

  private static ResponseSeries of(
      TransferFunction system,
      List<InputSignal> inputs,
      BiFunction<TransferFunction, List<InputSignal>, ResponseSet> experiment) {
    List<InputSignal> signals = List.copyOf(inputs);
    SystemSource<ResponseSet> source =
        new SystemSource<>(
            system,
            signals.stream().flatMap(signal -> signal.parameters().stream()).toList(),
            (g, values) ->
                experiment.apply(
                    g, signals.stream().map(signal -> signal.substitute(values)).toList()));
    Label label = source.at(Map.of()).responses().size() > 1 ? Label.NONE : source.label();
    return new ResponseSeries(
        source,
        new Times(null, Sampling.AUTOMATIC, false),
        new Shown(Method.NUMERIC, OVERLAID, StepAnnotation.NONE),
        Look.of(label, Style.DEFAULT.withMarker(Marker.HOLLOW_CIRCLE)));
  }

  /** The numbers and the closed form behind each curve, with any parameters left open. */
  public List<TimeResponse> responses() {
    return source.at(Map.of()).responses();
  }

  /** What tells each curve from the others, such as "y2 from u1"; empty text if there is one. */
  public List<String> names() {
    return source.at(Map.of()).names();
  }

  /** The real part, for a system with complex coefficients. */
  public ResponseSeries realPart() {
    return new ResponseSeries(
        source.map(set -> set.part("real part", TimeResponse::realPart)), times, shown, look);
  }

  /** The imaginary part, for a system with complex coefficients. */
  public ResponseSeries imaginaryPart() {
    return new ResponseSeries(
        source.map(set -> set.part("imaginary part", TimeResponse::imaginaryPart)),
        times,
        shown,
        look);
  }

  /** From the closed form rather than by simulation. */
  public ResponseSeries symbolic() {
    return by(Method.SYMBOLIC, shown.curve);
  }

  /** By simulation, with the closed form dashed over it, and a warning if the two disagree. */
  public ResponseSeries both() {
    return by(Method.BOTH, shown.curve);
  }

  /** As {@link #both}, with the simulation less the closed form in a panel below. */
  public ResponseSeries difference() {
    return by(Method.COMPARED, shown.curve);
  }

  /** With each curve in a panel of its own: a row for each output and a column for each input. */
  public ResponseSeries separatePanels() {
    return by(shown.method, GRID);
  }

  /** A step response with these of its metrics marked and written out, or with all of them. */
  public ResponseSeries annotate(StepFeature... features) {
    return annotate(StepThresholds.DEFAULT, features);
  }

  /** As {@link #annotate(StepFeature...)}, with other levels for the rise and the settling band. */
  public ResponseSeries annotate(StepThresholds thresholds, StepFeature... features) {
    if (source.at(Map.of()).stepped().isEmpty()) {
      throw new InputException(
          "Only a step response has a rise, a peak and a settling time to mark. Annotate step(system).");
    }
    Set<StepFeature> chosen =
        Set.copyOf(List.of(features.length == 0 ? StepFeature.values() : features));
    Shown marked = new Shown(shown.method, shown.curve, new StepAnnotation(chosen, thresholds));
    return new ResponseSeries(source, times, marked, look);
  }

  /** Over these times. The system still starts at t = 0, wherever the range starts. */
  public ResponseSeries over(Range range) {
    return at(new Times(range, times.count, times.asMarkers));
  }

  /** Over the times from one to another, in seconds. */
  public ResponseSeries over(double from, double to) {
    return over(Range.of("t", from, to));
  }

  /** With exactly this many evenly spaced samples, from 2 to 10,000,000, in continuous time. */
  public ResponseSeries samples(int count) {
    Sampling.checkCounts(count);
    return at(new Times(times.range, count, false));
  }

  /** As this many evenly spaced markers in place of a line; in discrete time, at most so many. */
  public ResponseSeries markers(int count) {
    Sampling.checkCounts(count);
    return at(new Times(times.range, count, true));
  }

  /** Both methods for each curve, at the times that this series has in a figure of its own. */
  public List<Comparison> compare() {
    Span span = span(Optional.empty(), Map.of());
    return responses().stream().map(response -> curve(response, span).compare()).toList();
  }

  @Override
  public Optional<Limits> naturalRange(Map<String, Double> parameters) {
    return times.range == null ? Optional.of(source.at(parameters).horizon()) : Optional.empty();
  }

  @Override
  public Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>(source.parameters());
    names.addAll(times.range == null ? Set.of() : times.range.parameters());
    return Set.copyOf(names);
  }

  @Override
  public List<List<Series>> panels() {
    boolean compared = shown.method == Method.COMPARED;
    if (!compared && shown.curve != GRID) {
      return List.of();
    }
    ResponseSet set = source.at(Map.of());
    int columns = shown.curve == GRID ? set.columns() : 1;
    int count = shown.curve == GRID ? set.responses().size() : 1;
    List<List<Series>> rows = new ArrayList<>();
    for (int first = 0; first < count; first += columns) {
      for (Method method :
          compared ? List.of(Method.BOTH, Method.DIFFERENCE) : List.of(shown.method)) {
        List<Series> row = new ArrayList<>();
        for (int k = first; k < first + columns; k++) {
          row.add(by(method, shown.curve == GRID ? k : OVERLAID));
        }
        rows.add(List.copyOf(row));
      }
    }
    return List.copyOf(rows);
  }

  @Override
  ResponseSeries with(Look changed) {
    return new ResponseSeries(source, times, shown, changed);
  }

  @Override
  Layer draw(View view) {
    ResponseSet set = source.at(view.parameters());
    Optional<Limits> fixed = view.limits(Channel.X);
    Span whole = span(fixed.or(view::sharedRange), view.parameters());
    Span span = times.count == Sampling.AUTOMATIC ? fixed.map(whole::within).orElse(whole) : whole;
    boolean alone = shown.curve >= 0;
    Layer layer = Layer.of();
    for (int k = 0; k < set.responses().size(); k++) {
      if (alone && k != shown.curve) {
        continue;
      }
      ResponseCurve curve = curve(set.responses().get(k), span);
      Label label = SystemPath.qualified(look.label(), alone ? "" : set.names().get(k));
      Style style = look.style().withSlot(alone ? 0 : k);
      layer = layer.plus(Layer.of(marks(curve, label, style))).withWarnings(curve.warnings());
      if (!shown.annotation.features().isEmpty() && shown.method != Method.DIFFERENCE) {
        layer = shown.annotation.addTo(layer, set.stepped().get(k), style);
      }
    }
    if (alone && shown.method != Method.DIFFERENCE) {
      layer = layer.withTitle(Label.of(set.names().get(shown.curve)));
    }
    layer = along(layer, Channel.X, span);
    if (set.responses().get(0).timeBase().equals(TimeBase.DISCRETE)) {
      layer = layer.withLabel(Channel.X, Label.of("n", "n"));
    }
    return layer.withLabel(
        Channel.Y, shown.method == Method.DIFFERENCE ? "Numeric − symbolic" : set.kind());
  }

  @Override
  Layer spread(View view, Layer drawn, Tolerances tolerances) {
    return shown.method == Method.DIFFERENCE
        ? Layer.of()
        : ResponseBands.of(source, view, drawn, tolerances, Math.max(0, shown.curve));
  }

  private List<Mark> marks(ResponseCurve curve, Label label, Style style) {
    return switch (shown.method) {
      case NUMERIC -> curve.numeric(label, style);
      // A name that the user gave is used as it is; a formula says which method it is.
      case SYMBOLIC ->
          curve.symbolic(SystemPath.qualified(label, look.named() ? "" : "symbolic"), style);
      case BOTH, COMPARED -> curve.both(label, style);
      case DIFFERENCE -> curve.difference(style);
    };
  }

  private ResponseCurve curve(TimeResponse response, Span span) {
    return new ResponseCurve(response, span, times.count, times.asMarkers);
  }

  private Span span(Optional<Limits> offered, Map<String, Double> values) {
    if (times.range != null) {
      return times.range.span(values);
    }
    Limits limits = offered.orElseGet(() -> source.at(values).horizon());
    return new Span("t", limits.low(), limits.high(), false);
  }

  private ResponseSeries at(Times changed) {
    return new ResponseSeries(source, changed, shown, look);
  }

  private ResponseSeries by(Method method, int curve) {
    return new ResponseSeries(source, times, new Shown(method, curve, shown.annotation), look);
  }
}
