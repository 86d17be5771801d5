package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.series.NicholsGrid;
import org.symplot.series.NicholsSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot nichols SYSTEM... [w=LOW..HIGH] [options]",
    description = "Draw the gain of open loops against their phase.",
    footer = "  symplot nichols \"2/(s(s+1)(s+2))\" -o chart.png")
final class NicholsCommand extends FrequencyCommand {
  @Option(names = "--no-grid", description = "Leave out the lines of the closed loop.")
  boolean noGrid;

  @Option(names = "--arrows", paramLabel = "N", description = ARROWS)
  @Nullable Integer arrows;

  @Override
  Figure figure(Inputs inputs) {
    Figure figure =
        plot(
            inputs,
            "L",
            NicholsSeries::of,
            NicholsSeries::of,
            (NicholsSeries plain) -> {
              NicholsSeries curve = plain.withoutGrid();
              return arrows == null ? curve : curve.arrows(arrows);
            });
    return noGrid ? figure : figure.add(NicholsGrid.of());
  }
}
