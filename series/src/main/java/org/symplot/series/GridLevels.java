package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.symbolic.Expr;

/** The values at which a grid has lines: the usual ones, or formulas that may hold parameters. */
record GridLevels(String name, Limits allowed, Definition values) {
  static GridLevels of(String name, Limits allowed, double... usual) {
    return new GridLevels(name, allowed, Definition.of(List.of(Expr.number(0)))).at(usual);
  }

  GridLevels at(double... levels) {
    return at(Arrays.stream(levels).map(this::checked).mapToObj(Expr::number).toList());
  }

  GridLevels at(String... levels) {
    return at(Arrays.stream(levels).map(Expr::parse).toList());
  }

  private GridLevels at(List<Expr> levels) {
    if (levels.isEmpty()) {
      throw new InputException("No " + name + " is given. Give at least one.");
    }
    return new GridLevels(name, allowed, Definition.of(levels));
  }

  double[] numbers(View view) {
    return Arrays.stream(values.numbers(view.parameters())).map(this::checked).toArray();
  }

  private double checked(double level) {
    if (!allowed.contains(level)) {
      throw new InputException(
          ("The " + name + " is " + Sampling.brief(level) + ". Give one from ")
              + (Sampling.brief(allowed.low()) + " to " + Sampling.brief(allowed.high()) + "."));
    }
    return level;
  }
}
