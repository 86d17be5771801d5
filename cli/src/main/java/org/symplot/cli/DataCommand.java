package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.SampledSeries;
import picocli.CommandLine.Command;

@Command(
    customSynopsis = "symplot data FILE... [options]",
    description = "Draw the columns of data files against their first.",
    footer = "  symplot data examples/data/ringing.csv -o ringing.png")
final class DataCommand extends RecordingCommand {
  @Override
  Figure figure(Inputs inputs) {
    return plot(inputs, SampledSeries::of);
  }
}
