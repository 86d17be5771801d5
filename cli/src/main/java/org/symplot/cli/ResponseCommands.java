package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.numeric.table.Table;
import org.symplot.series.Range;
import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The time responses, each with what drives the system. */
final class ResponseCommands {
  private static final String STATES = "Draw the states in place of the outputs.";

  private ResponseCommands() {}

  /** Reads "1, 0" or "[1, 0]". */
  private static double[] state(String text, Inputs inputs) {
    String items = text.strip().replaceFirst("^\\[(.*)]$", "$1");
    return items.isEmpty() ? new double[0] : inputs.numbers(items);
  }

  @Command(
      customSynopsis = "symplot step SYSTEM... [t=LOW..HIGH] [options]",
      description = "Draw the step response of systems.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot step \"(8s^2+18s+32)/(s^3+6s^2+14s+24)\" --method both -o step.png",
        "  symplot step \"feedback(K exp(-0.7s)/(3s+1), 1)\" t=0..10 --set K=4 -o loop.png",
        "  symplot step \"4/(s^2+1.4s+4)\" --annotate -o metrics.png",
        "  symplot step \"0.2/(z-0.8)\" --dt 0.1 -o sampled.csv",
        "  symplot step \"K/(tau s + 1)\" --method symbolic"
      })
  static final class Step extends ResponseCommand {
    @Option(names = "--annotate", description = "Mark the rise, the peak and the settling.")
    boolean annotate;

    @Override
    ResponseSeries response(TransferFunction system, Inputs inputs) {
      return annotate ? ResponseSeries.step(system).annotate() : ResponseSeries.step(system);
    }
  }

  @Command(
      customSynopsis = "symplot impulse SYSTEM... [t=LOW..HIGH] [options]",
      description = "Draw the response of systems to an impulse of unit area.",
      footerHeading = "%nExample:%n",
      footer = "  symplot impulse \"1/(s+1)\" \"1/(s+1)^2\" --method symbolic -o impulse.png")
  static final class Impulse extends ResponseCommand {
    @Option(
        names = "--pulse",
        description = "In discrete time, a pulse of height 1 in place of 1/dt.")
    boolean pulse;

    @Override
    ResponseSeries response(TransferFunction system, Inputs inputs) {
      return pulse
          ? ResponseSeries.respond(system, InputSignal.pulse())
          : ResponseSeries.impulse(system);
    }
  }

  @Command(
      customSynopsis = "symplot ramp SYSTEM... [t=LOW..HIGH] [options]",
      description = "Draw the ramp response of systems.",
      footerHeading = "%nExample:%n",
      footer = "  symplot ramp \"4/(s^2+s+4)\" t=0..8 --slope 0.5 -o ramp.png")
  static final class Ramp extends ResponseCommand {
    @Option(
        names = "--slope",
        paramLabel = "SLOPE",
        description = "The ramp's slope. The default is 1.")
    String slope = "1";

    @Override
    ResponseSeries response(TransferFunction system, Inputs inputs) {
      return ResponseSeries.ramp(system, inputs.number(slope));
    }
  }

  @Command(
      customSynopsis = "symplot initial SYSTEM... --x0 X1,X2,... [t=LOW..HIGH] [options]",
      description = "Draw the response of state-space systems to an initial state.",
      footerHeading = "%nExample:%n",
      footer =
          "  symplot initial \"ss([[0,1],[-4,-1]], [[0],[1]], [[1,0]], 0)\" --x0 1,0 --states -o free.png")
  static final class Initial extends ResponseCommand {
    @Option(
        names = "--x0",
        required = true,
        paramLabel = "X1,X2,...",
        description = "The initial state.")
    String state = "";

    @Option(names = "--states", description = STATES)
    boolean states;

    @Override
    ResponseSeries response(TransferFunction system, Inputs inputs) {
      double[] start = state(state, inputs);
      return states
          ? ResponseSeries.states(system, List.of(), start)
          : ResponseSeries.initial(system, start);
    }
  }

  @Command(
      customSynopsis = "symplot respond SYSTEM... --input FORMULA [t=LOW..HIGH] [options]",
      description = "Draw the response of systems to an input that is a formula in t, or recorded.",
      footerHeading = "%nExamples:%n",
      footer = {
        "  symplot respond \"1/(s+1)\" --input \"sin(2t)\" --method both -o forced.png",
        "  symplot respond \"1/(s^2+s+4)\" --input \"sign(sin(t))\" t=0..20 -o square.png"
      })
  static final class Respond extends ResponseCommand {
    @Option(
        names = "--input",
        required = true,
        paramLabel = "FORMULA",
        description = "A formula in t, or a data file. Repeat it for each input of the system.")
    List<String> formulas = new ArrayList<>();

    @Option(
        names = "--x0",
        paramLabel = "X1,X2,...",
        description = "The initial state of a state-space system.")
    String state = "";

    @Option(names = "--states", description = STATES)
    boolean states;

    @Mixin TableOptions tables = new TableOptions();

    @Option(names = "--hold", description = "Hold the samples of a file, in place of joining them.")
    boolean hold;

    private Optional<Range> recorded = Optional.empty();

    private Stream<InputSignal> signals(String text, Inputs inputs) {
      if (!TableOptions.isFile(text)) {
        return Stream.of(InputSignal.of(inputs.read(text)));
      }
      List<Table.Column> columns = tables.columns(text);
      double[] times = columns.get(0).seconds();
      double[] values = columns.get(1).values();
      InputSignal signal =
          hold ? InputSignal.held(times, values) : InputSignal.linear(times, values);
      recorded = Optional.of(Range.of("t", times[0], times[times.length - 1]));
      return Stream.of(signal);
    }

    @Override
    void report(Terminal terminal) {
      super.report(terminal);
      terminal.warn(tables.warnings());
    }

    @Override
    Optional<Range> recordedTimes() {
      return recorded;
    }

    @Override
    ResponseSeries response(TransferFunction system, Inputs inputs) {
      List<InputSignal> signals = formulas.stream().flatMap(text -> signals(text, inputs)).toList();
      double[] start = state(state, inputs);
      return states
          ? ResponseSeries.states(system, signals, start)
          : ResponseSeries.respond(system, signals, start);
    }
  }
}
