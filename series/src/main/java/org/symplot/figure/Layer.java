package org.symplot.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;

/**
 * What a series yields: marks, warnings, and suggestions that the figure's own settings override.
 */
public final class Layer {
  private final List<Mark> marks;
  private final List<String> warnings;
  private final Map<Channel, Label> labels;
  private final Map<Channel, Limits> limits;

  private Layer(
      List<Mark> marks,
      List<String> warnings,
      Map<Channel, Label> labels,
      Map<Channel, Limits> limits) {
    this.marks = marks;
    this.warnings = warnings;
    this.labels = labels;
    this.limits = limits;
  }

  /** These marks, in drawing order. */
  public static Layer of(Mark... marks) {
    return of(List.of(marks));
  }

  /** These marks, in drawing order. */
  public static Layer of(List<? extends Mark> marks) {
    return new Layer(List.copyOf(marks), List.of(), Map.of(), Map.of());
  }

  /** With further warnings, each giving a cause and a remedy. */
  public Layer withWarnings(List<String> more) {
    return new Layer(
        marks, Stream.concat(warnings.stream(), more.stream()).toList(), labels, limits);
  }

  /** Suggests a name for an axis or the colour bar. */
  public Layer withLabel(Channel channel, Label label) {
    return new Layer(marks, warnings, Settings.put(labels, channel, label), limits);
  }

  /** Suggests a name in plain text. */
  public Layer withLabel(Channel channel, String text) {
    return withLabel(channel, Label.of(text));
  }

  /** Suggests limits to stand in for the extent of the marks. No margin is added to them. */
  public Layer withLimits(Channel channel, Limits suggested) {
    return new Layer(marks, warnings, labels, Settings.put(limits, channel, suggested));
  }

  /** The marks, in drawing order. */
  public List<Mark> marks() {
    return marks;
  }

  /** The warnings. */
  public List<String> warnings() {
    return warnings;
  }

  /** The suggested name of a channel. */
  public Optional<Label> label(Channel channel) {
    return Optional.ofNullable(labels.get(channel));
  }

  /** The suggested limits of a channel. */
  public Optional<Limits> limits(Channel channel) {
    return Optional.ofNullable(limits.get(channel));
  }
}
