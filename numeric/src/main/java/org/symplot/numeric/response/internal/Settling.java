package org.symplot.numeric.response.internal;

import static org.symplot.numeric.lti.internal.Horizon.PERIODS;
import static org.symplot.numeric.lti.internal.Horizon.VISIBLE;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Horizon;
import org.symplot.numeric.lti.internal.Times;

/**
 * The horizon of a response that has no finite list of modes. It is watched over a time that
 * doubles, until it has reached its final value, follows a trend, keeps swinging or runs away.
 */
public final class Settling {
  private static final int PROBES = 600;
  private static final int MAX_DOUBLINGS = 40;

  /** A tail that falls as a power of t is followed down to this share of the height. */
  private static final double SLOW_TAIL = 0.1;

  private final double[] t;
  private final double[] y;
  private final double height;

  private Settling(Signal signal, double end) {
    t = Times.scattered(0, end, PROBES);
    t[0] = 0;
    y = signal.at(t, 0);
    y[0] = Double.isFinite(y[0]) ? y[0] : y[1];
    height = Horizon.heights(y)[PROBES - 1];
  }

  /**
   * A time on which a system moves: where the slope of its gain along the real axis, in logarithms,
   * has left its value at low frequencies. A mode of little weight does not bend it. It is 0 for a
   * pure power of s.
   */
  public static double scale(Transform transform) {
    double low = Double.NaN;
    for (double s = 1e-10; s < 1e14; s *= 1.5) {
      double slope = Math.log(Math.abs(transform.at(1.5 * s) / transform.at(s))) / Math.log(1.5);
      if (Math.abs(slope - low) > 0.15) {
        return 1 / s;
      }
      low = Double.isFinite(low) ? low : slope;
    }
    return 0;
  }

  /**
   * Watches a signal.
   *
   * @param transform the signal's own
   * @param least the shortest answer, such as a few delays
   * @param algebraic whether the tail may fall as a power of t
   */
  public static double horizon(
      Signal signal, Transform transform, double scale, double least, boolean algebraic) {
    double end = Math.max(scale, least);
    Settling view = shortened(signal, end, Math.max(least, 1e-9 * end));
    if (view.t[PROBES - 1] < 0.9 * end) {
      return view.t[PROBES - 1];
    }
    double limit = limit(s -> s * transform.at(s), end);
    for (int k = 0; k < MAX_DOUBLINGS; k++, end *= 2) {
      double answer = view.verdict(limit, algebraic);
      if (answer >= 0) {
        return Math.max(answer, least);
      }
      try {
        view = new Settling(signal, 2 * end);
      } catch (InputException beyondBudget) {
        break;
      }
    }
    return end;
  }

  /** The view up to the end, or to an earlier time if the signal explodes or is too long to run. */
  private static Settling shortened(Signal signal, double end, double least) {
    boolean last = end <= least;
    try {
      Settling view = new Settling(signal, end);
      return last || view.growth() < 300 ? view : shortened(signal, end / 1.5, least);
    } catch (InputException beyondBudget) {
      if (last) {
        throw beyondBudget;
      }
      return shortened(signal, end / 8, least);
    }
  }

  /** The final value theorem, by Aitken's extrapolation; NaN if there is no limit. */
  private static double limit(DoubleUnaryOperator smoothed, double time) {
    double first = smoothed.applyAsDouble(1e-4 / time);
    double second = smoothed.applyAsDouble(1e-6 / time);
    double third = smoothed.applyAsDouble(1e-8 / time);
    double ratio = (third - second) / (second - first);
    if (Math.abs(third - second) <= 1e-4 * Math.abs(third)) {
      return third;
    }
    return Math.abs(ratio) < 0.9 ? third + (third - second) * ratio / (1 - ratio) : Double.NaN;
  }

  /** The horizon, or -1 if the signal must be watched for longer. */
  private double verdict(double limit, boolean algebraic) {
    double end = t[PROBES - 1];
    if (height == 0 || !(growth() < 10)) {
      return end;
    }
    boolean drifts = Double.isNaN(limit);
    double[] off = new double[PROBES];
    Arrays.setAll(off, i -> y[i] - (drifts ? trend(t[i]) : limit));
    double late = largest(off, PROBES / 2, PROBES);
    double before = largest(off, PROBES / 4, PROBES / 2);
    if (late <= VISIBLE * height) {
      return drifts ? end : 1.1 * lastAbove(off, VISIBLE * height);
    }
    double[] rest = new double[PROBES];
    Arrays.setAll(rest, i -> y[i] - y[PROBES - 1]);
    if (largest(rest, PROBES / 4, PROBES) <= 1e-9 * height) {
      // At rest, though rounding has put the limit elsewhere.
      return 1.1 * lastAbove(rest, VISIBLE * height);
    }
    int turns = crossings(off, PROBES / 2);
    if (turns >= PERIODS && late > 0.98 * before) {
      return Math.min(end, end * PERIODS / turns);
    }
    if (algebraic && late > before / 3 && late < SLOW_TAIL * height) {
      return Math.max(end / 4, lastAbove(off, SLOW_TAIL * height));
    }
    return -1;
  }

  /** The parabola through three points of the second half. */
  private double trend(double time) {
    int a = PROBES / 2;
    int b = 3 * PROBES / 4;
    int c = PROBES - 1;
    double first = (y[b] - y[a]) / (t[b] - t[a]);
    double second = (y[c] - y[b]) / (t[c] - t[b]);
    return y[a] + (time - t[a]) * (first + (time - t[b]) * (second - first) / (t[c] - t[a]));
  }

  /** How much larger the second half is than the first. */
  private double growth() {
    double late = largest(y, PROBES / 2, PROBES);
    return late == 0 ? 0 : late / largest(y, 0, PROBES / 2);
  }

  private static double largest(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).map(Math::abs).max().orElse(0);
  }

  private double lastAbove(double[] off, double level) {
    int last = PROBES - 2;
    while (last > 0 && !(Math.abs(off[last]) > level)) {
      last--;
    }
    return t[last + 1];
  }

  /** How often the values from an index on swing from one side of their mean to the other. */
  private static int crossings(double[] values, int from) {
    double mean = Arrays.stream(values, from, PROBES).average().orElse(0);
    double band =
        Arrays.stream(values, from, PROBES).map(v -> Math.abs(v - mean)).sum() / PROBES / 4;
    int count = 0;
    double side = 0;
    for (int i = from; i < PROBES; i++) {
      if (Math.abs(values[i] - mean) > band) {
        count += side * (values[i] - mean) < 0 ? 1 : 0;
        side = Math.signum(values[i] - mean);
      }
    }
    return count < 2 ? 0 : count;
  }

  /**
   * The horizon of a response to an input: the system's own, and at least a few of the input's
   * periods, or the system's own after the input has come to rest.
   */
  public static double forced(DoubleUnaryOperator input, double own) {
    Signal signal = (times, delay) -> Arrays.stream(times).map(input).toArray();
    double active = 0;
    for (double end = own; end < 1000 * Math.max(1, own); end *= 2) {
      Settling view = new Settling(signal, end);
      for (int i = 1; i < PROBES; i++) {
        if (!Double.isFinite(view.y[i])) {
          return end == own ? view.t[Math.max(1, i - 1)] : Math.min(end / 2, 2 * own);
        }
      }
      int turns = crossings(view.y, 0);
      if (turns >= PERIODS) {
        return Math.min(Math.max(own, end * PERIODS / turns), 16 * resolved(signal, end));
      }
      double[] off = Arrays.stream(view.y).map(value -> value - view.y[PROBES - 1]).toArray();
      if (view.height > 0) {
        boolean rests = largest(off, PROBES / 2, PROBES) <= 4 * VISIBLE * view.height;
        double since = view.lastAbove(off, 4 * VISIBLE * view.height);
        active = !rests ? 0 : active > 0 && since < 2 * active ? active : since;
      }
    }
    return active > 0 ? active + own : 2 * own;
  }

  /** A time up to the end in which the probes can still count the signal's swings. */
  private static double resolved(Signal signal, double end) {
    double time = end;
    while (time > 1e-12 * end && crossings(new Settling(signal, time).y, 0) > PROBES / 4) {
      time /= 2;
    }
    return time;
  }
}
