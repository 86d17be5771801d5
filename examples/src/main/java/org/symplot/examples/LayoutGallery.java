package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Axes and grids of panels. */
final class LayoutGallery {
  private LayoutGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries();
  }
}
