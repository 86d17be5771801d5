package org.symplot.series.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Span;

/** Chooses and fills the bins of a histogram. All values are finite and sorted. */
public final class Bins {
  /** Values further than this many interquartile ranges from the quartiles are outliers. */
  private static final double FENCE = 20;

  private static final int MOST_AUTOMATIC = 100;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private Bins() {}

  /**
   * Round edges around all values but far outliers. The width is the lesser of Freedman and
   * Diaconis's, which outliers do not sway, and Sturges's, which suits few values, rounded to 1, 2
   * or 5 times a power of ten. It is no finer than the data, whose gaps would show as a comb.
   */
  public static double[] automatic(double[] values) {
    double first = quantile(values, 0.25);
    double third = quantile(values, 0.75);
    double spread = third - first;
    double[] kept =
        spread > 0
            ? Arrays.stream(values)
                .filter(v -> v >= first - FENCE * spread && v <= third + FENCE * spread)
                .toArray()
            : values;
    double low = kept[0];
    double high = kept[kept.length - 1];
    if (isConstant(low, high)) {
      return around(low, high);
    }
    double range = checked(high - low);
    double width = range / (1 + Math.log(kept.length) / Math.log(2));
    if (spread > 0) {
      width = Math.min(width, 2 * spread / Math.cbrt(values.length));
    }
    double grain = grain(kept);
    double finest = 8 * Math.ulp(Math.max(-low, high));
    BigDecimal step =
        round(Math.max(Math.max(width, range / MOST_AUTOMATIC), Math.max(grain, finest)));
    // Values that all lie on multiples of the width, such as the throws of a die, are centred.
    boolean centred = Math.abs(grain / step.doubleValue() - 1) < 1e-6;
    BigDecimal shift = centred ? HALF : BigDecimal.ZERO;
    BigDecimal start = multiple(low, step, shift);
    int count = multiple(high, step, shift).subtract(start).intValue() + 1;
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            k -> start.add(BigDecimal.valueOf(k)).subtract(shift).multiply(step).doubleValue())
        .toArray();
  }

  /** This many equal bins from the least value to the greatest. */
  public static double[] even(double[] values, int count) {
    double[] ends = {values[0], values[values.length - 1]};
    if (isConstant(ends[0], ends[1])) {
      ends = around(ends[0], ends[1]);
    }
    if (checked(ends[1] - ends[0]) / count < 2 * Math.ulp(Math.max(-ends[0], ends[1]))) {
      throw new InputException(
          "The values differ too little to be told apart in " + count + " bins. Give fewer bins.");
    }
    return new Span("x", ends[0], ends[1], false).grid(count + 1);
  }

  /**
   * How many values lie before each edge. A bin holds its lower edge, and the last one its upper
   * edge too.
   */
  public static int[] ranks(double[] values, double[] edges) {
    int[] ranks = new int[edges.length];
    int rank = 0;
    for (int k = 0; k < edges.length; k++) {
      double bound = k == edges.length - 1 ? Math.nextUp(edges[k]) : edges[k];
      while (rank < values.length && values[rank] < bound) {
        rank++;
      }
      ranks[k] = rank;
    }
    return ranks;
  }

  private static boolean isConstant(double low, double high) {
    return high - low <= 32 * Math.ulp(Math.max(-low, high));
  }

  /** One bin, as wide as the value's second digit; whole numbers below 100 get a width of 1. */
  private static double[] around(double low, double high) {
    double size = Math.abs(low);
    double width =
        size < 100 && low == Math.rint(low) ? 1 : Math.pow(10, Math.floor(Math.log10(size)) - 1);
    return new double[] {low - width / 2, high + width / 2};
  }

  private static double checked(double range) {
    if (range > Double.MAX_VALUE / 16) {
      throw new InputException(
          "The values span too much to be binned. Divide them by a common factor.");
    }
    return range;
  }

  /** The least distance between different values, unless there are too few to show a lattice. */
  private static double grain(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    int repeats = 0;
    for (int k = 1; k < values.length; k++) {
      if (isConstant(values[k - 1], values[k])) {
        repeats++;
      } else {
        least = Math.min(least, values[k] - values[k - 1]);
      }
    }
    return repeats > 0 && Double.isFinite(least) ? least : 0;
  }

  private static BigDecimal multiple(double value, BigDecimal step, BigDecimal shift) {
    return BigDecimal.valueOf(value)
        .divide(step, MathContext.DECIMAL128)
        .add(shift)
        .setScale(0, RoundingMode.FLOOR);
  }

  private static BigDecimal round(double width) {
    int power = (int) Math.floor(Math.log10(width));
    double digits = new BigDecimal(width).scaleByPowerOfTen(-power).doubleValue();
    int digit = digits < 1.42 ? 1 : digits < 3.17 ? 2 : digits < 7.08 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
  }

  private static double quantile(double[] values, double share) {
    double position = share * (values.length - 1);
    int index = (int) position;
    double next = values[Math.min(index + 1, values.length - 1)];
    return next == values[index]
        ? next
        : (index + 1 - position) * values[index] + (position - index) * next;
  }
}
