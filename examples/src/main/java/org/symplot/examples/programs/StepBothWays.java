package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;

/** A step response in closed form and by simulation, and how far apart the two are. */
final class StepBothWays {
  private StepBothWays() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var g = tf("(8s^2 + 18s + 32) / (s^3 + 6s^2 + 14s + 24)");
    var response = g.step();
    System.out.println("closed form: " + response.closedForm());
    System.out.println("symbolic at 1 s: " + response.symbolic(1)[0]);
    System.out.println("numeric at 1 s: " + response.numeric(1)[0]);
    System.out.println("comparison: " + response.compare());

    figure(step(g).difference())
        .save(folder.resolve("step-both-ways.png"))
        .forEach(System.err::println);
  }
}
