package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Lists, annotations and shapes. */
final class DataGallery {
  private DataGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries();
  }
}
