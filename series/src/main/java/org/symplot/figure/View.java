package org.symplot.figure;

import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;
import org.symplot.scene.Size;

/** What a figure has fixed before its series are sampled. */
public final class View {
  private final Size size;
  private final Map<Channel, Hints> channels;
  private final Optional<Limits> sharedRange;
  private final Map<String, Double> parameters;

  private View(
      Size size,
      Map<Channel, Hints> channels,
      Optional<Limits> sharedRange,
      Map<String, Double> parameters) {
    this.size = size;
    this.channels = channels;
    this.sharedRange = sharedRange;
    this.parameters = parameters;
  }

  /** A view of this size with linear scales, and without limits or parameters. */
  public static View of(Size size) {
    return new View(size, Map.of(), Optional.empty(), Map.of());
  }

  /** With the limits of one channel fixed. */
  public View withLimits(Channel channel, Limits fixed) {
    return with(channel, hints(channel).withLimits(Optional.of(fixed)));
  }

  /** With the limits of one channel open. */
  public View withoutLimits(Channel channel) {
    return with(channel, hints(channel).withLimits(Optional.empty()));
  }

  /** With the scale of one channel changed. */
  public View withScale(Channel channel, Scale scale) {
    return with(channel, hints(channel).withScale(scale));
  }

  /** With these values of parameters in place of the present ones. */
  public View withParameters(Map<String, Double> values) {
    return new View(size, channels, sharedRange, Map.copyOf(values));
  }

  /** With a shared range that covers this one too. */
  View spanning(Limits wanted) {
    Limits old = sharedRange.orElse(wanted);
    Limits span =
        new Limits(Math.min(old.low(), wanted.low()), Math.max(old.high(), wanted.high()));
    return new View(size, channels, Optional.of(span), parameters);
  }

  /** The values that the figure gives to the series' own {@link Series#parameters}. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** The scale of a channel: linear, unless the figure sets another. */
  public Scale scale(Channel channel) {
    return hints(channel).scale().orElse(Scale.LINEAR);
  }

  /** The span of every {@link Series#naturalRange} in the figure. */
  public Optional<Limits> sharedRange() {
    return sharedRange;
  }

  /** The pixels of the series' own panel, which the plotting area stays within. */
  public Size size() {
    return size;
  }

  /** The limits of a channel, if the figure fixes them. */
  public Optional<Limits> limits(Channel channel) {
    return hints(channel).limits();
  }

  /** Whether a series would be told the same by both. */
  boolean sameAs(View other) {
    return size.equals(other.size)
        && channels.equals(other.channels)
        && sharedRange.equals(other.sharedRange)
        && parameters.equals(other.parameters);
  }

  private Hints hints(Channel channel) {
    return channels.getOrDefault(channel, Hints.NONE);
  }

  private View with(Channel channel, Hints changed) {
    return new View(size, Settings.put(channels, channel, changed), sharedRange, parameters);
  }
}
