package org.symplot.cli;

import java.util.Locale;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.solve.Solution;

/** The commands that solve for numbers. */
abstract class SolverCommand extends ReportCommand {

  static String withError(double value, double error) {
    return Expr.number(value) + String.format(Locale.ROOT, " ± %.1e", error);
  }

  static void print(Solution solution, Report report) {
    solution
        .values()
        .forEach(
            (name, value) ->
                report.print(
                    name + " = " + withError(value, solution.errors().getOrDefault(name, 0.0))));
  }

  static void save(Solution solution, Report report) {
    report.field("values", Json.of(solution.values()));
    report.field("errors", Json.of(solution.errors()));
  }
}
