package org.symplot.cli;

import java.util.List;
import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot initial SYSTEM... --x0 X1,X2,... [t=LOW..HIGH] [options]",
    description = "Draw the response of state-space systems to an initial state.",
    footer =
        "  symplot initial \"ss([[0,1],[-4,-1]], [[0],[1]], [[1,0]], 0)\" --x0 1,0 --states -o free.png")
final class InitialCommand extends ResponseCommand {
  @Option(
      names = "--x0",
      required = true,
      paramLabel = "X1,X2,...",
      description = "The initial state.")
  String state = "";

  @Mixin StateOptions shown = new StateOptions();

  @Override
  ResponseSeries response(TransferFunction system, Inputs inputs) {
    double[] start = StateOptions.read(state, inputs);
    return shown.states
        ? ResponseSeries.states(system, List.of(), start)
        : ResponseSeries.initial(system, start);
  }
}
