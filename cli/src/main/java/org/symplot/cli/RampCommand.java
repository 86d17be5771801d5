package org.symplot.cli;

import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot ramp SYSTEM... [t=LOW..HIGH] [options]",
    description = "Draw the ramp response of systems.",
    footer = "  symplot ramp \"4/(s^2+s+4)\" t=0..8 --slope 0.5 -o ramp.png")
final class RampCommand extends ResponseCommand {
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
