package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;
import org.symplot.numeric.lti.Discretization;

/** A lag behind a zero-order hold, and what sampling does to its loop. */
final class SampledLoop {
  private SampledLoop() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var plant = tf(new double[] {1}, new double[] {1, 1});
    var sampled = plant.discretize(0.25, Discretization.ZERO_ORDER_HOLD);
    System.out.println("pole: " + sampled.poles().get(0).getReal());

    // The continuous loop is stable for any positive gain. The sampled one is not.
    var range = tf("K").series(sampled).feedback().stableRange("K").get(0);
    System.out.println("highest gain: " + range.high().evaluate().toDouble());

    figure(
            step(plant.times(6).feedback()).over(0, 3).label("Continuous"),
            step(sampled.times(6).feedback()).over(0, 3).label("Sampled at 4 Hz"))
        .title("Proportional control with a gain of 6")
        .save(folder.resolve("sampled-loop.png"))
        .forEach(System.err::println);
  }
}
