package org.symplot.numeric.uncertainty;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One result with its standard uncertainty. Its interval is ±2u, or by Monte Carlo the one that
 * covers as much: 95.45%.
 *
 * @param budget each parameter's share of the variance, to first order. The shares add up to 1, and
 *     one that a correlation cancels is negative
 */
public record Quantity(
    double value, double uncertainty, double low, double high, Map<String, Double> budget) {
  static final double COVERAGE = 0.9545;

  /** Copies the map, and keeps its order. */
  public Quantity {
    budget = Collections.unmodifiableMap(new LinkedHashMap<>(budget));
  }
}
