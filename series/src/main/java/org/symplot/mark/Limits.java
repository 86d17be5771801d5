package org.symplot.mark;

import org.symplot.numeric.InputException;

/** The finite, increasing ends of an axis, a colour scale or an image. */
public record Limits(double low, double high) {
  /** Refuses ends that are not finite or not increasing. */
  public Limits {
    if (!Double.isFinite(low) || !Double.isFinite(high) || low >= high) {
      throw new InputException(
          "The limits "
              + low
              + ".."
              + high
              + " are not usable. Give two finite numbers, the lower one first.");
    }
  }

  /** Whether a value lies between the ends or on one. */
  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** Where a value lies: 0 at the low end, 1 at the high end. Works for any finite ends. */
  public double fraction(double value) {
    double span = high - low;
    double offset = value - low;
    return span + Math.abs(offset) <= Double.MAX_VALUE
        ? offset / span
        : (value / 2 - low / 2) / (high / 2 - low / 2);
  }

  /** The inverse of {@link #fraction}, held within the finite numbers. */
  public double at(double fraction) {
    double span = high - low;
    double value =
        Double.isInfinite(span)
            ? 2 * (low / 2 + fraction * (high / 2 - low / 2))
            : low + fraction * span;
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
