package org.symplot.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.numeric.InputException;
import picocli.CommandLine.Option;

/** A command that prints its result, and can save it as JSON. */
abstract class ReportCommand extends FormulaCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also save the result as .json.")
  @Nullable Path output;

  abstract void report(Inputs inputs, Report report);

  @Override
  final void run(Inputs inputs, Terminal terminal) {
    if (output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException(
          "This result cannot be saved as " + output + ". End the name in .json.");
    }
    AtomicFile file = output == null ? null : AtomicFile.at(output);
    Report report = new Report();
    report(inputs, report);
    if (file != null) {
      file.write(report::write);
    }
    report.show(terminal);
  }
}
