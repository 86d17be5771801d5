package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Responses over time. */
final class ResponseGallery {
  private ResponseGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("step", ResponseGallery::stepResponse),
        Map.entry("delay", ResponseGallery::delay));
  }

  /** A simulated step response, with its closed form as markers on it. */
  static Figure stepResponse() {
    var g = tf("(8s^2 + 18s + 32) / (s^3 + 6s^2 + 14s + 24)");
    return figure(step(g).label("simulated"), step(g).symbolic().markers(21).label("closed form"))
        .title("A third-order system");
  }

  /** A loop with an exact delay, beside its Padé approximation. */
  static Figure delay() {
    var plant = tf("4 exp(-0.7s) / (3s + 1)");
    var time = range("t", 0, 10);
    return figure(
        step(plant.feedback()).over(time).label("exact delay"),
        step(plant.pade(1).feedback()).over(time).label("first-order Padé"));
  }
}
