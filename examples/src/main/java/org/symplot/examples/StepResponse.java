package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import org.symplot.figure.Figure;

/** A simulated step response, with its closed form as markers on it. */
final class StepResponse {
  private StepResponse() {}

  static Figure draw() {
    var g = tf("(8s^2 + 18s + 32) / (s^3 + 6s^2 + 14s + 24)");
    return figure(step(g).label("simulated"), step(g).symbolic().markers(21).label("closed form"))
        .title("A third-order system");
  }
}
