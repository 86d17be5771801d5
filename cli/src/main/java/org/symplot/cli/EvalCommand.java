package org.symplot.cli;

import org.symplot.numeric.InputException;
import org.symplot.numeric.uncertainty.Quantity;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.solve.Propagation;
import picocli.CommandLine.Command;

@Command(
    customSynopsis = "symplot eval FORMULA [options]",
    description = "Print the value of a formula, real or complex.",
    footer = {
      "  symplot eval \"sqrt(-4) + exp(1e-20) - 1\"",
      "  symplot eval \"diff(x^3 sin(x), x)\" --set x=2 -o value.json"
    })
final class EvalCommand extends ReportCommand {
  @Override
  void report(Inputs inputs, Report report) {
    Expr formula = inputs.read(inputs.formulas(1).get(0));
    inputs.ranges(0, 0, "--set x=2 to give a variable its value");
    if (!inputs.tolerances().names().isEmpty()) {
      Quantity quantity = Propagation.of(formula, inputs.tolerances());
      if (!Double.isFinite(quantity.value() + quantity.uncertainty())) {
        throw new InputException(
            "The formula is not real and finite within the tolerances. Give narrower ones.");
      }
      report.field("re", Json.of(quantity.value()));
      report.field("im", Json.of(0));
      report.field("quantity", Uncertainties.report("value", quantity, report));
      return;
    }
    Value value = formula.evaluate();
    report.print(value.toString());
    report.field("re", Json.of(value.re()));
    report.field("im", Json.of(value.im()));
    report.warn(value.warnings());
  }

  @Override
  boolean takesUncertainty() {
    return true;
  }
}
