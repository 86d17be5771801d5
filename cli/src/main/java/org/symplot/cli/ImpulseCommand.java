package org.symplot.cli;

import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot impulse SYSTEM... [t=LOW..HIGH] [options]",
    description = "Draw the response of systems to an impulse of unit area.",
    footer = "  symplot impulse \"1/(s+1)\" \"1/(s+1)^2\" --method symbolic -o impulse.png")
final class ImpulseCommand extends ResponseCommand {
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
