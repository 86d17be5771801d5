package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.ilaplace;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.respond;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;
import java.util.Map;
import org.symplot.mark.Dash;
import org.symplot.symbolic.solve.Ode;

/** An oscillator driven at resonance, by inverse transform, by simulation and as an equation. */
final class ForcedOscillator {
  private ForcedOscillator() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var formula = ilaplace("1/(s^2 + 0.2s + 1) * 1/(s^2 + 1)").formula();
    var oscillator = tf("1/(s^2 + 0.2s + 1)");
    var solution =
        Ode.parse("y'' = sin(t) - 0.2y' - y").solve("t", 0, 30, Map.of("y", 0.0, "y'", 0.0));

    System.out.println("formula at 10 s: " + formula.with("t", 10).evaluate());
    System.out.println("simulation at 10 s: " + oscillator.respond(Math::sin).numeric(10)[0]);
    System.out.println("equation at 10 s: " + solution.values("y", 10)[0]);

    figure(
            line(formula, range("t", 0, 30)).width(6).opacity(0.3).label("Inverse transform"),
            respond(oscillator, Math::sin).over(0, 30).markers(40).label("Simulation"),
            line(solution, "y").dash(Dash.DASHED).label("Equation"))
        .save(folder.resolve("forced-oscillator.png"))
        .forEach(System.err::println);
  }
}
