package org.symplot.cli;

import org.symplot.figure.Figure;
import org.symplot.series.LineSeries;
import org.symplot.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot line FORMULA... [x=LOW..HIGH] [options]",
    description = "Draw the graphs of formulas in one variable.",
    footer = {
      "  symplot line \"sin(x)/x\" \"besselj(0, x)\" x=-4pi..4pi -o lines.png",
      "  symplot line \"exp(-a t) cos(5t)\" t=0..4 --set a=0.8 -n 401 -o decay.csv",
      "  symplot line \"1/abs(1 - w^2 + 0.1i w)\" w=0.1..10 --logx --logy -o resonance.png"
    })
final class LineCommand extends CurveCommand {
  @Option(names = "--filled", description = "Shade the area between each graph and zero.")
  boolean filled;

  @Override
  boolean takesUncertainty() {
    return true;
  }

  @Override
  Figure curves(Inputs inputs) {
    Range x = inputs.completed("it as x=-10..10", "x").get(0);
    return each(
        inputs,
        formula -> {
          LineSeries line = configured(LineSeries.of(formula, x), inputs);
          return filled ? line.filled() : line;
        });
  }
}
