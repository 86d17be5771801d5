package org.symplot;

import java.util.function.DoubleUnaryOperator;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.LineSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;

/** The entry points for curves. */
abstract class CurveEntries extends Entries {
  CurveEntries() {}

  /** The graph of a formula, named as it is written. */
  public static LineSeries line(String formula, Range x) {
    return line(expr(formula), x).label(written(formula));
  }

  /** The graph of a formula. */
  public static LineSeries line(Expr formula, Range x) {
    return LineSeries.of(formula, x);
  }

  /** The graph of one of Symja's expressions. */
  public static LineSeries line(IExpr formula, Range x) {
    return line(expr(formula), x);
  }

  /** The graph of a Java function. */
  public static LineSeries line(DoubleUnaryOperator function, Range x) {
    return LineSeries.of(function, x);
  }
}
