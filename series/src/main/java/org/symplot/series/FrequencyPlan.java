package org.symplot.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.Rules;
import org.symplot.series.internal.frequency.FrequencyPath;
import org.symplot.series.internal.frequency.Sweep;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;

/**
 * The frequencies at which a plot shows its system.
 *
 * @param range in the unit that is shown
 * @param linear whether equal steps are equal differences
 */
record FrequencyPlan(
    FrequencySource source, @Nullable Range range, int count, boolean hertz, boolean linear) {
  FrequencyPlan(FrequencySource source) {
    this(source, null, Sampling.AUTOMATIC, false, false);
  }

  /** The rad/s in one of the units that are shown. */
  double unit() {
    return hertz ? 2 * Math.PI : 1;
  }

  String unitName() {
    boolean samples = source.timeBase().equals(TimeBase.DISCRETE);
    return hertz ? (samples ? "cycles/sample" : "Hz") : (samples ? "rad/sample" : "rad/s");
  }

  /** A frequency in rad/s, written in the unit that is shown. */
  String describe(double frequency) {
    return Captions.number(frequency / unit()) + " " + unitName();
  }

  /** In the unit that is shown, and wide enough for some further frequencies in rad/s. */
  Optional<Limits> naturalRange(Map<String, Double> values, DoubleStream further) {
    if (range != null) {
      return Optional.empty();
    }
    Limits natural = source.naturalRange(values);
    DoubleSummaryStatistics all = further.filter(w -> w > 0 && w < 1e300).summaryStatistics();
    double low = Math.min(natural.low(), all.getMin() / 3);
    double high = Math.max(natural.high(), Math.min(3 * all.getMax(), source.nyquistFrequency()));
    return Optional.of(new Limits(linear ? 0 : low / unit(), high / unit()));
  }

  /** The frequency axis, in the unit that is shown. */
  Span axis(View view) {
    Optional<Limits> fixed = view.limits(Channel.X);
    Span span =
        given(view.parameters())
            .or(() -> fixed.or(view::sharedRange).map(this::spanning))
            .orElseGet(
                () ->
                    spanning(naturalRange(view.parameters(), DoubleStream.empty()).orElseThrow()));
    if (!linear && span.low() == 0) {
      throw new InputException(
          "A logarithmic axis cannot start at a frequency of 0. Start above it, or ask for a"
              + " linear frequency axis.");
    }
    return count == Sampling.AUTOMATIC ? fixed.map(span::within).orElse(span) : span;
  }

  /** The range that was asked for, in the unit that is shown. */
  Optional<Span> given(Map<String, Double> values) {
    return Optional.ofNullable(range).map(given -> spanning(given.span(values).limits()));
  }

  private Span spanning(Limits limits) {
    if (limits.low() < 0) {
      throw new InputException(
          "The frequencies start at " + Sampling.brief(limits.low()) + ". Give positive ones.");
    }
    return new Span("w", limits.low(), limits.high(), !linear && limits.low() > 0);
  }

  /** In rad/s. Unless it was asked to go further, it ends at the Nyquist frequency. */
  Span inRadians(Span shown) {
    double high = shown.high() * unit();
    double low = shown.low() * unit();
    double top = source.nyquistFrequency();
    return new Span(
        "w", low, range == null && low < top ? Math.min(high, top) : high, shown.logarithmic());
  }

  Sweep sweep(FrequencyPath path, Span radians, FrequencyPath.Chart chart) {
    return count == Sampling.AUTOMATIC ? path.sweep(radians, chart) : path.sweep(radians, count);
  }

  double[] shown(Sweep sweep) {
    return Arrays.stream(sweep.frequencies()).map(w -> w / unit()).toArray();
  }

  /** A layer on the frequency axis, with a line at the Nyquist frequency if that is inside. */
  Layer along(Layer layer, Span axis, Style style) {
    double top = source.nyquistFrequency() / unit();
    Layer ruled =
        top > axis.low() && top < axis.high() * (1 - 1e-9)
            ? layer.withOverlay(frame -> List.of(Rules.vertical(frame, top, style.withWidth(0.8))))
            : layer;
    return StyledSeries.along(ruled, Channel.X, axis)
        .withLabel(Channel.X, Label.of("Frequency (" + unitName() + ")"));
  }
}
