package org.symplot.series;

import static org.symplot.series.internal.control.SystemPath.qualified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Comparison;
import org.symplot.symbolic.lti.SampleTimes;
import org.symplot.symbolic.lti.TimeResponse;

/** One response at the times chosen for it, as marks and warnings. */
final class ResponseCurve {
  /** The methods may differ by this share of the peak before that is warned of. */
  private static final double AGREEMENT = 1e-6;

  /** A discrete response with no more samples than this shows each as a dot. */
  private static final int MOST_DOTS = 60;

  private final TimeResponse response;
  private final boolean asMarkers;
  private final double[] times;
  private final List<String> warnings = new ArrayList<>();

  /** With a count of samples, or {@link Sampling#AUTOMATIC}. */
  ResponseCurve(TimeResponse response, Span range, int count, boolean asMarkers) {
    this.response = response;
    this.asMarkers = asMarkers;
    if (count != Sampling.AUTOMATIC && !response.timeBase().isDiscrete()) {
      times = range.grid(count);
      return;
    }
    SampleTimes chosen = response.sampleTimes(range.low(), range.high());
    warnings.addAll(chosen.warnings());
    times = asMarkers ? thinned(chosen.times(), count) : chosen.times();
    if (!asMarkers && count != Sampling.AUTOMATIC && count != times.length) {
      warnings.add(
          "A discrete response has one point for each sample, so the number of points given has no effect. Leave it out.");
    }
  }

  Comparison compare() {
    return response.compare(times);
  }

  List<Mark> numeric(Label label, Style style) {
    warnings.addAll(response.warnings(times));
    return marks(response.numeric(times), label, style);
  }

  List<Mark> symbolic(Label label, Style style) {
    warnings.addAll(response.warnings(times));
    return marks(response.symbolic(times), label, style);
  }

  /** Dashes on a wide, pale line, so that both show and each response keeps to one colour. */
  List<Mark> both(Label label, Style style) {
    Comparison both = compare();
    warnings.addAll(response.warnings(times));
    disagreement(both).ifPresent(warnings::add);
    Style under = style.withWidth(Math.min(100, 3 * style.width())).withOpacity(0.3);
    Style over = style.withDash(Dash.DASHED).withMarker(Marker.CROSS);
    List<Mark> marks = new ArrayList<>(marks(both.numeric(), qualified(label, "numeric"), under));
    marks.addAll(marks(both.symbolic(), qualified(label, "symbolic"), over));
    return marks;
  }

  List<Mark> difference(Style style) {
    Comparison both = compare();
    double[] numeric = both.numeric();
    double[] symbolic = both.symbolic();
    double[] difference = new double[times.length];
    Arrays.setAll(difference, i -> numeric[i] - symbolic[i]);
    return marks(difference, Label.NONE, style.withWidth(Math.max(0.05, style.width() / 2)));
  }

  List<String> warnings() {
    return warnings;
  }

  private List<Mark> marks(double[] values, Label label, Style style) {
    if (asMarkers) {
      return List.of(PointsMark.of(times, values).withLabel(label).withStyle(style));
    }
    boolean discrete = response.timeBase().isDiscrete();
    Mark line =
        (discrete ? LineMark.stairs(times, values) : LineMark.of(times, values))
            .withLabel(label)
            .withStyle(style);
    if (!discrete || times.length > MOST_DOTS) {
      return List.of(line);
    }
    Style dot = style.withMarker(Marker.CIRCLE).withMarkerSize(5);
    return List.of(line, PointsMark.of(times, values).withRole(Role.GUIDE).withStyle(dot));
  }

  private static double[] thinned(double[] samples, int most) {
    int stride = Math.max(1, (samples.length - 2) / (most - 1) + 1);
    double[] kept = new double[(samples.length + stride - 1) / stride];
    Arrays.setAll(kept, i -> samples[i * stride]);
    return kept;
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
}
