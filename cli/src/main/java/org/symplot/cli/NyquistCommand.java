package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.figure.Figure;
import org.symplot.series.MagnitudeCircles;
import org.symplot.series.NyquistSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot nyquist SYSTEM... [w=LOW..HIGH] [options]",
    description = "Draw the Nyquist curves of open loops, and judge their closed loops.",
    footer = {
      "  symplot nyquist \"10/(s(s+1)(s+2))\" -o unstable.png",
      "  symplot nyquist \"2 exp(-s)/(3s+1)\" --circles -o delayed.png"
    })
final class NyquistCommand extends FrequencyCommand {
  @Option(names = "--circles", description = "Add M-circles.")
  boolean circles;

  @Option(names = "--no-mirror", description = "Positive frequencies only.")
  boolean noMirror;

  @Option(names = "--left", description = "Pass poles on the boundary on their stable side.")
  boolean left;

  @Option(names = "--compress", paramLabel = "GAIN", description = "Compress gains above this.")
  @Nullable String compress;

  @Option(names = "--arrows", paramLabel = "N", description = ARROWS)
  @Nullable Integer arrows;

  @Override
  Figure figure(Inputs inputs) {
    Figure figure =
        plot(
            inputs,
            "L",
            NyquistSeries::of,
            NyquistSeries::of,
            (NyquistSeries plain) -> {
              NyquistSeries curve = plain;
              curve = arrows == null ? curve : curve.arrows(arrows);
              curve = compress == null ? curve : curve.compressBeyond(inputs.number(compress));
              curve = when(left, curve, NyquistSeries::detoursLeft);
              return when(noMirror, curve, NyquistSeries::withoutMirror);
            });
    return circles ? figure.add(MagnitudeCircles.of()) : figure;
  }

  @Override
  boolean takesUncertainty() {
    return true;
  }
}
