package org.symplot.cli;

import picocli.CommandLine.Option;

/** The options of the responses of a system in state space. */
final class StateOptions {
  @Option(names = "--states", description = "Draw the states in place of the outputs.")
  boolean states;

  /** Reads "1, 0" or "[1, 0]". */
  static double[] read(String text, Inputs inputs) {
    String items = text.strip().replaceFirst("^\\[(.*)]$", "$1");
    return items.isEmpty() ? new double[0] : inputs.numbers(items);
  }
}
