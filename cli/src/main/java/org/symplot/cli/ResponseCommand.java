package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.Comparison;
import org.symplot.symbolic.lti.TimeResponse;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the time responses share. They differ only in what drives the system. */
abstract class ResponseCommand extends PlotCommand {
  enum Method {
    NUMERIC,
    SYMBOLIC,
    BOTH
  }

  enum Part {
    RE,
    IM
  }

  @Mixin SystemOptions options = new SystemOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "numeric (the default) simulates; symbolic prints and draws the closed form; both also prints their largest difference.")
  Method method = Method.NUMERIC;

  @Option(
      names = "--part",
      paramLabel = "re|im",
      description = "The part to draw of a complex response.")
  @Nullable Part part;

  @Option(
      names = "--difference",
      description = "Both methods, with their difference in a panel below.")
  boolean difference;

  @Option(names = "--grid", description = SystemOptions.GRID)
  boolean grid;

  private final List<ResponseSeries> series = new ArrayList<>();
  private final List<Label> headings = new ArrayList<>();
  private double lastTime;
  private boolean uncertain;

  /** The times of an input that was read from a file. */
  Optional<Range> recordedTimes() {
    return Optional.empty();
  }

  abstract ResponseSeries response(TransferFunction system, Inputs inputs);

  @Override
  void run(Inputs inputs, Terminal terminal) {
    List<String> texts = inputs.formulas(MOST_FORMULAS);
    List<TransferFunction> systems =
        texts.stream().map(text -> options.read(inputs, text)).toList();
    uncertain = !inputs.tolerances().names().isEmpty();
    boolean open = systems.stream().anyMatch(system -> !system.parameters().isEmpty());
    for (int i = 0; i < texts.size(); i++) {
      headings.add(equation("G", systems.get(i), texts.get(i)));
    }
    series.addAll(styled(texts, i -> configured(response(systems.get(i), inputs))));
    if (texts.size() == 1 && (isBoth() || series.get(0).names().size() > 1)) {
      // The heading names a lone system, so its legend only tells its curves apart.
      series.set(0, series.get(0).label(""));
    }
    if (open
        && !uncertain
        && method == Method.SYMBOLIC
        && outputs.isEmpty()
        && !live.leavesParametersOpen()) {
      // With parameters there is a formula, though no curve.
      report(terminal);
    } else {
      super.run(inputs, terminal);
    }
  }

  private boolean isBoth() {
    return difference || method == Method.BOTH;
  }

  private ResponseSeries configured(ResponseSeries plain) {
    ResponseSeries real =
        part == null ? plain : part == Part.RE ? plain.realPart() : plain.imaginaryPart();
    ResponseSeries sampled = sampled(grid ? real.separatePanels() : real, ResponseSeries::samples);
    if (difference) {
      return sampled.difference();
    }
    return switch (method) {
      case NUMERIC -> sampled;
      case SYMBOLIC -> sampled.symbolic();
      case BOTH -> sampled.both();
    };
  }

  @Override
  Figure figure(Inputs inputs) {
    if (inputs.times().isPresent() || !live.leavesParametersOpen()) {
      Range times = times(inputs);
      lastTime = times.high();
      series.replaceAll(each -> each.over(times));
    }
    Figure figure = figureOf(series, inputs);
    return series.size() == 1 ? headed(figure, headings.get(0)) : figure;
  }

  /** Fixed here, so that the difference that is printed is that of the curves that are drawn. */
  private Range times(Inputs inputs) {
    Optional<Range> given = inputs.times();
    Optional<Range> recorded = recordedTimes();
    if (given.isEmpty() && recorded.isPresent()) {
      return recorded.get();
    }
    if (given.isPresent() || decoration.xLimits != null) {
      return given.orElseGet(() -> inputs.interval("t", String.valueOf(decoration.xLimits)));
    }
    return Range.of(
        "t",
        0,
        series.stream()
            .mapToDouble(
                each -> each.naturalRange(inputs.tolerances().values()).orElseThrow().high())
            .max()
            .orElseThrow());
  }

  @Override
  void report(Terminal terminal) {
    if (live.leavesParametersOpen() || uncertain) {
      return;
    }
    for (int i = 0; i < series.size() && (isBoth() || method == Method.SYMBOLIC); i++) {
      if (series.size() > 1) {
        terminal.out().println(headings.get(i));
      }
      ResponseSeries each = series.get(i);
      List<Comparison> comparisons = isBoth() ? each.compare() : List.of();
      for (int k = 0; k < each.responses().size(); k++) {
        printClosedForm(each.responses().get(k), each.names().get(k), terminal);
        if (isBoth()) {
          Comparison both = comparisons.get(k);
          terminal
              .out()
              .printf(
                  Locale.ROOT,
                  "largest difference from the numeric response: %.1e at t = %.4g%n",
                  both.largestDifference(),
                  both.timeOfLargestDifference());
        }
      }
    }
  }

  private void printClosedForm(TimeResponse response, String name, Terminal terminal) {
    String argument = response.timeBase().isDiscrete() ? "[n]" : "(t)";
    String left = name.isEmpty() ? "y" + argument : name.replaceFirst("^\\S+", "$0" + argument);
    try {
      Expr formula = lastTime > 0 ? response.closedForm(lastTime) : response.closedForm();
      terminal.out().println(left + " = " + formula);
    } catch (InputException unprintable) {
      if (lastTime == 0) {
        throw unprintable;
      }
      // The curve was computed; only its formula cannot be written out.
      terminal.warn(List.of(String.valueOf(unprintable.getMessage())));
    }
  }

  @Override
  boolean takesUncertainty() {
    return true;
  }
}
