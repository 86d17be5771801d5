package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Searches along many line segments in step, so that the kernel sees them as one job a round. */
final class Segments {
  /** How far a vertex stays from the ends of its edge, so that no triangle collapses. */
  static final double MARGIN = 1e-5;

  /** A change that keeps this share of its size as the bracket closes is a jump or a pole. */
  private static final double JUMP = 0.01;

  /** A segment with a bracket, from one fraction of its length to another, and their values. */
  static final class Segment {
    final int id;
    private final double[] from;
    private final double[] to;
    private final double change;
    private final double estimate;
    double low;
    double high = 1;
    double lowValue;
    double highValue;
    private boolean gap;
    private double probe;
    private double weight = 1;
    private boolean movedLow;
    private double earlierWidth = 1;
    private int rounds;

    Segment(int id, double[] from, double[] to, double fromValue, double toValue) {
      this.id = id;
      this.from = from;
      this.to = to;
      this.lowValue = fromValue;
      this.highValue = toValue;
      this.change = Math.abs(toValue - fromValue);
      this.estimate = share(fromValue, toValue);
    }

    /** Where the sign changes, or where it would on a straight line if the search met a gap. */
    double root() {
      double root = gap ? estimate : low + share(lowValue, highValue) * (high - low);
      return Math.max(MARGIN, Math.min(1 - MARGIN, root));
    }

    /** Whether the sign changes at a gap, a jump or a pole, and not at a zero. */
    boolean isBroken() {
      double left = Math.abs(highValue - lowValue);
      return gap || !Double.isFinite(left) || left > JUMP * change;
    }

    double at(int axis, double fraction) {
      return from[axis] + fraction * (to[axis] - from[axis]);
    }

    double[] at(double fraction) {
      return new double[] {at(0, fraction), at(1, fraction), at(2, fraction)};
    }

    /** Regula falsi with the Illinois weights, and bisection whenever that falls behind. */
    private boolean closeOnRoot(double value, double tolerance) {
      if (Double.isNaN(value)) {
        gap = true;
        return false;
      }
      boolean lower = (value < 0) == (lowValue < 0);
      take(lower, value);
      weight = rounds > 0 && lower == movedLow ? weight / 2 : 1;
      movedLow = lower;
      double width = high - low;
      boolean behind = false;
      if (++rounds % 3 == 0) {
        behind = width > earlierWidth / 4;
        earlierWidth = width;
      }
      double secant =
          lower ? share(lowValue, weight * highValue) : share(weight * lowValue, highValue);
      double next = behind ? 0.5 : secant;
      probe = Math.max(low + tolerance / 2, Math.min(high - tolerance / 2, low + next * width));
      return width > tolerance;
    }

    private boolean closeOnGap(double value, double tolerance) {
      take(Double.isFinite(value), value);
      probe = (low + high) / 2;
      return high - low > tolerance;
    }

    private void take(boolean lower, double value) {
      if (lower) {
        low = probe;
        lowValue = value;
      } else {
        high = probe;
        highValue = value;
      }
    }
  }

  private Segments() {}

  /** Where the straight line between two values is zero, or half-way if that is not defined. */
  static double share(double from, double to) {
    double share = from / (from - to);
    return Double.isFinite(from - to) && Double.isFinite(share) ? share : 0.5;
  }

  /** Closes each bracket on a change of sign. */
  static void findRoots(Field field, List<Segment> segments, double tolerance) {
    segments.forEach(s -> s.probe = Math.max(tolerance, Math.min(1 - tolerance, s.estimate)));
    search(field, segments, (segment, value) -> segment.closeOnRoot(value, tolerance));
  }

  /**
   * Closes each bracket on the end of the domain, for segments that start in it and end outside.
   */
  static void findGaps(Field field, List<Segment> segments, double tolerance) {
    segments.forEach(segment -> segment.probe = 0.5);
    search(field, segments, (segment, value) -> segment.closeOnGap(value, tolerance));
  }

  private static void search(Field field, List<Segment> all, BiPredicate<Segment, Double> goesOn) {
    List<Segment> open = all;
    while (!open.isEmpty()) {
      double[][] columns = new double[3][open.size()];
      for (int k = 0; k < open.size(); k++) {
        for (int axis = 0; axis < 3; axis++) {
          columns[axis][k] = open.get(k).at(axis, open.get(k).probe);
        }
      }
      double[] values = field.at(columns);
      List<Segment> rest = new ArrayList<>();
      for (int k = 0; k < values.length; k++) {
        if (goesOn.test(open.get(k), values[k])) {
          rest.add(open.get(k));
        }
      }
      open = rest;
    }
  }
}
