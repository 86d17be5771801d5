package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Bode, singular-value and Nichols plots. */
final class FrequencyGallery {
  private FrequencyGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.of();
  }
}
