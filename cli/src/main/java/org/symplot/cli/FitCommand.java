package org.symplot.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.numeric.table.Table;
import org.symplot.series.LineSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.solve.Fit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot fit MODEL FILE --start a=1... [options]",
    description =
        "Fit a model to the second column of a file. Its last symbol is the first column.",
    footer =
        "  symplot fit \"A exp(-a t) sin(3t)\" examples/data/ringing.csv --start A=1 --start a=0.5")
final class FitCommand extends ReportCommand {
  @Mixin StartOptions start = new StartOptions();
  @Mixin TableOptions tables = new TableOptions();

  @Option(names = "--weighted", description = "The third column holds the standard uncertainties.")
  boolean weighted;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the data, the fit and its band.")
  @Nullable String plot;

  @Override
  Inputs.Words words() {
    return Inputs.Words.FILES;
  }

  @Override
  void report(Inputs inputs, Report report) {
    List<String> words = inputs.formulas(2);
    if (words.size() < 2) {
      throw new InputException("The file is missing. Give it after the model.");
    }
    Expr model = inputs.read(words.get(0));
    List<Table.Column> columns = tables.columns(words.get(1));
    Inputs.refuseUnless(!weighted || columns.size() > 2, "--weighted", "a file of two columns");
    double[] x = columns.get(0).values();
    double[] y = columns.get(1).values();
    Fit fit =
        weighted
            ? Fit.of(model, x, y, columns.get(2).values(), start.read(inputs))
            : Fit.of(model, x, y, start.read(inputs));
    fit.values()
        .forEach(
            (name, value) ->
                report.print(
                    name
                        + " = "
                        + Numbers.text(value)
                        + " ± "
                        + Numbers.text(fit.uncertainties().getOrDefault(name, 0.0))));
    report.print(
        "sum of squares: "
            + Numbers.text(fit.sumOfSquares())
            + " with "
            + fit.degreesOfFreedom()
            + " degrees of freedom");
    report.field("values", Json.of(fit.values()));
    report.field("uncertainties", Json.of(fit.uncertainties()));
    report.field("sumOfSquares", Json.of(fit.sumOfSquares()));
    report.warn(tables.warnings());
    if (plot != null) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
      DoubleSummaryStatistics span = Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
      LineSeries curve =
          LineSeries.of(model, Range.of(fit.variable(), span.getMin(), span.getMax()));
      report.warn(
          Figure.of(curve.uncertain(fit.tolerances()), Symplot.scatter(x, y).label("Data"))
              .xLabel(columns.get(0).label())
              .yLabel(columns.get(1).label())
              .save(plot));
    }
  }
}
