package org.symplot.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.numeric.table.Table;
import org.symplot.series.LineSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.solve.Fit;
import org.symplot.symbolic.solve.Integral;
import org.symplot.symbolic.solve.Minima;
import org.symplot.symbolic.solve.Roots;
import org.symplot.symbolic.solve.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that solve for numbers. */
abstract class SolverCommand extends ReportCommand {
  static Json json(Map<String, Double> numbers) {
    Map<String, Json> fields = new LinkedHashMap<>();
    numbers.forEach((name, number) -> fields.put(name, Json.of(number)));
    return Json.object(fields);
  }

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
    report.field("values", json(solution.values()));
    report.field("errors", json(solution.errors()));
  }

  @Command(
      customSynopsis = "symplot integrate FORMULA x=LOW..HIGH... | FILE [options]",
      description = "Integrate a formula over one to four ranges, or the samples of a file.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot integrate \"exp(-x^2)\" x=-inf..inf",
        "  symplot integrate x*y x=0..1 y=0..x"
      })
  static final class Integrate extends SolverCommand {
    @Mixin TableOptions tables = new TableOptions();

    @Override
    Inputs.Words words() {
      return Inputs.Words.FILES;
    }

    @Override
    void report(Inputs inputs, Report report) {
      List<String> all = inputs.formulas(Integer.MAX_VALUE);
      Integral integral;
      if (all.size() == 1 && TableOptions.isFile(all.get(0))) {
        List<Table.Column> columns = tables.columns(all.get(0));
        integral = Integral.ofSamples(columns.get(0).values(), columns.get(1).values());
      } else {
        Map<Boolean, List<String>> parts =
            all.stream()
                .collect(Collectors.partitioningBy(word -> word.matches("(?s)[^=]+=.*\\.\\..*")));
        List<String> formulas = parts.getOrDefault(false, List.of());
        if (formulas.size() != 1) {
          throw new InputException(
              "This command takes one formula and its ranges. Write them as \"x^2\" x=0..1.");
        }
        integral =
            Integral.of(
                inputs.read(formulas.get(0)),
                parts.getOrDefault(true, List.of()).stream()
                    .map(word -> over(word, inputs))
                    .toArray(Integral.Over[]::new));
      }
      report.print(withError(integral.value(), integral.error()));
      report.field("value", Json.of(integral.value()));
      report.field("error", Json.of(integral.error()));
      report.warn(tables.warnings());
    }

    private static Integral.Over over(String word, Inputs inputs) {
      String[] sides = word.split("=", 2);
      List<Expr> ends = inputs.ends(sides[1]);
      return new Integral.Over(Expr.symbol(sides[0].strip()).toString(), ends.get(0), ends.get(1));
    }
  }

  @Command(
      customSynopsis = "symplot minimize FORMULA --start x=1... | x=LOW..HIGH... [options]",
      description = "Find a minimum near a start, or within ranges.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot minimize \"100(y-x^2)^2+(1-x)^2\" --start x=-1.2 --start y=1",
        "  symplot minimize \"besselj(1, x)\" x=4..7"
      })
  static final class Minimize extends SolverCommand {
    @Mixin StartOptions start = new StartOptions();

    @Override
    void report(Inputs inputs, Report report) {
      Expr formula = inputs.read(inputs.formulas(1).get(0));
      List<Range> box = inputs.ranges(0, 500, "one for each unknown");
      Inputs.refuseUnless(box.isEmpty() || start.starts.isEmpty(), "--start", "ranges");
      Solution minimum =
          box.isEmpty()
              ? Minima.near(formula, start.read(inputs))
              : Minima.within(
                  formula,
                  box.stream().collect(Collectors.toMap(Range::variable, Range::low)),
                  box.stream().collect(Collectors.toMap(Range::variable, Range::high)));
      print(minimum, report);
      save(minimum, report);
      report.print("minimum: " + Expr.number(minimum.residual()));
      report.field("value", Json.of(minimum.residual()));
    }
  }

  @Command(
      customSynopsis = "symplot solve EQUATION... --start x=1... | x=LOW..HIGH [options]",
      description = "Solve equations near a start, or find the solutions of one in a range.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot solve \"x cos(y) = 4\" \"x y - y = 5\" --start x=6 --start y=1",
        "  symplot solve \"tan(x) = x\" x=1..11"
      })
  static final class Solve extends SolverCommand {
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
              : Roots.within(
                  inputs.read(inputs.formulas(1).get(0)),
                  ranges.get(0).variable(),
                  ranges.get(0).low(),
                  ranges.get(0).high());
      if (found.isEmpty()) {
        throw new InputException(
            "No solution was found in " + ranges.get(0) + ". Try another range.");
      }
      found.forEach(solution -> print(solution, report));
      save(found.get(0), report);
      report.field("solutions", Json.array(found, solution -> json(solution.values())));
    }
  }

  @Command(
      customSynopsis = "symplot fit MODEL FILE --start a=1... [options]",
      description =
          "Fit a model to the second column of a file. Its last symbol is the first column.",
      footerHeading = "%nExamples:%n",
      footer =
          "  symplot fit \"A exp(-a t) sin(3t)\" examples/data/ringing.csv --start A=1 --start a=0.5")
  static final class Fitting extends SolverCommand {
    @Mixin StartOptions start = new StartOptions();
    @Mixin TableOptions tables = new TableOptions();

    @Option(
        names = "--weighted",
        description = "The third column holds the standard uncertainties.")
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
      report.field("values", json(fit.values()));
      report.field("uncertainties", json(fit.uncertainties()));
      report.field("sumOfSquares", Json.of(fit.sumOfSquares()));
      report.warn(tables.warnings());
      if (plot != null) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        DoubleSummaryStatistics span =
            Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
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
}
