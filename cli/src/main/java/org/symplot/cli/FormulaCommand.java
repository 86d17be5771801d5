package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.uncertainty.MonteCarlo;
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

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Propagate --set a=1±0.1 by N Monte Carlo trials.")
  @Nullable Integer runs;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of those trials; 1 by default.")
  long seed = 1;

  /** Whether it can show what an uncertain parameter does. */
  boolean takesTolerances() {
    return false;
  }

  abstract void run(Inputs inputs, Terminal terminal);

  Inputs.Words words() {
    return Inputs.Words.FORMULAS;
  }

  @Override
  public final int run(Terminal terminal) {
    Inputs inputs = new Inputs(words, settings, words());
    boolean uncertain = !inputs.tolerances().names().isEmpty();
    Inputs.refuseUnless(!uncertain || takesTolerances(), "An uncertainty in --set", "this command");
    Inputs.refuseUnless(uncertain || runs == null, "--runs", "values that have no uncertainty");
    if (runs != null) {
      inputs.propagateBy(MonteCarlo.of(runs, seed));
    }
    run(inputs, terminal);
    terminal.warn(inputs.warnings());
    return DONE;
  }
}
