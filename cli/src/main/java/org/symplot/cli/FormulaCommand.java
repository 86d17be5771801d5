package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  @Nullable Long seed;

  final Reminder reminder = new Reminder();

  /** Whether the command shows what an uncertain parameter does. */
  boolean takesUncertainty() {
    return false;
  }

  @Override
  public List<String> refusedOptions() {
    return takesUncertainty() ? List.of() : List.of("--runs", "--seed");
  }

  abstract void run(Inputs inputs, Terminal terminal);

  Inputs.Words words() {
    return Inputs.Words.FORMULAS;
  }

  @Override
  @SuppressWarnings({
    "SystemConsoleNull",
    "FutureReturnValueIgnored"
  }) // A spare reminder, or a lost one, does no harm.
  public final int run(Terminal terminal) {
    Inputs inputs = new Inputs(words, settings, words());
    boolean uncertain = !inputs.tolerances().names().isEmpty();
    Inputs.refuseUnless(
        !uncertain || takesUncertainty(), "An uncertainty in --set", "this command");
    Inputs.refuseUnless(
        takesUncertainty() || (runs == null && seed == null),
        runs == null ? "--seed" : "--runs",
        "this command");
    Inputs.refuseUnless(seed == null || runs != null, "--seed", "a command line without --runs");
    Inputs.refuseUnless(uncertain || runs == null, "--runs", "values that have no uncertainty");
    if (runs != null) {
      inputs.propagateBy(MonteCarlo.of(runs, Objects.requireNonNullElse(seed, 1L)));
    }
    if (System.console() != null) {
      reminder.set(terminal, Reminder.PATIENCE);
    }
    try {
      run(inputs, terminal);
    } finally {
      reminder.dismiss();
    }
    terminal.warn(inputs.warnings());
    return DONE;
  }
}
