package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;

/** A loop with a delay: its exact echoes, its simulation, and the error of a Padé model. */
final class DelayedLoop {
  private DelayedLoop() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var loop = tf("2 exp(-0.7s) / (3s + 1)").feedback();
    var approximate = loop.pade(2);
    System.out.println("first two echoes: " + loop.step().closedForm(2));
    System.out.println("symbolic at 1 s: " + loop.step().symbolic(1)[0]);
    System.out.println("numeric at 1 s: " + loop.step().numeric(1)[0]);
    System.out.println("Pade at 1 s: " + approximate.step().numeric(1)[0]);

    figure(step(loop).both().label("With the delay"), step(approximate).label("Padé, order 2"))
        .save(folder.resolve("delayed-loop.png"))
        .forEach(System.err::println);
  }
}
