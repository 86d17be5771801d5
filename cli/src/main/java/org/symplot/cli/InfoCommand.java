package org.symplot.cli;

import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot info SYSTEM [options]",
    description = {
      "Print a system's poles, zeros, stability, norms, margins and step metrics.",
      "With parameters, print the conditions for stability and the stable range."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  symplot info \"2/(s(s+1)(s+2))\" -o info.json",
      "  symplot info \"feedback(K/(s(s+1)(s+2)), 1)\""
    })
final class InfoCommand extends ReportCommand {
  @Mixin SystemOptions options = new SystemOptions();

  @Override
  void report(Inputs inputs, Report report) {
    inputs.ranges(0, 0, "the system alone");
    TransferFunction system = options.read(inputs, inputs.formulas(1).get(0));
    new SystemSummary(system, report).write();
  }
}
