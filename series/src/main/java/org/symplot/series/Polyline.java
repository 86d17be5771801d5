package org.symplot.series;

import java.util.Arrays;
import java.util.BitSet;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;

/**
 * Samples of a curve y(x), refined by bisection until each segment is true to a fraction of a
 * pixel. All open segments are probed in one call, so that a kernel works on arrays. A segment that
 * is still not straight when it cannot be split further holds a jump or a pole.
 */
final class Polyline {
  /** Of the height of the view: a quarter of a pixel in a thousand. */
  private static final double TOLERANCE = 2.5e-4;

  /** Far outside the view, a segment may be off by this share of its distance from it. */
  private static final double OUTSIDE_TOLERANCE = 0.05;

  /** A second probe, where an S-shaped stretch that crosses its chord is furthest from it. */
  private static final double FLANK = 0.2113;

  private static final double NARROWEST = 0x1p-56;

  /** A slow function is not followed as far into a pole or jump. */
  private static final double SLOW_NARROWEST = 0x1p-22;

  private static final int MOST_POLES_TRIED = 100;

  private final Source source;
  private final int budget;
  private final double narrowest;
  private final double tolerance;
  private double[] x;
  private double[] y;

  /** Bit i stands for the segment from point i to the next. */
  private BitSet breaks = new BitSet();

  private BitSet open = new BitSet();

  Polyline(Source source, double[] x, double[] y, int budget) {
    this.source = source;
    this.x = x;
    this.y = y;
    this.budget = budget;
    this.tolerance = source.isSlow() ? 4 * TOLERANCE : TOLERANCE;
    this.narrowest = source.isSlow() ? SLOW_NARROWEST : NARROWEST;
  }

  double[] y() {
    return y;
  }

  /** Where the curve jumps or has a pole. */
  double[] breaks() {
    return breaks.stream().mapToDouble(i -> x[i]).toArray();
  }

  /** Where segments were still to be refined when the budget ran out. */
  double[] unresolved() {
    return open.stream().mapToDouble(i -> x[i]).toArray();
  }

  /** Whether the curve is far outside the limits, and still growing, at a break or a gap's edge. */
  boolean hasPole(Limits limits) {
    int tried = 0;
    for (int i = 0; i + 1 < x.length && tried < MOST_POLES_TRIED; i++) {
      if (breaks.get(i) || Double.isFinite(y[i]) != Double.isFinite(y[i + 1])) {
        for (int end = i; end <= i + 1; end++) {
          double height = Math.abs(limits.fraction(y[end]) - 0.5);
          if (Double.isFinite(y[end]) && height > 3) {
            double away = x[end] + (end == i ? -1000 : 1000) * narrowest(i);
            if (height
                > 1.05 * Math.abs(limits.fraction(source.at(new double[] {away})[0][0]) - 0.5)) {
              return true;
            }
            tried++;
          }
        }
      }
    }
    return false;
  }

  void refine(Limits view) {
    open = new BitSet();
    open.set(0, x.length - 1);
    breaks = new BitSet();
    while (!open.isEmpty() && x.length + open.cardinality() <= budget) {
      split(view);
    }
  }

  /**
   * The points, with a gap put into each break: x first, then y. Rounding makes several breaks of
   * one pole, so the points between breaks that nearly coincide are left out.
   */
  double[][] points() {
    double[][] points = new double[2][x.length + breaks.cardinality()];
    int size = 0;
    for (int i = 0; i < x.length; i++) {
      points[0][size] = x[i];
      points[1][size++] = y[i];
      if (breaks.get(i)) {
        points[0][size] = x[i];
        points[1][size++] = Double.NaN;
        double reach = x[i] + 16 * narrowest(i);
        for (int next = breaks.nextSetBit(i + 1);
            next >= 0 && x[next] < reach;
            next = breaks.nextSetBit(i + 1)) {
          i = next;
        }
      }
    }
    return new double[][] {Arrays.copyOf(points[0], size), Arrays.copyOf(points[1], size)};
  }

  /** The width below which the segment after a point is not split. */
  private double narrowest(int i) {
    return Math.max(narrowest * (x[x.length - 1] - x[0]), 4 * Math.ulp(x[i]));
  }

  private void split(Limits view) {
    double[] probeX = probes(Sampling.PROBE);
    double[] probeY = source.at(probeX)[0];
    double[] flankY = source.at(probes(FLANK))[0];
    double[] nextX = new double[x.length + probeX.length];
    double[] nextY = new double[nextX.length];
    BitSet nextOpen = new BitSet();
    BitSet nextBreaks = new BitSet();
    int size = 0;
    for (int i = 0, probe = 0; i < x.length; i++) {
      nextBreaks.set(size, breaks.get(i));
      nextX[size] = x[i];
      nextY[size++] = y[i];
      if (open.get(i)) {
        double middle = probeY[probe];
        if (!isStraight(view, i, Sampling.PROBE, middle)
            || !isStraight(view, i, FLANK, flankY[probe])) {
          if (x[i + 1] - x[i] <= narrowest(i)) {
            nextBreaks.set(size - 1, Double.isFinite(y[i]) && Double.isFinite(y[i + 1]));
          } else {
            nextOpen.set(size - 1, size + 1);
            nextX[size] = probeX[probe];
            nextY[size++] = middle;
          }
        }
        probe++;
      }
    }
    x = Arrays.copyOf(nextX, size);
    y = Arrays.copyOf(nextY, size);
    open = nextOpen;
    breaks = nextBreaks;
  }

  private double[] probes(double share) {
    return open.stream().mapToDouble(i -> x[i] + share * (x[i + 1] - x[i])).toArray();
  }

  private boolean isStraight(Limits view, int segment, double share, double middle) {
    double left = y[segment];
    double right = y[segment + 1];
    if (!Double.isFinite(left) || !Double.isFinite(middle) || !Double.isFinite(right)) {
      return !Double.isFinite(left) && !Double.isFinite(middle) && !Double.isFinite(right);
    }
    double a = view.fraction(left);
    double b = view.fraction(right);
    double probed = view.fraction(middle);
    double outside =
        Math.max(Math.min(Math.min(a, b), probed) - 1, -Math.max(Math.max(a, b), probed));
    double error = Math.abs(a + share * (b - a) - probed);
    return !(error > Math.max(tolerance, OUTSIDE_TOLERANCE * outside));
  }
}
