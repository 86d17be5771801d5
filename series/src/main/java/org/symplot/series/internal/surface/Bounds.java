package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.series.internal.source.Boxes;

/** What interval arithmetic proves about a patch on rectangles. It is scratch for one thread. */
final class Bounds {
  /** A feature is hidden if it passes the samples around it by this share of the size. */
  static final double HIDDEN = 0.02;

  /** Rounding errors below this share of the size do not matter. */
  static final double NOISE = 0.01;

  private static final int DEEPEST = 18;

  private final Patch patch;
  private final Boxes boxes;
  private final int outputs;
  private final boolean[] logarithmic;
  private final double[] low = new double[2];
  private final double[] high = new double[2];
  private long calls;

  private Bounds(Patch patch, Boxes boxes) {
    this.patch = patch;
    this.boxes = boxes;
    outputs = patch.source().outputs();
    logarithmic = new boolean[outputs];
    for (int k = 0; k < outputs; k++) {
      logarithmic[k] = patch.isLogarithmic(patch.firstOutput() + k);
    }
  }

  /** The bounds of a patch, unless a lambda or a function without an interval rule takes part. */
  static Optional<Bounds> of(Patch patch) {
    return patch
        .source()
        .intervals()
        .map(boxes -> new Bounds(patch, boxes))
        .filter(Bounds::isKnown);
  }

  private boolean isKnown() {
    bound(patch.low(0), patch.high(0), patch.low(1), patch.high(1), false);
    for (int k = 0; k < outputs; k++) {
      if (!boxes.output(k).isKnown()) {
        return false;
      }
    }
    return true;
  }

  /** How many rectangles have been bounded. */
  long calls() {
    return calls;
  }

  /** Whether a component is proven to have no pole. */
  boolean isBounded(int component) {
    int output = component - patch.firstOutput();
    bound(patch.low(0), patch.high(0), patch.low(1), patch.high(1), false);
    return output < outputs && Double.isFinite(low(output)) && Double.isFinite(high(output));
  }

  /**
   * Whether the surface is proven to be in one piece over a rectangle, or absent from all of it.
   */
  boolean isWhole(double left, double right, double bottom, double top) {
    bound(left, right, bottom, top, false);
    return isEmpty() || isSound();
  }

  /**
   * The most by which the surface over a rectangle may leave the ranges of the samples there.
   *
   * @param ranges the least and the greatest sample of each component, in turn
   */
  double excess(
      double left, double right, double bottom, double top, double[] ranges, Window window) {
    bound(left, right, bottom, top, false);
    double plain = excess(ranges, window);
    if (plain <= HIDDEN || !isSound()) {
      return plain;
    }
    bound(left, right, bottom, top, true);
    return excess(ranges, window);
  }

  /**
   * A point of a rectangle that is well outside the ranges of its samples. The search descends into
   * the quarter with the most room for one, so it finds a peak of any width in a few steps.
   */
  @Nullable Spot witness(
      double left, double right, double bottom, double top, double[] ranges, Window window) {
    double u = left;
    double v = bottom;
    double width = right - left;
    double height = top - bottom;
    for (int depth = 0; depth < DEEPEST; depth++) {
      width /= 2;
      height /= 2;
      int best = -1;
      double most = HIDDEN;
      for (int quarter = 0; quarter < 4; quarter++) {
        double from = u + quarter % 2 * width;
        double base = v + (quarter < 2 ? 0 : height);
        double excess = excess(from, from + width, base, base + height, ranges, window);
        // Equal bounds, as on a plateau, do not tell which quarter is inside, so each is tried.
        Spot middle =
            excess >= most ? outside(from + width / 2, base + height / 2, ranges, window) : null;
        if (middle != null) {
          return middle;
        }
        if (excess > most) {
          most = excess;
          best = quarter;
        }
      }
      if (best < 0) {
        return null;
      }
      u += best % 2 * width;
      v += best < 2 ? 0 : height;
    }
    return null;
  }

  /** The point, if it is proven to be outside the ranges. Rounding errors prove nothing. */
  private @Nullable Spot outside(double u, double v, double[] ranges, Window window) {
    bound(u, u, v, v, false);
    boolean outside = false;
    for (int k = 0; k < outputs && isSound(); k++) {
      int component = patch.firstOutput() + k;
      double from = ranges[2 * component];
      double to = ranges[2 * component + 1];
      double nearest = Math.max(low(k), Math.min(high(k), from));
      outside |= from > to || window.excess(component, nearest, from, to) > HIDDEN / 2;
    }
    if (!outside) {
      return null;
    }
    Spot spot = Spot.of(u, v, patch.at(new double[] {u}, new double[] {v}), 0);
    return spot.isGap() ? null : spot;
  }

  /** Whether rounding may have moved a point visibly. At a jump or a pole it cannot be told. */
  boolean isNoisy(Spot spot, Window window) {
    bound(spot.u, spot.u, spot.v, spot.v, false);
    boolean noisy = false;
    for (int k = 0; k < outputs && isSound(); k++) {
      noisy |= high(k) - low(k) > NOISE * window.size(patch.firstOutput() + k);
    }
    return noisy;
  }

  /** Whether a point is proven right to within rounding that cannot be seen. */
  boolean isTrusted(Spot spot, Window window) {
    bound(spot.u, spot.u, spot.v, spot.v, false);
    boolean trusted = isSound();
    for (int k = 0; k < outputs && trusted; k++) {
      double size = window.size(patch.firstOutput() + k);
      trusted = high(k) - low(k) <= Math.max(NOISE / 10 * size, 1e-6 * Math.abs(high(k)));
    }
    return trusted;
  }

  /** Ranges that hold nothing yet. */
  static double[] noRanges(int components) {
    double[] ranges = new double[2 * components];
    Arrays.setAll(ranges, i -> i % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    return ranges;
  }

  private double excess(double[] ranges, Window window) {
    double most = 0;
    for (int k = 0; k < outputs && !isEmpty(); k++) {
      int component = patch.firstOutput() + k;
      double from = ranges[2 * component];
      double to = ranges[2 * component + 1];
      if (from > to) {
        return Double.POSITIVE_INFINITY;
      }
      most = Math.max(most, window.excess(component, low(k), from, to));
      most = Math.max(most, window.excess(component, high(k), from, to));
    }
    return most;
  }

  private boolean isEmpty() {
    for (int k = 0; k < outputs; k++) {
      if (boxes.output(k).isEmpty() || (logarithmic[k] && boxes.output(k).high() <= 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSound() {
    for (int k = 0; k < outputs; k++) {
      Enclosure output = boxes.output(k);
      if (!output.isDefined() || !output.isContinuous() || (logarithmic[k] && output.low() <= 0)) {
        return false;
      }
    }
    return true;
  }

  private double low(int output) {
    double value = boxes.output(output).low();
    return logarithmic[output] ? Math.log10(Math.max(0, value)) : value;
  }

  private double high(int output) {
    double value = boxes.output(output).high();
    return logarithmic[output] ? Math.log10(Math.max(0, value)) : value;
  }

  private void bound(double left, double right, double bottom, double top, boolean slopes) {
    calls++;
    low[0] = patch.variable(0, Math.min(left, right));
    high[0] = Math.max(low[0], patch.variable(0, Math.max(left, right)));
    low[1] = patch.variable(1, Math.min(bottom, top));
    high[1] = Math.max(low[1], patch.variable(1, Math.max(bottom, top)));
    if (slopes) {
      boxes.boundWithSlopes(low, high);
    } else {
      boxes.bound(low, high);
    }
  }
}
