package org.symplot;

import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.DoubleTernaryOperator;
import org.symplot.series.ImplicitSurfaceSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;

/** The entry points for implicit surfaces. */
abstract class VolumeEntries extends SurfaceEntries {
  VolumeEntries() {}

  /**
   * The surface of an equation such as {@code x^2 + y^2 = z}, the boundary of a condition, or the
   * zeros of an expression, named as it is written. A variable without a range runs from -10 to 10.
   */
  public static ImplicitSurfaceSeries implicitSurface(String relation, Range... ranges) {
    return implicitSurface(expr(relation), ranges).label(written(relation));
  }

  /** The surface of an equation, the boundary of a condition, or the zeros of an expression. */
  public static ImplicitSurfaceSeries implicitSurface(Expr relation, Range... ranges) {
    return ImplicitSurfaceSeries.of(relation, ranges);
  }

  /** The implicit surface of one of Symja's expressions. */
  public static ImplicitSurfaceSeries implicitSurface(IExpr relation, Range... ranges) {
    return implicitSurface(expr(relation), ranges);
  }

  /** The surface on which a Java function is zero. */
  public static ImplicitSurfaceSeries implicitSurface(
      DoubleTernaryOperator function, Range x, Range y, Range z) {
    return ImplicitSurfaceSeries.of(function, x, y, z);
  }
}
