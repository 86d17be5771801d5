package org.symplot.examples.programs;

import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.row;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;
import org.symplot.symbolic.lti.Controllers;

/** A PI controller for a motor: the margins of the loop, and the step of the closed loop. */
final class SpeedLoop {
  private SpeedLoop() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var motor = tf("2 / ((s + 1)(0.1s + 1))");
    var loop = Controllers.pid(2, 3, 0).series(motor);
    var closed = loop.feedback();

    System.out.println("open loop: " + loop);
    System.out.println("margins: " + loop.margins());
    System.out.println("DC gain: " + closed.dcGain());
    System.out.println("step: " + closed.stepMetrics().orElseThrow());

    row(figure(bode(loop).margins()), figure(step(closed).annotate()))
        .title("A motor under PI control")
        .save(folder.resolve("speed-loop.png"))
        .forEach(System.err::println);
  }
}
