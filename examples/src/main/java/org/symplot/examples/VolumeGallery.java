package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Implicit surfaces. */
final class VolumeGallery {
  private VolumeGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries();
  }
}
