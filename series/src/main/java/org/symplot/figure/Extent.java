package org.symplot.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import org.symplot.mark.Limits;

/** The least and greatest of the finite values it has been shown. */
final class Extent {
  /** A spread of fewer units in the last place is rounding error, not something to magnify. */
  private static final int ROUNDING_ULPS = 32;

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  static boolean isWithinRounding(double low, double high) {
    return high - low < ROUNDING_ULPS * Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
  }

  void include(double value) {
    if (Double.isFinite(value)) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
  }

  void include(Limits limits) {
    include(limits.low());
    include(limits.high());
  }

  void include(Extent other) {
    include(other.low);
    include(other.high);
  }

  boolean isEmpty() {
    return low > high;
  }

  /** Grows until {@code inner} has a margin on both sides, as a share of the present span. */
  void leaveMargin(Extent inner, double share) {
    if (!inner.isEmpty() && !isWithinRounding(low, high)) {
      double margin = high * share - low * share;
      include(finite(inner.low - margin));
      include(finite(inner.high + margin));
    }
  }

  /** The extent as limits: 0 to 1 if it is empty, and opened up around a constant. */
  Limits limits() {
    if (isEmpty()) {
      return new Limits(0, 1);
    }
    if (!isWithinRounding(low, high)) {
      return new Limits(low, high);
    }
    double centre = new BigDecimal(low).round(new MathContext(13)).doubleValue();
    double reach = Math.abs(centre) < Double.MIN_NORMAL ? 1 : Math.abs(centre) / 10;
    return new Limits(finite(finite(centre) - reach), finite(centre + reach));
  }

  private static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
