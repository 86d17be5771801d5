package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Surfaces. */
final class SurfaceGallery {
  private SurfaceGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(Map.entry("ripple", SurfaceGallery::ripple));
  }

  /** A surface coloured by its height. */
  static Figure ripple() {
    return figure(surface("cos(x^2 + y^2)", range("x", -3, 3), range("y", -3, 3)))
        .zLabel("cos(x² + y²)");
  }
}
