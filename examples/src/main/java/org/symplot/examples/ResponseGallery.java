package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.Dash;
import org.symplot.numeric.lti.Discretization;

/** Responses over time. */
final class ResponseGallery {
  private ResponseGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("step", ResponseGallery::stepResponse),
        Map.entry("delay", ResponseGallery::delay),
        Map.entry("step-metrics", ResponseGallery::metrics),
        Map.entry("step-grid", ResponseGallery::matrix),
        Map.entry("step-discrete", ResponseGallery::discrete),
        Map.entry("step-difference", ResponseGallery::difference));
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

  /** The metrics of a step, marked on it. */
  static Figure metrics() {
    return figure(step("4 exp(-0.3s) / (s^2 + 1.4s + 4)").annotate());
  }

  /** A panel for each path of a plant and of a simpler model of it. */
  static Figure matrix() {
    var plant = tf("[[2/(s^2 + s + 2), -1/(s + 2)], [(1 - s)/(s + 1)^2, 3/(s^2 + 2s + 3)]]");
    var model = tf("[[1/(0.5s + 1), -1/(s + 2)], [exp(-2s)/(s + 1), 1/(0.7s + 1)]]");
    return figure(
        step(plant).separatePanels().label("Plant"),
        step(model).separatePanels().label("Model").dash(Dash.DASHED));
  }

  /** A continuous system and the same behind a zero-order hold. */
  static Figure discrete() {
    var plant = tf("1/(s^2 + 0.6s + 1)");
    var sampled = plant.discretize(0.5, Discretization.ZERO_ORDER_HOLD);
    return figure(step(plant).label("Continuous"), step(sampled).label("Sampled every 0.5 s"));
  }

  /** How far the simulation is from the closed form. */
  static Figure difference() {
    return figure(step("(8s^2 + 18s + 32) / (s^3 + 6s^2 + 14s + 24)").label("").difference());
  }
}
