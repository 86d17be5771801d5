package org.symplot.cli;

import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot step SYSTEM... [t=LOW..HIGH] [options]",
    description = "Draw the step response of systems.",
    footer = {
      "  symplot step \"(8s^2+18s+32)/(s^3+6s^2+14s+24)\" --method both -o step.png",
      "  symplot step \"feedback(K exp(-0.7s)/(3s+1), 1)\" t=0..10 --set K=4 -o loop.png",
      "  symplot step \"4/(s^2+1.4s+4)\" --annotate -o metrics.png",
      "  symplot step \"0.2/(z-0.8)\" --dt 0.1 -o sampled.csv",
      "  symplot step \"K/(tau s + 1)\" --method symbolic"
    })
final class StepCommand extends ResponseCommand {
  @Option(names = "--annotate", description = "Mark the rise, the peak and the settling.")
  boolean annotate;

  @Override
  ResponseSeries response(TransferFunction system, Inputs inputs) {
    return annotate ? ResponseSeries.step(system).annotate() : ResponseSeries.step(system);
  }
}
