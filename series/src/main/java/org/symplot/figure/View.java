package org.symplot.figure;

import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Limits;
import org.symplot.scene.Size;

/** What a figure has fixed before its series are sampled. */
public final class View {
  private final Size size;
  private final Map<Channel, Limits> limits;
  private final Optional<Limits> sharedRange;

  private View(Size size, Map<Channel, Limits> limits, Optional<Limits> sharedRange) {
    this.sharedRange = sharedRange;
    this.size = size;
    this.limits = limits;
  }

  /** A view of this size without limits. */
  public static View of(Size size) {
    return new View(size, Map.of(), Optional.empty());
  }

  /** With the limits of one channel fixed. */
  public View withLimits(Channel channel, Limits fixed) {
    return new View(size, Settings.put(limits, channel, fixed), sharedRange);
  }

  /** With a shared range that covers this one too. */
  View spanning(Limits wanted) {
    Limits old = sharedRange.orElse(wanted);
    Limits span =
        new Limits(Math.min(old.low(), wanted.low()), Math.max(old.high(), wanted.high()));
    return new View(size, limits, Optional.of(span));
  }

  /** The span of every {@link Series#naturalRange} in the figure. */
  public Optional<Limits> sharedRange() {
    return sharedRange;
  }

  /** The picture's size, which the plotting area stays within. Unless set, it is the 2D default. */
  public Size size() {
    return size;
  }

  /** The limits of a channel, if the figure fixes them. */
  public Optional<Limits> limits(Channel channel) {
    return Optional.ofNullable(limits.get(channel));
  }
}
