package org.symplot.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

/** What a layer suggests, or a figure sets, for one channel. What is absent is automatic. */
record Hints(
    Optional<Label> label,
    Optional<Limits> limits,
    Optional<Scale> scale,
    Optional<List<Tick>> ticks,
    boolean degrees,
    List<Double> included) {
  static final Hints NONE =
      new Hints(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false, List.of());

  Hints withLabel(Label chosen) {
    return new Hints(Optional.of(chosen), limits, scale, ticks, degrees, included);
  }

  Hints withLimits(Optional<Limits> chosen) {
    return new Hints(label, chosen, scale, ticks, degrees, included);
  }

  Hints withScale(Scale chosen) {
    return new Hints(label, limits, Optional.of(chosen), ticks, degrees, included);
  }

  Hints withTicks(List<Tick> chosen) {
    return new Hints(label, limits, scale, Optional.of(List.copyOf(chosen)), degrees, included);
  }

  Hints inDegrees() {
    return new Hints(label, limits, scale, ticks, true, included);
  }

  Hints including(double value) {
    return or(new Hints(label, limits, scale, ticks, degrees, List.of(value)));
  }

  /** These hints, filled up from others. */
  Hints or(Hints other) {
    return new Hints(
        label.or(other::label),
        limits.or(other::limits),
        scale.or(other::scale),
        ticks.or(other::ticks),
        degrees || other.degrees,
        Stream.concat(included.stream(), other.included.stream()).toList());
  }

  /**
   * For a transformed coordinate. Ticks and units belong to the old values, so they are dropped.
   */
  Hints map(Transform transform) {
    return new Hints(
        label,
        limits.flatMap(transform::of),
        scale.filter(old -> transform.keepsPositive()),
        Optional.empty(),
        false,
        included.stream().map(transform.function()::applyAsDouble).toList());
  }
}
