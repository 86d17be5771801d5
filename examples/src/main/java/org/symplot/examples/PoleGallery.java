package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Pole-zero maps and their grids. */
final class PoleGallery {
  private PoleGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.of();
  }
}
