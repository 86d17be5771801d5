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

@Command(
    customSynopsis = "symplot respond SYSTEM... --input FORMULA [t=LOW..HIGH] [options]",
    description = "Draw the response of systems to an input that is a formula in t, or recorded.",
    footer = {
      "  symplot respond \"1/(s+1)\" --input \"sin(2t)\" --method both -o forced.png",
      "  symplot respond \"1/(s^2+s+4)\" --input \"sign(sin(t))\" t=0..20 -o square.png"
    })
final class RespondCommand extends ResponseCommand {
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

  @Mixin StateOptions shown = new StateOptions();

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
    InputSignal signal = hold ? InputSignal.held(times, values) : InputSignal.linear(times, values);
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
    double[] start = StateOptions.read(state, inputs);
    return shown.states
        ? ResponseSeries.states(system, signals, start)
        : ResponseSeries.respond(system, signals, start);
  }
}
