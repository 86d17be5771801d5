package org.symplot.cli;

import picocli.CommandLine.Option;

/** The axes of a plot of gains against frequency. */
final class GainOptions {
  @Option(names = "--ratio", description = "Gains as ratios on a logarithmic axis, in place of dB.")
  boolean ratio;

  @Option(names = "--linear", description = "A linear frequency axis, which may start at 0.")
  boolean linear;
}
