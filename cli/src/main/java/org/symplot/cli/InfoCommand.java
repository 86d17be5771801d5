package org.symplot.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.symbolic.lti.TransferFunction;
import org.symplot.symbolic.solve.Propagation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    customSynopsis = "symplot info SYSTEM [options]",
    description = {
      "Print a system's poles, zeros, stability, norms, margins and step metrics.",
      "With parameters, print the conditions for stability and the stable range."
    },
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
    Tolerances tolerances = inputs.tolerances();
    new SystemSummary(system.with(tolerances.values()), report).write();
    if (!tolerances.names().isEmpty()) {
      Map<String, Json> intervals = new LinkedHashMap<>();
      report.print("with the tolerances, and each parameter's share of the variance:");
      Stream.of(
              Propagation.margins(system, tolerances), Propagation.stepMetrics(system, tolerances))
          .forEach(
              found ->
                  found.forEach(
                      (name, quantity) ->
                          intervals.put(
                              name, Uncertainties.report("  " + name, quantity, report))));
      report.field("intervals", Json.object(intervals));
    }
  }

  @Override
  boolean takesUncertainty() {
    return true;
  }
}
