package org.symplot.numeric.response.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.lti.internal.Times;

/**
 * Approximates a function by Chebyshev pieces from left to right. A piece must have a small tail
 * and predict the function at scattered probes. Jumps are found by bisection and become knots. The
 * pieces depend on the function alone, never on the times that are asked for.
 */
final class Fit extends Forcing {
  /** Probes per doubling of time, for a function that may hide narrow pulses. */
  static final int FINE_PROBES = 8192;

  private static final int MAX_PIECES = 300_000;

  /** The shortest piece, as a share of its time. */
  private static final double SHORTEST = 1e-13;

  private final DoubleUnaryOperator function;
  private final List<DoubleUnaryOperator> switches;
  private final double scale;
  private final double tolerance;
  private final int probes;
  private double step;

  /** The integral of the function's size so far. */
  private double area;

  private @Nullable String obstacle;

  Fit(
      DoubleUnaryOperator function,
      List<DoubleUnaryOperator> switches,
      double scale,
      double tolerance,
      int probes) {
    this.function = function;
    this.switches = switches;
    this.scale = scale;
    this.tolerance = tolerance;
    this.probes = probes;
    step = scale;
  }

  @Override
  void extend(double time) {
    while (obstacle == null && pieces.end() <= Math.min(time, FOREVER)) {
      Progress.checkCancelled();
      if (pieces.count() < MAX_PIECES) {
        addPiece(pieces.end());
      } else {
        stop(
            "The input needs more than the limit of "
                + MAX_PIECES
                + " polynomial pieces by t = %.6g."
                + " Use a shorter time range, or give it as samples.");
      }
    }
  }

  @Override
  InputException obstacle() {
    return obstacle == null ? super.obstacle() : new InputException(obstacle);
  }

  private void stop(String format) {
    obstacle = String.format(Locale.ROOT, format, pieces.end());
  }

  private void addPiece(double from) {
    double shortest = Math.max(SHORTEST * from, 1e-40 * scale);
    double to = from + Math.max(2 * shortest, Math.min(step, Math.max(from, scale)));
    double ahead = size(from + 0.618 * (to - from));
    boolean cut = false;
    while (to - from > shortest) {
      double change = firstSwitch(from, to);
      if (change < to) {
        to = change;
        cut = true;
        continue;
      }
      double[] values = values(from, to);
      double[] polynomial = Chebyshev.interpolate(values);
      if (fits(polynomial, from, to, ahead)) {
        step = Math.max(cut ? step : 0, 2 * (to - from));
        add(from, to, polynomial);
        return;
      }
      double jump = jump(values, from, to);
      cut = jump < to;
      to = cut ? jump : from + (to - from) / 2;
    }
    addSliver(from, from + shortest);
  }

  /** Steps over a point at which no polynomial fits, if its area is negligible. */
  private void addSliver(double from, double to) {
    double value = function.applyAsDouble(to);
    double beyond = Math.max(size(to + 1e-3 * to) * to, size(to + 0.618 * scale) * scale);
    if (Double.isNaN(value)) {
      stop(
          "The input has no real value just after t = %.6g. Define it there, for instance with"
              + " piecewise, or end the time range before.");
    } else if (!(Math.abs(value) * (to - from) <= 1e-9 * Math.max(area, beyond))) {
      stop(
          "The input grows without bound near t = %.6g, so it cannot be integrated. Limit it, or"
              + " end the time range before.");
    } else {
      add(from, to, new double[] {value});
    }
  }

  private double size(double time) {
    double size = Math.abs(function.applyAsDouble(time));
    return Double.isFinite(size) ? size : 0;
  }

  private void add(double from, double to, double[] polynomial) {
    area += Chebyshev.size(polynomial) * (to - from);
    pieces.add(DD.of(to), polynomial);
  }

  /** The ends are taken just inside, since the value at a jump itself is of no account. */
  private static double inside(double from, double to, double place) {
    double margin = Math.max(4 * Math.ulp(from), 1e-17 * (to - from));
    return Math.max(from + margin, Math.min(to - 4 * Math.ulp(to), from + place * (to - from)));
  }

  private double[] values(double from, double to) {
    double[] values = new double[Chebyshev.SIZE];
    Arrays.setAll(values, j -> function.applyAsDouble(inside(from, to, Chebyshev.node(j))));
    return values;
  }

  private double[] probePlaces(double from, double to) {
    return Times.scattered(0, 1, 6 + (int) (probes * (to - from) / Math.max(from, scale)));
  }

  private boolean fits(double[] polynomial, double from, double to, double ahead) {
    double level = Math.max(ahead, area / to);
    double size = Chebyshev.size(polynomial);
    if (!(size < 1e300)) {
      return false;
    }
    double variation = size - Math.abs(polynomial[0]);
    double rounding = Math.min(1e-3, 64 * Math.ulp(to) / (to - from)) * variation;
    double allowed = tolerance * Math.max(size, level) + rounding + Double.MIN_NORMAL;
    double tail = Chebyshev.tail(polynomial);
    boolean slight = tail < 1e-7 * size || tail * (to - from) < 1e-8 * level * scale;
    if (tail > allowed && slight) {
      allowed += 8 * Math.min(noise(from, to, 0.3), noise(from, to, 0.7));
    }
    if (tail > allowed) {
      return false;
    }
    for (double place : probePlaces(from, to)) {
      double value = function.applyAsDouble(inside(from, to, place));
      if (!(Math.abs(value - Chebyshev.value(polynomial, place)) <= 10 * allowed)) {
        return false;
      }
    }
    return true;
  }

  /** The tail on a much shorter piece, where only the function's own rounding is left. */
  private double noise(double from, double to, double place) {
    double start = from + place * (to - from);
    return Chebyshev.tail(Chebyshev.interpolate(values(start, start + (to - from) / 64)));
  }

  /** A time inside at which a switch changes, or the end if none is seen. */
  private double firstSwitch(double from, double to) {
    if (switches.isEmpty()) {
      return to;
    }
    double before = inside(from, to, 0);
    double[] state = switches.stream().mapToDouble(s -> s.applyAsDouble(before)).toArray();
    double low = before;
    double[] places = probePlaces(from, to);
    for (int k = 0; k <= places.length; k++) {
      double high = inside(from, to, k < places.length ? places[k] : 1);
      if (differs(state, high)) {
        while (Math.nextUp(low) < high && high - low > 1e-40 * scale) {
          double middle = low + (high - low) / 2;
          if (differs(state, middle)) {
            high = middle;
          } else {
            low = middle;
          }
        }
        return high;
      }
      low = high;
    }
    return to;
  }

  private boolean differs(double[] state, double time) {
    for (int k = 0; k < state.length; k++) {
      if (Double.compare(state[k] + 0.0, switches.get(k).applyAsDouble(time) + 0.0) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Follows the largest change between nodes down to a jump, or gives the end if it fades. */
  private double jump(double[] values, double from, double to) {
    int steepest = 1;
    for (int j = 2; j < values.length; j++) {
      if (Math.abs(values[j] - values[j - 1]) > Math.abs(values[steepest] - values[steepest - 1])) {
        steepest = j;
      }
    }
    double low = inside(from, to, Chebyshev.node(steepest - 1));
    double high = inside(from, to, Chebyshev.node(steepest));
    double left = values[steepest - 1];
    double right = values[steepest];
    double least = Math.abs(right - left) / 4;
    while (Math.abs(right - left) > least) {
      double middle = low + (high - low) / 2;
      if (middle <= low || middle >= high) {
        return high;
      }
      double value = function.applyAsDouble(middle);
      if (Math.abs(value - left) > Math.abs(right - value)) {
        high = middle;
        right = value;
      } else {
        low = middle;
        left = value;
      }
    }
    return to;
  }
}
