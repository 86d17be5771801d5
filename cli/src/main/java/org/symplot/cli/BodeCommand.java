package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.BodeSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot bode SYSTEM... [w=LOW..HIGH] [options]",
    description = "Draw magnitude and phase against frequency.",
    footer = {
      "  symplot bode \"2 exp(-0.2s)/(s(s+1)(s+2))\" --margins -o loop.png",
      "  symplot bode \"(s+10)/(s^2+0.4s+4)\" f=0.01..100 --asymptotes -o sketch.png"
    })
final class BodeCommand extends FrequencyCommand {
  @Option(names = "--magnitude", description = "The magnitude alone.")
  boolean magnitude;

  @Option(names = "--phase", description = "The phase alone.")
  boolean phase;

  @Option(names = "--margins", description = "Mark the gain and phase margins.")
  boolean margins;

  @Option(names = "--asymptotes", description = "Add the straight-line approximations.")
  boolean asymptotes;

  @Option(names = "--radians", description = "The phase in radians.")
  boolean radians;

  @Option(names = "--wrap", description = "Keep the phase from -180 to 180 degrees.")
  boolean wrap;

  @Mixin GainOptions axes = new GainOptions();

  @Option(names = "--grid", description = SystemOptions.GRID)
  boolean grid;

  @Override
  Figure figure(Inputs inputs) {
    return plot(
        inputs,
        "G",
        BodeSeries::of,
        BodeSeries::of,
        (BodeSeries plain) -> {
          BodeSeries bode = plain;
          bode = when(magnitude && !phase, bode, BodeSeries::magnitude);
          bode = when(phase && !magnitude, bode, BodeSeries::phase);
          bode = when(margins, bode, BodeSeries::margins);
          bode = when(asymptotes, bode, BodeSeries::asymptotes);
          bode = when(radians, bode, BodeSeries::radians);
          bode = when(wrap, bode, BodeSeries::wrapped);
          bode = when(axes.ratio, bode, BodeSeries::ratio);
          bode = when(axes.linear, bode, BodeSeries::linearFrequency);
          return when(grid, bode, BodeSeries::separatePanels);
        });
  }

  @Override
  boolean takesUncertainty() {
    return true;
  }
}
