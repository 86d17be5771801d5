package org.symplot.numeric.lti;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/** Whether a system is continuous or discrete, and how far apart its samples are. */
public final class TimeBase {
  /** Continuous time: the system is in s. */
  public static final TimeBase CONTINUOUS = new TimeBase(0);

  /** Discrete time with a sampling time that is not specified. Time then counts samples. */
  public static final TimeBase DISCRETE = new TimeBase(Double.NaN);

  private final double interval;

  private TimeBase(double interval) {
    this.interval = interval;
  }

  /** Discrete time with this sampling time: the system is in z. */
  public static TimeBase sampled(double samplingTime) {
    if (!(samplingTime > 0) || Double.isInfinite(samplingTime)) {
      throw new InputException(
          "The sampling time is " + samplingTime + ". Give a positive, finite one.");
    }
    return new TimeBase(samplingTime);
  }

  /** Whether the system is in z. */
  public boolean isDiscrete() {
    return interval != 0;
  }

  /** The sampling time, if one is specified. */
  public OptionalDouble samplingTime() {
    return interval > 0 ? OptionalDouble.of(interval) : OptionalDouble.empty();
  }

  /** The name of the system's variable: s or z. */
  public String variable() {
    return isDiscrete() ? "z" : "s";
  }

  /**
   * The time base of two systems that are connected. An unspecified sampling time takes on the
   * other's.
   *
   * @throws InputException if one is continuous and the other discrete, or the sampling times
   *     differ
   */
  public TimeBase sharedWith(TimeBase other) {
    if (equals(other) || (isDiscrete() && other.equals(DISCRETE))) {
      return this;
    }
    if (equals(DISCRETE) && other.isDiscrete()) {
      return other;
    }
    throw new InputException(
        "The time bases differ: one system is "
            + this
            + " and the other is "
            + other
            + ". Convert one of them first.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeBase base && Double.compare(interval, base.interval) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(interval);
  }

  @Override
  public String toString() {
    if (interval > 0) {
      return "discrete with dt = "
          + BigDecimal.valueOf(interval).stripTrailingZeros().toPlainString();
    }
    return isDiscrete() ? "discrete" : "continuous";
  }
}
