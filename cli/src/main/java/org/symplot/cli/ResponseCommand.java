package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.lti.Comparison;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The time responses. They differ only in their input. */
abstract class ResponseCommand extends PlotCommand {
  enum Method {
    NUMERIC,
    SYMBOLIC,
    BOTH
  }

  @Command(
      customSynopsis = "symplot step SYSTEM... [t=LOW..HIGH] [options]",
      description = "Draw the step response of transfer functions in s.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot step \"(8s^2+18s+32)/(s^3+6s^2+14s+24)\" --method both -o step.png",
        "  symplot step \"1/(s^2 + 2 zeta s + 1)\" t=0..20 --set zeta=0.3 -o step.csv"
      })
  static final class Step extends ResponseCommand {
    Step() {
      super(ResponseSeries::step);
    }
  }

  @Command(
      customSynopsis = "symplot impulse SYSTEM... [t=LOW..HIGH] [options]",
      description = "Draw the impulse response of transfer functions in s.",
      footerHeading = "%nExample:%n",
      footer = "  symplot impulse \"1/(s+1)\" \"1/(s+1)^2\" --method symbolic -o impulse.png")
  static final class Impulse extends ResponseCommand {
    Impulse() {
      super(ResponseSeries::impulse);
    }
  }

  @Command(
      customSynopsis = "symplot ramp SYSTEM... [t=LOW..HIGH] [options]",
      description = "Draw the ramp response of transfer functions in s.",
      footerHeading = "%nExample:%n",
      footer = "  symplot ramp \"4/(s^2+s+4)\" t=0..8 -o ramp.png")
  static final class Ramp extends ResponseCommand {
    Ramp() {
      super(ResponseSeries::ramp);
    }
  }

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "numeric (the default) simulates; symbolic prints and draws the closed form; both also prints their largest difference.")
  Method method = Method.NUMERIC;

  private final Function<TransferFunction, ResponseSeries> input;
  private final List<ResponseSeries> responses = new ArrayList<>();
  private List<Inputs.Formula> systems = List.of();

  ResponseCommand(Function<TransferFunction, ResponseSeries> input) {
    this.input = input;
  }

  @Override
  Figure figure(Inputs inputs) {
    systems = inputs.formulas(MOST_FORMULAS);
    for (int i = 0; i < systems.size(); i++) {
      ResponseSeries response = input.apply(TransferFunction.of(systems.get(i).expr()));
      response =
          response.label(
              systems.size() == 1 && labels.isEmpty() && method == Method.BOTH
                  ? ""
                  : label(systems, i));
      response = samples == null ? response : response.samples(samples);
      responses.add(
          switch (method) {
            case NUMERIC -> response;
            case SYMBOLIC -> response.symbolic();
            case BOTH -> response.both();
          });
    }
    Range times = times(inputs);
    responses.replaceAll(response -> response.over(times));
    Figure figure = Figure.of(responses);
    return systems.size() == 1
        ? figure.title(labels.isEmpty() ? "G(s) = " + systems.get(0).text() : labels.get(0))
        : figure;
  }

  /** Fixed here, so that the difference that is printed is that of the curves that are drawn. */
  private Range times(Inputs inputs) {
    List<Range> given = inputs.ranges(0, 1, "it as t=0..10");
    if (given.isEmpty()) {
      return xLimits != null
          ? inputs.interval("t", xLimits)
          : Range.of(
              "t",
              0,
              responses.stream()
                  .mapToDouble(each -> each.response().horizon())
                  .max()
                  .orElseThrow());
    }
    if (!given.get(0).variable().equals("t")) {
      throw new InputException(
          "The range " + given.get(0) + " is not one of time. Write it as t=0..10.");
    }
    return given.get(0);
  }

  @Override
  void report(Terminal terminal) {
    for (int i = 0; i < responses.size() && method != Method.NUMERIC; i++) {
      if (responses.size() > 1) {
        terminal.out().println("G(s) = " + systems.get(i).text());
      }
      terminal.out().println("y(t) = " + responses.get(i).response().closedForm());
      if (method == Method.BOTH) {
        Comparison both = responses.get(i).compare();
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
