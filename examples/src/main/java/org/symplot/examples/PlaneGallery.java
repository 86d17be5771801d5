package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Contours, heat maps, implicit curves and complex functions. */
final class PlaneGallery {
  private PlaneGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries();
  }
}
