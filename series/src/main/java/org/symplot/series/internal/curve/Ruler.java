package org.symplot.series.internal.curve;

import java.util.List;

/**
 * Measures errors in allowances. One allowance is half the tolerance: refinement may use it up, and
 * so may thinning.
 */
final class Ruler {
  /** Up to this share of the height outside the view, the full accuracy holds. */
  static final double RIM = 0.15;

  /** Far outside the view, a segment may be off by this share of its distance from it. */
  private static final double FAR = 0.05;

  /** A path turns by about five degrees at most, so that even small loops keep their length. */
  private static final double MOST_SAG = 0.012;

  private static final double LEAST_SAG = 1.0 / 16;

  final Course course;
  final List<Window> windows;

  /** In pixels. */
  final double tolerance;

  private final double[] units;

  Ruler(Course course, List<Window> windows, double tolerance) {
    this.course = course;
    this.windows = windows;
    this.tolerance = tolerance;
    this.units = new double[course.outputs];
    for (int k = 0; k < units.length; k++) {
      units[k] = windows.get(k).height() * (tolerance / 2 / course.gauges.get(k).pixels());
    }
  }

  /** The allowance of an output in view. */
  double unit(int output) {
    return units[output];
  }

  /** The allowances of a stretch whose places lie between these bounds. */
  void allowances(double[] low, double[] high, double[] into) {
    double furthest = 0;
    for (int k = 0; k < into.length; k++) {
      Window window = windows.get(k);
      double outside = Math.max(low[k] - window.high(), window.low() - high[k]);
      into[k] = Math.max(0, outside / window.height() - RIM);
      furthest = Math.max(furthest, into[k]);
    }
    for (int k = 0; k < into.length; k++) {
      double away = course.path ? furthest : into[k];
      double near = units[k] * (1 + away) * (1 + away);
      double size = Math.max(0, Math.max(low[k], -high[k]));
      into[k] =
          Math.min(near, units[k] + FAR * away * windows.get(k).height()) + 8 * Math.ulp(size);
    }
  }

  /** The allowances of a stretch through three knots. */
  double[] allowances(Knot a, Knot b, Knot c) {
    double[] low = new double[units.length];
    double[] high = new double[units.length];
    for (int k = 0; k < low.length; k++) {
      low[k] = Math.min(a.places[k], Math.min(b.places[k], c.places[k]));
      high[k] = Math.max(a.places[k], Math.max(b.places[k], c.places[k]));
    }
    allowances(low, high, low);
    return low;
  }

  /** How far a knot lies from the chord of two others. More than 1 is too far. */
  double bend(Knot left, Knot inner, Knot right, double[] noise) {
    double[] allowed = allowances(left, inner, right);
    double share = course.distance(left.t, inner.t) / course.distance(left.t, right.t);
    double worst = 0;
    double length = 0;
    for (int k = 0; k < allowed.length; k++) {
      double chord = (1 - share) * left.places[k] + share * right.places[k];
      worst = Math.max(worst, (Math.abs(inner.places[k] - chord) - noise[k]) / allowed[k]);
      length = Math.max(length, Math.abs(right.places[k] - left.places[k]) / allowed[k]);
    }
    return course.path ? worst / Math.min(1, Math.max(LEAST_SAG, MOST_SAG * length)) : worst;
  }

  /** How far a knot lies above or below both of two others, in allowances. */
  double overshoot(Knot left, Knot inner, Knot right, double[] noise) {
    double[] allowed = allowances(left, inner, right);
    double worst = 0;
    for (int k = 0; k < allowed.length; k++) {
      double above = inner.places[k] - Math.max(left.places[k], right.places[k]);
      double below = Math.min(left.places[k], right.places[k]) - inner.places[k];
      worst = Math.max(worst, (Math.max(above, below) - noise[k]) / allowed[k]);
    }
    return worst;
  }

  /** Whether a segment of a graph is so narrow that only the height it covers can be seen. */
  boolean isUpright(Knot left, Knot right) {
    return !course.path && course.width(left.t, right.t) < tolerance / 16;
  }
}
