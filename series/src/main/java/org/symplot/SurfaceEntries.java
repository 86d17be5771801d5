package org.symplot;

import java.util.function.DoubleBinaryOperator;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.Range;
import org.symplot.series.SurfaceSeries;
import org.symplot.symbolic.Expr;

/** The entry points for surfaces. */
abstract class SurfaceEntries extends PlaneEntries {
  SurfaceEntries() {}

  /** The surface of a formula, named as it is written. */
  public static SurfaceSeries surface(String formula, Range x, Range y) {
    return surface(expr(formula), x, y).label(written(formula));
  }

  /** The surface of a formula. */
  public static SurfaceSeries surface(Expr formula, Range x, Range y) {
    return SurfaceSeries.of(formula, x, y);
  }

  /** The surface of one of Symja's expressions. */
  public static SurfaceSeries surface(IExpr formula, Range x, Range y) {
    return surface(expr(formula), x, y);
  }

  /** The surface of a Java function. */
  public static SurfaceSeries surface(DoubleBinaryOperator function, Range x, Range y) {
    return SurfaceSeries.of(function, x, y);
  }
}
