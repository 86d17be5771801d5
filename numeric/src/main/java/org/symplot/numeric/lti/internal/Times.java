package org.symplot.numeric.lti.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;

/** Lists of times. */
public final class Times {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Times() {}

  /** Applies a method that needs ascending times to times in any order. */
  public static double[] inOrder(double[] t, UnaryOperator<double[]> method) {
    Sequences.requireFinite(t, "time");
    boolean ascending = true;
    for (int i = 1; i < t.length; i++) {
      ascending &= t[i - 1] <= t[i];
    }
    if (ascending) {
      return method.apply(t);
    }
    double[] sorted = t.clone();
    Arrays.sort(sorted);
    double[] values = method.apply(sorted);
    return Arrays.stream(t).map(time -> values[Arrays.binarySearch(sorted, time)]).toArray();
  }

  public static void requireRange(double from, double to) {
    if (!(from < to) || !Double.isFinite(to - from)) {
      throw new InputException(
          "The time range "
              + from
              + ".."
              + to
              + " is empty or infinite. Give finite ends, low..high.");
    }
  }

  /** The index of the first of the ascending times that is not before the given one. */
  public static int firstFrom(double[] t, double time) {
    int low = 0;
    int high = t.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (t[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Both ends and the even steps between them. */
  public static double[] even(double from, double to, int steps) {
    double[] t = new double[steps + 1];
    double step = (to - from) / steps;
    Arrays.setAll(t, i -> i == steps ? to : from + i * step);
    return t;
  }

  /**
   * Ascending times between the ends, one in each equal slot. Their places in the slots follow no
   * even grid, so that no oscillation can hide between them.
   */
  public static double[] scattered(double from, double to, int count) {
    double[] t = new double[count];
    Arrays.setAll(t, i -> from + (to - from) * ((i + (GOLDEN * (i + 1) * (i + 1)) % 1) / count));
    return t;
  }

  /** Cuts a range into pieces whose ends double, the first reaching at least to {@code first}. */
  static double[] octaves(double from, double to, double first) {
    double[] ends = new double[2200];
    ends[0] = from;
    int count = 1;
    for (double end = Math.max(2 * from, first); end < to / 1.2; end *= 2) {
      ends[count++] = end;
    }
    ends[count++] = to;
    return Arrays.copyOf(ends, count);
  }
}
