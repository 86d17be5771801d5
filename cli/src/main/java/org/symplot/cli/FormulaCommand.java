package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes formulas, ranges and the values of parameters. */
abstract class FormulaCommand implements Action {
  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter's value, which may be a formula. Repeat it for each parameter.")
  List<String> settings = new ArrayList<>();

  abstract void run(Inputs inputs, Terminal terminal);

  Inputs.Words words() {
    return Inputs.Words.FORMULAS;
  }

  @Override
  public final int run(Terminal terminal) {
    Inputs inputs = new Inputs(words, settings, words());
    run(inputs, terminal);
    terminal.warn(inputs.warnings());
    return DONE;
  }
}
