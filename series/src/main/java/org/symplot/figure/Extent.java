package org.symplot.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import org.symplot.mark.Limits;
import org.symplot.mark.Values;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;

/** The least and greatest of the values it has been shown that have a place on its scale. */
final class Extent {
  /** A spread of fewer units in the last place is rounding error, not something to magnify. */
  private static final int ROUNDING_ULPS = 32;

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  private final Scale scale;

  Extent() {
    this(Scale.LINEAR);
  }

  Extent(Scale scale) {
    this.scale = scale;
  }

  static boolean isWithinRounding(double low, double high) {
    return high - low < ROUNDING_ULPS * Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
  }

  void include(double value) {
    if (Double.isFinite(value) && (value > 0 || scale == Scale.LINEAR)) {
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

  void include(Values values) {
    include(values.min());
    include(values.max());
    if (scale == Scale.LOG && values.min() <= 0) {
      for (int i = 0; i < values.size(); i++) {
        include(values.get(i));
      }
    }
  }

  /** The least value; infinite if there is none. */
  double low() {
    return low;
  }

  /** Whether it holds no two values that differ by more than rounding. */
  boolean isFlat() {
    return isEmpty() || isWithinRounding(low, high);
  }

  boolean isEmpty() {
    return low > high;
  }

  /** Grows until {@code inner} has a margin on both sides, as a share of the present span. */
  void leaveMargin(Extent inner, double share) {
    if (inner.isEmpty() || isFlat()) {
      return;
    }
    if (scale == Scale.LOG) {
      double factor = Math.exp(share * MappedAxis.logOfRatio(high, low));
      include(inner.low / factor);
      include(finite(inner.high * factor));
    } else {
      double margin = high * share - low * share;
      include(finite(inner.low - margin));
      include(finite(inner.high + margin));
    }
  }

  /** The extent as limits: a unit or a decade if it is empty, and opened up around a constant. */
  Limits limits() {
    if (isEmpty()) {
      return scale == Scale.LOG ? new Limits(1, 10) : new Limits(0, 1);
    }
    if (!isWithinRounding(low, high)) {
      return new Limits(low, high);
    }
    double centre = new BigDecimal(low).round(new MathContext(13)).doubleValue();
    if (scale == Scale.LOG) {
      return new Limits(Math.max(Double.MIN_VALUE, finite(centre) / 2), finite(2 * centre));
    }
    double reach = Math.abs(centre) < Double.MIN_NORMAL ? 1 : Math.abs(centre) / 10;
    return new Limits(finite(finite(centre) - reach), finite(centre + reach));
  }

  private static double finite(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }

  /** Refuses limits between which no ticks can be told apart. */
  static Limits distinct(Limits limits) {
    if (isWithinRounding(limits.low(), limits.high())) {
      throw new InputException(
          "The limits "
              + limits.low()
              + ".."
              + limits.high()
              + " differ only by rounding. Move them further apart.");
    }
    return limits;
  }
}
