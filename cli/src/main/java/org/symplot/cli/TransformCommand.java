package org.symplot.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.laplace.Transformed;
import org.symplot.symbolic.laplace.Transforms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that prints a transform of one formula, and on a second line where that holds. */
abstract class TransformCommand extends ReportCommand {
  @Option(names = "--latex", description = "Print LaTeX.")
  boolean latex;

  abstract Transformed transform(String text, Inputs inputs);

  @Override
  final void report(Inputs inputs, Report report) {
    Transformed result = transform(inputs.formulas(1).get(0), inputs);
    report.print(show(result.formula()));
    if (!result.conditions().isEmpty()) {
      report.print(
          result.conditions().stream()
              .map(this::show)
              .collect(Collectors.joining(", ", "for ", "")));
    }
    report.field("text", Json.of(result.formula().toString()));
    report.field("latex", Json.of(result.formula().toLatex()));
    report.field(
        "conditions", Json.array(result.conditions(), condition -> Json.of(condition.toString())));
    report.warn(result.warnings());
  }

  private String show(Expr formula) {
    return latex ? formula.toLatex() : formula.toString();
  }

  private static Expr alone(String text, Inputs inputs) {
    inputs.ranges(0, 0, "the formula alone");
    return inputs.read(text);
  }

  @Command(
      customSynopsis = "symplot ilaplace FORMULA [t=0..HORIZON] [options]",
      description = {
        "Print the inverse Laplace transform of a formula in s.",
        "A loop with a delay needs a range, up to whose end its echoes are summed."
      },
      footer = {
        "  symplot ilaplace \"wn^2/(s(s^2 + 2 zeta wn s + wn^2))\"",
        "  symplot ilaplace \"feedback(exp(-s)/s, 1)/s\" t=0..4 --latex"
      })
  static final class InverseLaplace extends TransformCommand {
    @Override
    Transformed transform(String text, Inputs inputs) {
      Expr formula = inputs.formulaOrSystem(text);
      return inputs
          .times()
          .map(times -> Transforms.inverseLaplace(formula, times.high()))
          .orElseGet(() -> Transforms.inverseLaplace(formula))
          .written();
    }
  }

  @Command(
      customSynopsis = "symplot iztransform FORMULA [options]",
      description = "Print the sequence in n whose z transform is a formula in z.",
      footer = "  symplot iztransform \"z/(z^2-z-1)\"")
  static final class InverseZ extends TransformCommand {
    @Override
    Transformed transform(String text, Inputs inputs) {
      inputs.ranges(0, 0, "the formula alone");
      return Transforms.inverseZ(inputs.formulaOrSystem(text)).written();
    }
  }

  @Command(
      customSynopsis = "symplot laplace FORMULA [options]",
      description = "Print the Laplace transform of a formula in t.",
      footer = "  symplot laplace \"t exp(-a t) sin(w t)\"")
  static final class Laplace extends TransformCommand {
    @Override
    Transformed transform(String text, Inputs inputs) {
      return Transforms.laplace(alone(text, inputs));
    }
  }

  @Command(
      customSynopsis = "symplot ztransform FORMULA [options]",
      description = "Print the z transform of a formula in n.",
      footer = "  symplot ztransform \"n a^n\"")
  static final class Z extends TransformCommand {
    @Override
    Transformed transform(String text, Inputs inputs) {
      return Transforms.z(alone(text, inputs));
    }
  }

  @Command(
      customSynopsis = "symplot apart FORMULA [options]",
      description = "Print the partial fractions of a ratio of polynomials.",
      footer = "  symplot apart \"(s+3)/(s(s+1)^2)\"")
  static final class Apart extends TransformCommand {
    @Option(
        names = "--in",
        paramLabel = "NAME",
        description = "The variable. The default is the only one, or else z or s.")
    String variable = "";

    @Override
    Transformed transform(String text, Inputs inputs) {
      Expr formula = alone(text, inputs);
      List<String> names = formula.variables();
      String usual =
          names.size() == 1
              ? names.get(0)
              : names.contains("z") && !names.contains("s") ? "z" : "s";
      return Transforms.partialFractions(formula, variable.isEmpty() ? usual : variable);
    }
  }
}
