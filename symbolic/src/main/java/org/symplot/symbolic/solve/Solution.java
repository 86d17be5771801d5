package org.symplot.symbolic.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;

/**
 * The values of some unknowns.
 *
 * @param errors an estimate of each one's numerical error
 * @param residual the function's value at a minimum; for equations, the largest by which one is off
 */
public record Solution(Map<String, Double> values, Map<String, Double> errors, double residual) {
  /** Copies the maps, and keeps their order. */
  public Solution {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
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
}
