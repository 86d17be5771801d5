package org.symplot;

import java.util.List;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.mark.Label;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;

/** The first link of the chain that {@link Symplot} inherits: formulas and ranges. */
abstract class Entries {
  Entries() {}

  /** Reads a formula. */
  public static Expr expr(String formula) {
    return Expr.parse(formula);
  }

  /** Takes over one of Symja's expressions. */
  public static Expr expr(IExpr formula) {
    return Expr.of(formula);
  }

  /** A variable from low to high. */
  public static Range range(String variable, double low, double high) {
    return Range.of(variable, low, high);
  }

  /**
   * A variable between two formulas, such as {@code range("x", "0", "2pi")}. They may hold
   * parameters.
   */
  public static Range range(String variable, String low, String high) {
    return Range.of(variable, expr(low), expr(high));
  }

  /** The label of formulas that were given as text: as they were written, and typeset. */
  static Label written(String... formulas) {
    List<String> typeset = Stream.of(formulas).map(text -> expr(text).toLatex()).toList();
    return formulas.length == 1
        ? Label.of(formulas[0], typeset.get(0))
        : Label.of(
            "(" + String.join(", ", formulas) + ")",
            "\\left(" + String.join(", ", typeset) + "\\right)");
  }
}
