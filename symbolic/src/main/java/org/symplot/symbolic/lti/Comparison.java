package org.symplot.symbolic.lti;

import org.symplot.numeric.internal.Numerals;

/** A response by both methods, and how far apart they are. Immutable. */
public final class Comparison {
  private final double[] times;
  private final double[] numeric;
  private final double[] symbolic;
  private final double largestDifference;
  private final double timeOfLargestDifference;

  Comparison(double[] times, double[] numeric, double[] symbolic) {
    this.times = times.clone();
    this.numeric = numeric;
    this.symbolic = symbolic;
    double largest = Double.NaN;
    double time = Double.NaN;
    for (int i = 0; i < times.length; i++) {
      if (Double.isFinite(numeric[i]) || Double.isFinite(symbolic[i])) {
        double gap = Math.abs(numeric[i] - symbolic[i]);
        double difference = Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
        if (Double.isNaN(largest) || difference > largest) {
          largest = difference;
          time = times[i];
        }
      }
    }
    largestDifference = largest;
    timeOfLargestDifference = time;
  }

  /** The times, in the order in which they were given. */
  public double[] times() {
    return times.clone();
  }

  /** The values by simulation. */
  public double[] numeric() {
    return numeric.clone();
  }

  /** The values of the closed form. */
  public double[] symbolic() {
    return symbolic.clone();
  }

  /**
   * The largest absolute difference. Times at which both methods overflow do not count, and if no
   * time is left it is NaN. It is infinite if only one method overflows.
   */
  public double largestDifference() {
    return largestDifference;
  }

  /** The first of the times with the largest difference. */
  public double timeOfLargestDifference() {
    return timeOfLargestDifference;
  }

  @Override
  public String toString() {
    return "largest difference "
        + Numerals.of(largestDifference)
        + " at t = "
        + Numerals.of(timeOfLargestDifference)
        + ", of "
        + Numerals.count(times.length, "time");
  }
}
