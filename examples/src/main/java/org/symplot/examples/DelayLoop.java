package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import org.symplot.figure.Figure;

/** A loop with an exact delay, beside its Padé approximation. */
final class DelayLoop {
  private DelayLoop() {}

  static Figure draw() {
    var plant = tf("4 exp(-0.7s) / (3s + 1)");
    var time = range("t", 0, 10);
    return figure(
        step(plant.feedback()).over(time).label("exact delay"),
        step(plant.pade(1).feedback()).over(time).label("first-order Padé"));
  }
}
