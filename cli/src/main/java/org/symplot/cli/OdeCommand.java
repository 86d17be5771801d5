package org.symplot.cli;

import java.util.List;
import java.util.Locale;
import org.symplot.figure.Figure;
import org.symplot.series.Range;
import org.symplot.series.SampledSeries;
import org.symplot.symbolic.solve.Ode;
import org.symplot.symbolic.solve.OdeSolution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws the solution of differential equations. */
@Command(
    customSynopsis = "symplot ode EQUATION... t=LOW..HIGH --start y=1... [options]",
    description = "Solve differential equations, stiff or not, from the start of a range.",
    footer = {
      "  symplot ode \"x' = v\" \"v' = -sin(x) - 0.2v\" t=0..30 --start x=3 --start v=0 -o swing.png",
      "  symplot ode \"x'' = 2(1 - x^2)x' - x\" t=0..30 --start x=0.1 --start \"x'=0\" --phase -o cycle.png"
    })
final class OdeCommand extends PlotCommand {
  @Mixin StartOptions start = new StartOptions();

  @Option(names = "--phase", description = "Two or three states against each other.")
  boolean phase;

  private double error;

  @Override
  Inputs.Words words() {
    return Inputs.Words.EQUATIONS;
  }

  @Override
  Figure figure(Inputs inputs) {
    Range time = inputs.ranges(1, 1, "it as t=0..10").get(0);
    Ode ode = Ode.parse(inputs.formulas(MOST_FORMULAS).toArray(String[]::new)).map(inputs::valued);
    OdeSolution solution = ode.solve(time.variable(), time.low(), time.high(), start.read(inputs));
    error = solution.error();
    if (phase) {
      Inputs.refuseUnless(samples == null, "-n", "--phase");
      return Figure.of(
          styled(
              List.of(""), k -> SampledSeries.path(solution, ode.states().toArray(String[]::new))));
    }
    double[] times = samples == null ? solution.times() : time.grid(samples);
    return Figure.of(
        styled(ode.states(), k -> SampledSeries.of(solution, ode.states().get(k), times)));
  }

  @Override
  void report(Terminal terminal) {
    terminal.out().printf(Locale.ROOT, "estimated relative error: %.1e%n", error);
  }
}
