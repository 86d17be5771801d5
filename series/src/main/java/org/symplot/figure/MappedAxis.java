package org.symplot.figure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.scene.Axis;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

/** An axis, given by the functions from a value to its position and back. */
record MappedAxis(
    Label label,
    Scale scale,
    Limits limits,
    List<Tick> ticks,
    List<Double> minorTicks,
    boolean isLabelled,
    DoubleUnaryOperator toFraction,
    DoubleUnaryOperator toValue)
    implements Axis {
  /** Without a name or ticks. */
  static MappedAxis of(
      Scale scale, Limits limits, DoubleUnaryOperator toFraction, DoubleUnaryOperator toValue) {
    return new MappedAxis(
        Label.NONE, scale, limits, List.of(), List.of(), true, toFraction, toValue);
  }

  static MappedAxis of(Scale scale, Limits limits) {
    if (scale == Scale.LINEAR) {
      return of(scale, limits, limits::fraction, limits::at);
    }
    double low = limits.low();
    double span = logOfRatio(limits.high(), low);
    return of(
        scale,
        limits,
        value -> value <= 0 ? Double.NEGATIVE_INFINITY : logOfRatio(value, low) / span,
        fraction ->
            fraction == 1
                ? limits.high()
                : Math.min(
                    Double.MAX_VALUE,
                    Math.abs(fraction * span) < 1
                        ? low + low * Math.expm1(fraction * span)
                        : Math.exp(Math.log(low) + fraction * span)));
  }

  /**
   * Gives the stretches between increasing levels equal lengths, so that each gets a distinct
   * colour.
   */
  static MappedAxis stepped(Scale scale, List<Double> levels) {
    int bands = levels.size() - 1;
    IntFunction<Limits> band = index -> new Limits(levels.get(index), levels.get(index + 1));
    return of(
        scale,
        new Limits(levels.get(0), levels.get(bands)),
        value -> {
          int found = Collections.binarySearch(levels, value);
          int index = Math.max(0, Math.min(bands - 1, found < 0 ? -found - 2 : found));
          return (index + band.apply(index).fraction(value)) / bands;
        },
        fraction -> {
          int index = Math.max(0, Math.min(bands - 1, (int) (fraction * bands)));
          return band.apply(index).at(fraction * bands - index);
        });
  }

  /** Keeps its digits where the two are close, and its range where they are far apart. */
  static double logOfRatio(double value, double base) {
    return Math.abs(value - base) < base / 2
        ? Math.log1p((value - base) / base)
        : Math.log(value) - Math.log(base);
  }

  MappedAxis named(Label name, boolean shown) {
    return new MappedAxis(name, scale, limits, ticks, minorTicks, shown, toFraction, toValue);
  }

  MappedAxis withTicks(List<Tick> major, List<Double> minor) {
    List<Tick> seen =
        major.stream()
            .filter(tick -> isSeen(tick.value()))
            .sorted(Comparator.comparingDouble(Tick::value))
            .toList();
    return new MappedAxis(label, scale, limits, seen, minor, isLabelled, toFraction, toValue);
  }

  /** With the ticks that the hints give, or else those that suit its scale. */
  MappedAxis ticked(Hints hints, Ticks.Run run) {
    MappedAxis given = withTicks(hints.ticks().orElse(List.of()), List.of());
    if (!given.ticks.isEmpty() || hints.ticks().filter(List::isEmpty).isPresent()) {
      return given;
    }
    if (scale == Scale.LOG) {
      return LogTicks.addTo(this, run);
    }
    return withTicks(
        hints.degrees() ? Ticks.ofDegrees(limits, run) : Ticks.of(limits, run), List.of());
  }

  /** A tick that rounding has put just beyond a limit still counts. */
  boolean isSeen(double value) {
    return Math.abs(fraction(value) - 0.5) <= 0.5 + 1e-9;
  }

  @Override
  public double fraction(double value) {
    return toFraction.applyAsDouble(value);
  }

  @Override
  public double value(double fraction) {
    return toValue.applyAsDouble(fraction);
  }
}
