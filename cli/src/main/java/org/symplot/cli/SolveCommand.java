package org.symplot.cli;

import java.util.List;
import org.symplot.Symplot;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.symbolic.solve.Roots;
import org.symplot.symbolic.solve.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot solve EQUATION... --start x=1... | x=LOW..HIGH [options]",
    description = "Solve equations near a start, or find the solutions of one in a range.",
    footer = {
      "  symplot solve \"x cos(y) = 4\" \"x y - y = 5\" --start x=6 --start y=1",
      "  symplot solve \"tan(x) = x\" x=1..11"
    })
final class SolveCommand extends SolverCommand {
  @Mixin StartOptions start = new StartOptions();

  @Override
  Inputs.Words words() {
    return Inputs.Words.EQUATIONS;
  }

  @Override
  void report(Inputs inputs, Report report) {
    List<Range> ranges = inputs.ranges(0, 1, "--start for several unknowns");
    Inputs.refuseUnless(ranges.isEmpty() || start.starts.isEmpty(), "--start", "a range");
    List<Solution> found =
        ranges.isEmpty()
            ? List.of(Roots.near(inputs.all(), start.read(inputs)))
            : Symplot.solve(inputs.read(inputs.formulas(1).get(0)), ranges.get(0));
    if (found.isEmpty()) {
      throw new InputException(
          "No solution was found in " + ranges.get(0) + ". Try another range.");
    }
    found.forEach(solution -> print(solution, report));
    save(found.get(0), report);
    report.field("solutions", Json.array(found, solution -> Json.of(solution.values())));
  }
}
