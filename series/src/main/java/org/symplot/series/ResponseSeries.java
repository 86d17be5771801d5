package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.symbolic.lti.Comparison;
import org.symplot.symbolic.lti.SampleTimes;
import org.symplot.symbolic.lti.TimeResponse;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The response of a system over time, by simulation, by its closed form, or both. Without a range,
 * the responses in a figure run until the slowest has shown its character. Immutable: each option
 * returns a new series.
 */
public final class ResponseSeries implements Series {
  /** The methods may differ by this share of the peak before that is warned of. */
  private static final double AGREEMENT = 1e-6;

  private enum Method {
    NUMERIC,
    SYMBOLIC,
    BOTH
  }

  private record Times(@Nullable Range range, int count, boolean asMarkers) {}

  private final TimeResponse response;
  private final String kind;
  private final Method method;
  private final Times times;
  private final Label label;
  private final Style style;

  private ResponseSeries(
      TimeResponse response, String kind, Method method, Times times, Label label, Style style) {
    this.response = response;
    this.kind = kind;
    this.method = method;
    this.times = times;
    this.label = label;
    this.style = style;
  }

  /** The response to a unit step. */
  public static ResponseSeries step(TransferFunction system) {
    return of(system, system.step(), "Step response");
  }

  /** The response to a unit impulse. */
  public static ResponseSeries impulse(TransferFunction system) {
    return of(system, system.impulse(), "Impulse response");
  }

  /** The response to a ramp of unit slope. */
  public static ResponseSeries ramp(TransferFunction system) {
    return of(system, system.ramp(), "Ramp response");
  }

  private static ResponseSeries of(TransferFunction system, TimeResponse response, String kind) {
    return new ResponseSeries(
        response,
        kind,
        Method.NUMERIC,
        new Times(null, Sampling.AUTOMATIC, false),
        Label.of(system.toString(), system.toLatex()),
        Style.DEFAULT.withMarker(Marker.HOLLOW_CIRCLE));
  }

  /** The numbers and the closed form behind the curve. */
  public TimeResponse response() {
    return response;
  }

  /** From the closed form rather than by simulation. */
  public ResponseSeries symbolic() {
    return new ResponseSeries(response, kind, Method.SYMBOLIC, times, label, style);
  }

  /** By simulation, with the closed form dashed over it, and a warning if the two disagree. */
  public ResponseSeries both() {
    return new ResponseSeries(response, kind, Method.BOTH, times, label, style);
  }

  /** Over these times. The system starts from rest at t = 0, wherever the range starts. */
  public ResponseSeries over(Range range) {
    return with(new Times(range, times.count, times.asMarkers));
  }

  /** With exactly this many evenly spaced samples, from 2 to 10,000,000. */
  public ResponseSeries samples(int count) {
    Sampling.checkCounts(count);
    return with(new Times(times.range, count, false));
  }

  /** As this many evenly spaced markers in place of a line. */
  public ResponseSeries markers(int count) {
    Sampling.checkCounts(count);
    return with(new Times(times.range, count, true));
  }

  /** With a name in place of the system's formula. */
  public ResponseSeries label(String text) {
    return new ResponseSeries(response, kind, method, times, Label.of(text), style);
  }

  /** With a colour of its own in place of the palette's. */
  public ResponseSeries colour(Colour colour) {
    return with(style.withColour(colour));
  }

  /** With another width, in points. The default is 2. */
  public ResponseSeries width(double width) {
    return with(style.withWidth(width));
  }

  /** With a pattern. */
  public ResponseSeries dash(Dash dash) {
    return with(style.withDash(dash));
  }

  /** Both methods at the times that this series has in a figure of its own. */
  public Comparison compare() {
    return response.compare(times(range(Optional.empty()), new ArrayList<>()));
  }

  @Override
  public Optional<Limits> naturalRange() {
    return times.range == null ? Optional.of(new Limits(0, response.horizon())) : Optional.empty();
  }

  @Override
  public Layer sample(View view) {
    Optional<Limits> fixed = view.limits(Channel.X);
    Range whole = range(fixed.or(view::sharedRange));
    Range range =
        times.count == Sampling.AUTOMATIC ? fixed.map(whole::within).orElse(whole) : whole;
    List<String> warnings = new ArrayList<>(response.warnings());
    double[] t = times(range, warnings);
    List<Mark> marks = new ArrayList<>();
    if (method == Method.BOTH) {
      Comparison both = response.compare(t);
      marks.add(mark(t, both.numeric(), "numeric", underlay(), warnings));
      marks.add(
          mark(
              t,
              both.symbolic(),
              "symbolic",
              style.withDash(Dash.DASHED).withMarker(Marker.CROSS),
              warnings));
      disagreement(both).ifPresent(warnings::add);
    } else if (method == Method.SYMBOLIC) {
      marks.add(mark(t, response.symbolic(t), "symbolic", style, warnings));
    } else {
      marks.add(mark(t, response.numeric(t), "", style, warnings));
    }
    return Layer.of(marks)
        .withWarnings(warnings.stream().distinct().toList())
        .withLabel(Channel.X, range.label())
        .withLimits(Channel.X, range.limits())
        .withLabel(Channel.Y, kind);
  }

  private Range range(Optional<Limits> offered) {
    if (times.range != null) {
      return times.range;
    }
    Limits limits = offered.orElseGet(() -> new Limits(0, response.horizon()));
    return Range.of("t", limits.low(), limits.high());
  }

  private double[] times(Range range, List<String> warnings) {
    if (times.count != Sampling.AUTOMATIC) {
      return range.grid(times.count);
    }
    SampleTimes chosen = response.sampleTimes(range.low(), range.high());
    warnings.addAll(chosen.warnings());
    return chosen.times();
  }

  /** Wide and pale, so that the dashes show on it and each system keeps to one colour. */
  private Style underlay() {
    return style.withWidth(Math.min(100, 3 * style.width())).withOpacity(0.3);
  }

  private Mark mark(double[] t, double[] y, String how, Style look, List<String> warnings) {
    if (times.count != Sampling.AUTOMATIC && !Arrays.stream(y).allMatch(Double::isFinite)) {
      warnings.add(
          "The response overflows double precision, which leaves a gap. Shorten the range.");
    }
    Label name =
        how.isEmpty() ? label : Label.of(label.isEmpty() ? how : label.text() + " (" + how + ")");
    return (times.asMarkers ? PointsMark.of(t, y) : LineMark.of(t, y))
        .withLabel(name)
        .withStyle(look);
  }

  private static Optional<String> disagreement(Comparison both) {
    double peak =
        Arrays.stream(both.symbolic()).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    if (!(both.largestDifference() > AGREEMENT * peak)) {
      return Optional.empty();
    }
    return Optional.of(
        ("The two methods differ by " + Sampling.brief(both.largestDifference()))
            + (" at t = " + Sampling.brief(both.timeOfLargestDifference()))
            + ". Trust the symbolic one, which is computed with as many digits as it needs.");
  }

  private ResponseSeries with(Times changed) {
    return new ResponseSeries(response, kind, method, changed, label, style);
  }

  private ResponseSeries with(Style changed) {
    return new ResponseSeries(response, kind, method, times, label, changed);
  }
}
