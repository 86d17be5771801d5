package org.symplot.numeric.uncertainty;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Numerals;

/**
 * One result with its standard uncertainty. Its interval is ±2u, or by Monte Carlo the one that
 * covers as much: 95.45%.
 */
public final class Quantity {

  static final double COVERAGE = 0.9545;

  private final double value;
  private final double uncertainty;
  private final double low;
  private final double high;
  private final Map<String, Double> budget;

  Quantity(double value, double uncertainty, double low, double high, Map<String, Double> budget) {
    this.value = value;
    this.uncertainty = uncertainty;
    this.low = low;
    this.high = high;
    this.budget = Collections.unmodifiableMap(new LinkedHashMap<>(budget));
  }

  /** The best estimate: the value at the nominal parameters, or by Monte Carlo the mean. */
  public double value() {
    return value;
  }

  /** The standard uncertainty u, in the unit of the value. */
  public double uncertainty() {
    return uncertainty;
  }

  /** The lower end of the interval. */
  public double low() {
    return low;
  }

  /** The upper end of the interval. */
  public double high() {
    return high;
  }

  /**
   * Each parameter's share of the variance, to first order. The shares add up to 1, and one that a
   * correlation cancels is negative.
   */
  public Map<String, Double> budget() {
    return budget;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quantity that
        && Double.compare(value, that.value) == 0
        && Double.compare(uncertainty, that.uncertainty) == 0
        && Double.compare(low, that.low) == 0
        && Double.compare(high, that.high) == 0
        && budget.equals(that.budget);
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, uncertainty, low, high, budget);
  }

  /** As in {@code 2 ± 0.1}, with the standard uncertainty. */
  @Override
  public String toString() {
    return Numerals.plusMinus(value, uncertainty);
  }
}
