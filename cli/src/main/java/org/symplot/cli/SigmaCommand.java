package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.SingularValueSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot sigma SYSTEM... [w=LOW..HIGH] [options]",
    description = "Draw the singular values of systems against frequency.",
    footer = "  symplot sigma \"[[1/(s+1), 2/(s+3)], [1/(s+1), 1/(s+1)]]\" -o gains.png")
final class SigmaCommand extends FrequencyCommand {
  @Mixin GainOptions axes = new GainOptions();

  @Override
  Figure figure(Inputs inputs) {
    return plot(
        inputs,
        "G",
        SingularValueSeries::of,
        SingularValueSeries::of,
        (SingularValueSeries plain) ->
            when(
                axes.linear,
                when(axes.ratio, plain, SingularValueSeries::ratio),
                SingularValueSeries::linearFrequency));
  }
}
