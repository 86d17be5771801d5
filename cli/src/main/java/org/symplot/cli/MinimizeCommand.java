package org.symplot.cli;

import java.util.List;
import org.symplot.Symplot;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.solve.Minima;
import org.symplot.symbolic.solve.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot minimize FORMULA --start x=1... | x=LOW..HIGH... [options]",
    description = "Find a minimum near a start, or within ranges.",
    footer = {
      "  symplot minimize \"100(y-x^2)^2+(1-x)^2\" --start x=-1.2 --start y=1",
      "  symplot minimize \"besselj(1, x)\" x=4..7"
    })
final class MinimizeCommand extends SolverCommand {
  @Mixin StartOptions start = new StartOptions();

  @Override
  void report(Inputs inputs, Report report) {
    Expr formula = inputs.read(inputs.formulas(1).get(0));
    List<Range> box = inputs.ranges(0, 500, "one for each unknown");
    Inputs.refuseUnless(box.isEmpty() || start.starts.isEmpty(), "--start", "ranges");
    Solution minimum =
        box.isEmpty()
            ? Minima.near(formula, start.read(inputs))
            : Symplot.minimize(formula, box.toArray(Range[]::new));
    print(minimum, report);
    save(minimum, report);
    report.print("minimum: " + Expr.number(minimum.residual()));
    report.field("value", Json.of(minimum.residual()));
  }
}
