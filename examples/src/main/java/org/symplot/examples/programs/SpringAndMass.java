package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.initial;
import static org.symplot.Symplot.poleZeroMap;
import static org.symplot.Symplot.row;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;
import java.util.Map;

/** A model in state space with parameters, and its motion from a displacement. */
final class SpringAndMass {
  private SpringAndMass() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var model = tf("ss([[0, 1], [-k/m, -c/m]], [[0], [1/m]], [[1, 0]], 0)");
    System.out.println("transfer function: " + model);

    var system = model.with(Map.of("m", 1.0, "k", 4.0, "c", 0.4));
    var mode = system.damping().get(0);
    System.out.println("damping ratio: " + mode.ratio());
    System.out.println("natural frequency: " + mode.naturalFrequency());
    System.out.println("position at 3 s: " + system.initial(1, 0).get(0).numeric(3)[0]);

    row(figure(initial(system, 1, 0)), figure(poleZeroMap(system).dampingGrid()))
        .save(folder.resolve("spring-and-mass.png"))
        .forEach(System.err::println);
  }
}
