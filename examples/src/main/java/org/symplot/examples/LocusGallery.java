package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Root loci. */
final class LocusGallery {
  private LocusGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.of();
  }
}
