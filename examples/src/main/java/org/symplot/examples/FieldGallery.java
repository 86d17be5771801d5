package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Vector fields. */
final class FieldGallery {
  private FieldGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries();
  }
}
