package org.symplot.symbolic.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;

/** The values of some unknowns. */
public final class Solution {

  private final Map<String, Double> values;
  private final Map<String, Double> errors;
  private final double residual;

  Solution(Map<String, Double> values, Map<String, Double> errors, double residual) {
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    this.errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    this.residual = residual;
  }

  /** Each unknown by name, in alphabetical order. */
  public Map<String, Double> values() {
    return values;
  }

  /** An estimate of the numerical error of each unknown. */
  public Map<String, Double> errors() {
    return errors;
  }

  /** The function's value at a minimum; for equations, the largest by which one is off. */
  public double residual() {
    return residual;
  }

  static Map<String, Double> named(List<String> names, double[] numbers) {
    Map<String, Double> map = new LinkedHashMap<>();
    IntStream.range(0, numbers.length).forEach(k -> map.put(names.get(k), numbers[k]));
    return map;
  }

  /** The names of a start in alphabetical order, so that no result depends on a map's own. */
  static List<String> names(Map<String, Double> start) {
    if (start.isEmpty()
        || start.size() > 500
        || !start.values().stream().allMatch(Double::isFinite)) {
      throw new InputException(
          "The start is missing or not finite. Give a value for each of 1 to 500 unknowns.");
    }
    return start.keySet().stream().sorted().toList();
  }

  static double[] numbers(Map<String, Double> start) {
    return names(start).stream().mapToDouble(name -> start.getOrDefault(name, 0.0)).toArray();
  }

  /** The value of one unknown. */
  public double value(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new InputException(
          "No unknown is named " + name + ". Ask for one of " + values.keySet() + ".");
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that
        && values.equals(that.values)
        && errors.equals(that.errors)
        && Double.compare(residual, that.residual) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, errors, residual);
  }

  /** Each unknown with its error, to six digits. */
  @Override
  public String toString() {
    return Numerals.plusMinus(values, errors);
  }
}
