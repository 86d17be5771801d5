package org.symplot.numeric.response.internal;

import java.math.BigDecimal;
import java.util.stream.LongStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;

/** The sample times of a discrete system. */
public final class Clock {
  /** The most samples in a range. */
  private static final int MAX_SAMPLES = 10_000_000;

  /** Beyond this, neighbouring samples differ only by rounding. */
  private static final double LAST_SAMPLE = 1e14;

  private final double interval;
  private final double numerator;
  private final double denominator;

  public Clock(double interval) {
    this.interval = interval;
    BigDecimal decimal = BigDecimal.valueOf(interval).stripTrailingZeros();
    boolean brief = decimal.precision() < 10 && decimal.scale() > 0 && decimal.scale() < 23;
    numerator = brief ? decimal.unscaledValue().doubleValue() : interval;
    denominator = brief ? BigDecimal.TEN.pow(decimal.scale()).doubleValue() : 1;
  }

  public double interval() {
    return interval;
  }

  /** The time of a sample, rounded once: three tenths is 0.3. */
  public double time(double sample) {
    return sample * numerator / denominator;
  }

  /** The number of the last sample up to a time, or of one that the time only rounds away from. */
  public double sample(double time) {
    double count = time / interval;
    if (count > LAST_SAMPLE) {
      throw new InputException(
          "The time " + time + " is past the limit of 1e14 samples. Use earlier times.");
    }
    return Math.floor(count + Math.min(0.25, 1e-9 + 4 * Signal.ROUNDING * Math.abs(count))) + 0.0;
  }

  /** The sample times in a range. */
  public double[] within(double from, double to) {
    double first = -sample(-from);
    double last = sample(to);
    if (last - first >= MAX_SAMPLES) {
      throw new InputException(
          "The time range holds more than the limit of "
              + MAX_SAMPLES
              + " samples. Use a shorter range, or choose a number of times.");
    }
    Heap.require(128 * (last - first + 1), "The samples in the time range", "Use a shorter range");
    return LongStream.rangeClosed((long) first, (long) last).mapToDouble(this::time).toArray();
  }
}
