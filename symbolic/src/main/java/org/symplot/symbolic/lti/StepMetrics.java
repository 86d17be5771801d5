package org.symplot.symbolic.lti;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Numerals;

/**
 * The figures of a step response that has a final value. Times are in seconds from the step, and in
 * discrete time they are those of samples. What is measured against the final value is missing if
 * that is zero.
 */
public final class StepMetrics {
  private final double finalValue;
  private final OptionalDouble riseStart;
  private final OptionalDouble riseTime;
  private final double settlingTime;
  private final OptionalDouble overshoot;
  private final OptionalDouble undershoot;
  private final double peak;
  private final double peakTime;

  StepMetrics(
      double finalValue,
      OptionalDouble riseStart,
      OptionalDouble riseTime,
      double settlingTime,
      OptionalDouble overshoot,
      OptionalDouble undershoot,
      double peak,
      double peakTime) {
    this.finalValue = finalValue;
    this.riseStart = riseStart;
    this.riseTime = riseTime;
    this.settlingTime = settlingTime;
    this.overshoot = overshoot;
    this.undershoot = undershoot;
    this.peak = peak;
    this.peakTime = peakTime;
  }

  /** The limit of the response. */
  public double finalValue() {
    return finalValue;
  }

  /** When it first reaches the lower threshold. */
  public OptionalDouble riseStart() {
    return riseStart;
  }

  /** From first reaching the lower threshold to first reaching the upper. */
  public OptionalDouble riseTime() {
    return riseTime;
  }

  /**
   * From when the response stays in the band; if the final value is zero, the band is a share of
   * the peak.
   */
  public double settlingTime() {
    return settlingTime;
  }

  /** How far it passes the final value, in percent of that. */
  public OptionalDouble overshoot() {
    return overshoot;
  }

  /** How far it goes the wrong way from zero, in percent of the final value. */
  public OptionalDouble undershoot() {
    return undershoot;
  }

  /** The largest absolute value. */
  public double peak() {
    return peak;
  }

  /** When that is first reached; infinite if it is only approached. */
  public double peakTime() {
    return peakTime;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepMetrics that
        && Double.compare(finalValue, that.finalValue) == 0
        && riseStart.equals(that.riseStart)
        && riseTime.equals(that.riseTime)
        && Double.compare(settlingTime, that.settlingTime) == 0
        && overshoot.equals(that.overshoot)
        && undershoot.equals(that.undershoot)
        && Double.compare(peak, that.peak) == 0
        && Double.compare(peakTime, that.peakTime) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        finalValue, riseStart, riseTime, settlingTime, overshoot, undershoot, peak, peakTime);
  }

  @Override
  public String toString() {
    return "final value "
        + Numerals.of(finalValue)
        + ", rise time "
        + Numerals.of(riseTime, "")
        + ", settling time "
        + Numerals.of(settlingTime)
        + ", overshoot "
        + Numerals.of(overshoot, "%")
        + ", undershoot "
        + Numerals.of(undershoot, "%")
        + ", peak "
        + Numerals.of(peak)
        + " at t = "
        + Numerals.of(peakTime);
  }
}
