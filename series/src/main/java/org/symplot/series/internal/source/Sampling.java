package org.symplot.series.internal.source;

import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.internal.Numerals;
import org.symplot.symbolic.Expr;

/** What the samplers share: the limit on their size, the spread of values, numbers in warnings. */
public final class Sampling {
  /** The most points in one series. */
  public static final int MAX_POINTS = 10_000_000;

  /** Where a cell is probed: off its centre, so that no period can hide between regular points. */
  public static final double PROBE = 0.4871638;

  /** A count that stands for "as many as it takes". */
  public static final int AUTOMATIC = 0;

  private static final int MOST_SORTED = 20_000;

  /** With the copies that are made on the way to a picture. */
  private static final int BYTES_PER_POINT = 128;

  private static final int BYTES_PER_CELL = 32;

  private Sampling() {}

  /**
   * Refuses counts of points on a curve or a surface that are too few to draw or too many to hold.
   */
  public static void checkCounts(int... counts) {
    check(BYTES_PER_POINT, counts);
  }

  /** The same for a grid in the plane, which keeps only a value for each point. */
  public static void checkCells(int across, int up) {
    check(BYTES_PER_CELL, across, up);
  }

  private static void check(int bytesEach, int... counts) {
    long points = 1;
    for (int count : counts) {
      if (count < 2) {
        throw new InputException("The number of samples is " + count + ". Give at least 2.");
      }
      points *= count;
    }
    if (points > MAX_POINTS) {
      throw new InputException(
          "That makes "
              + points
              + " points, and the limit is "
              + MAX_POINTS
              + ". Give fewer samples.");
    }
    Heap.require((double) bytesEach * points, points + " points", "Give fewer samples");
  }

  /** The least and greatest finite value, if they differ by more than rounding. */
  public static Optional<Limits> extent(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    return limits(low, high);
  }

  /** The extent without a share of the lowest and highest values, which poles would dominate. */
  public static Optional<Limits> bulk(double[] values, double share) {
    int stride = values.length / MOST_SORTED + 1;
    double[] sorted =
        IntStream.iterate(0, i -> i < values.length, i -> i + stride)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int cut = (int) (share * sorted.length);
    return sorted.length == 0
        ? Optional.empty()
        : limits(sorted[cut], sorted[sorted.length - 1 - cut]).or(() -> extent(values));
  }

  /** A number for a warning, to six digits. */
  public static String brief(double value) {
    return Expr.number(Double.isFinite(value) ? Numerals.rounded(value).doubleValue() : value)
        .toString();
  }

  private static Optional<Limits> limits(double low, double high) {
    return high - low > 1e-13 * Math.max(Math.abs(low), Math.abs(high))
        ? Optional.of(new Limits(low, high))
        : Optional.empty();
  }
}
