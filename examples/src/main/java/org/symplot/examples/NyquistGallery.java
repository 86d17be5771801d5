package org.symplot.examples;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Nyquist plots. */
final class NyquistGallery {
  private NyquistGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.of();
  }
}
