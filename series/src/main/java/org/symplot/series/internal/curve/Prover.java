package org.symplot.series.internal.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.series.internal.source.Boxes;

/**
 * What interval arithmetic proves about a stretch of a curve, in the units of its axes. The answers
 * are those of the stretch that was bounded last. Of a Java function nothing is known.
 */
final class Prover {
  final double[] low;
  final double[] high;
  private final Course course;
  private final @Nullable Boxes boxes;
  private final double[] from = new double[1];
  private final double[] to = new double[1];
  private final double[] allowed;
  private boolean known;
  private boolean empty;
  private boolean defined;
  private boolean suspect;
  private long calls;

  Prover(Course course) {
    this.course = course;
    this.boxes = course.source.intervals().orElse(null);
    this.low = new double[course.outputs];
    this.high = new double[course.outputs];
    this.allowed = new double[course.outputs];
  }

  /** Bounds the values and slopes between two positions. */
  Prover over(double a, double b) {
    return bound(a, b, true);
  }

  /** Bounds the values between a position and the next double on one side. */
  Prover beside(double t, int side) {
    return side < 0 ? bound(Math.nextDown(t), t, false) : bound(t, Math.nextUp(t), false);
  }

  private Prover bound(double a, double b, boolean slopes) {
    if (boxes == null) {
      return this;
    }
    calls++;
    from[0] = a;
    to[0] = b;
    if (slopes) {
      boxes.boundWithSlopes(from, to);
    } else {
      boxes.bound(from, to);
    }
    known = true;
    defined = true;
    empty = false;
    suspect = false;
    for (int k = 0; k < low.length; k++) {
      Enclosure y = boxes.output(k);
      Gauge gauge = course.gauges.get(k);
      boolean sinks = gauge.logarithmic() && y.low() <= 0;
      low[k] = sinks ? Double.NEGATIVE_INFINITY : gauge.place(y.low());
      high[k] = gauge.place(y.high());
      known &= y.isKnown();
      defined &= y.isDefined() && !sinks;
      suspect |= y.hasSuspectedBreak() || (sinks && y.isKnown());
      empty |= y.isEmpty() || y.low() >= Double.MAX_VALUE || y.high() <= -Double.MAX_VALUE;
      empty |= gauge.logarithmic() && y.high() <= 0;
    }
    return this;
  }

  long calls() {
    return calls;
  }

  boolean isKnown() {
    return known;
  }

  boolean isEmpty() {
    return empty;
  }

  boolean isDefined() {
    return defined;
  }

  /** Whether a jump or a pole may lie in the stretch, for a reason other than ignorance. */
  boolean mayBreak() {
    return suspect;
  }

  /** Whether a jump, a pole or a hole may. */
  boolean isSuspect() {
    return suspect || (known && !defined);
  }

  /** Whether the curve is proven to be in one piece. */
  boolean isWhole() {
    return known && defined && !suspect;
  }

  /**
   * The widths of the bounds. Over one step between doubles, they bound the errors of rounding.
   * They are zero if nothing is known.
   */
  double[] widths() {
    double[] widths = new double[low.length];
    if (known) {
      Arrays.setAll(widths, k -> high[k] - low[k]);
    }
    return widths;
  }

  /** The greatest width of the bounds, in allowances. */
  double size(Ruler ruler) {
    ruler.allowances(low, high, allowed);
    double worst = 0;
    for (int k = 0; k < low.length; k++) {
      worst = Math.max(worst, (high[k] - low[k]) / allowed[k]);
    }
    return worst;
  }

  /**
   * How far a whole stretch may stray from its chord, in allowances. A function whose slope lies
   * between m and M stays within h (M - s)(s - m)/(M - m) of a chord of width h and slope s, which
   * falls with the square of the width.
   */
  double doubt(Ruler ruler, Knot left, Knot right) {
    ruler.allowances(low, high, allowed);
    boolean upright = ruler.isUpright(left, right);
    double width = course.distance(left.t, right.t);
    double worst = 0;
    for (int k = 0; k < low.length; k++) {
      double bottom = Math.min(left.places[k], right.places[k]);
      double top = Math.max(left.places[k], right.places[k]);
      double stray = Math.max(high[k] - top, bottom - low[k]) + (upright ? 0 : top - bottom);
      double rise = right.places[k] - left.places[k];
      double over = Math.max(0, width * slope(k, 1) - rise);
      double under = Math.max(0, rise + width * slope(k, -1));
      double cone = 1 / (1 / over + 1 / under);
      worst = Math.max(worst, (cone < stray ? cone : stray) / allowed[k]);
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /** The greatest slope of an output times a sign, with the chain rule for logarithmic axes. */
  private double slope(int output, int sign) {
    if (boxes == null) {
      return Double.POSITIVE_INFINITY;
    }
    Enclosure y = boxes.output(output);
    double slope = sign > 0 ? y.slopeHigh(0) : -y.slopeLow(0);
    if (course.span.logarithmic()) {
      slope *= slope > 0 ? to[0] : from[0];
    }
    if (course.gauges.get(output).logarithmic()) {
      slope /= slope > 0 ? y.low() : y.high();
    }
    return slope;
  }
}
