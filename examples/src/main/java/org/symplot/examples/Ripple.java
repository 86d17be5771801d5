package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import org.symplot.figure.Figure;

/** A surface coloured by its height. */
final class Ripple {
  private Ripple() {}

  static Figure draw() {
    return figure(surface("cos(x^2 + y^2)", range("x", -3, 3), range("y", -3, 3)))
        .zLabel("cos(x² + y²)");
  }
}
