package org.symplot.series.internal.curve;

import java.util.Optional;
import org.symplot.figure.Channel;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;

/**
 * The axis that shows one output of a curve.
 *
 * @param fixed the limits, unless the curve is to choose them
 * @param pixels at least the length of the axis
 */
public record Gauge(boolean logarithmic, Optional<Limits> fixed, double pixels) {
  /** One of a view's axes. */
  public static Gauge of(View view, Channel channel) {
    boolean logarithmic = view.scale(channel) == Scale.LOG;
    return new Gauge(
        logarithmic,
        view.limits(channel).filter(limits -> !logarithmic || limits.low() > 0),
        channel == Channel.X ? view.size().width() : view.size().height());
  }

  /** A value in the units in which the axis is even. It is not finite if the value has no place. */
  double place(double value) {
    return logarithmic ? Math.log(value) : value;
  }

  /** The inverse of {@link #place}. */
  double value(double place) {
    return logarithmic ? Math.min(Double.MAX_VALUE, Math.exp(Math.max(-744, place))) : place;
  }
}
