package org.symplot;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.DoubleTernaryOperator;
import org.symplot.series.Range;
import org.symplot.series.VectorSeries;
import org.symplot.symbolic.Expr;

/** The entry points for vector fields. */
abstract class FieldEntries extends DataEntries {
  FieldEntries() {}

  /** A vector field in the plane, named as it is written. A missing range runs from -10 to 10. */
  public static VectorSeries vector(String u, String v, Range... ranges) {
    return vector(expr(u), expr(v), ranges).label(written(u, v));
  }

  /** A vector field in the plane. */
  public static VectorSeries vector(Expr u, Expr v, Range... ranges) {
    return VectorSeries.of(List.of(u, v), ranges);
  }

  /** A vector field in the plane, from Symja's expressions. */
  public static VectorSeries vector(IExpr u, IExpr v, Range... ranges) {
    return vector(expr(u), expr(v), ranges);
  }

  /** A vector field in the plane, from Java functions. */
  public static VectorSeries vector(
      DoubleBinaryOperator u, DoubleBinaryOperator v, Range x, Range y) {
    return VectorSeries.of(u, v, x, y);
  }

  /** A vector field in space, named as it is written. A missing range runs from -10 to 10. */
  public static VectorSeries vector(String u, String v, String w, Range... ranges) {
    return vector(expr(u), expr(v), expr(w), ranges).label(written(u, v, w));
  }

  /** A vector field in space. */
  public static VectorSeries vector(Expr u, Expr v, Expr w, Range... ranges) {
    return VectorSeries.of(List.of(u, v, w), ranges);
  }

  /** A vector field in space, from Symja's expressions. */
  public static VectorSeries vector(IExpr u, IExpr v, IExpr w, Range... ranges) {
    return vector(expr(u), expr(v), expr(w), ranges);
  }

  /** A vector field in space, from Java functions. */
  public static VectorSeries vector(
      DoubleTernaryOperator u,
      DoubleTernaryOperator v,
      DoubleTernaryOperator w,
      Range x,
      Range y,
      Range z) {
    return VectorSeries.of(u, v, w, x, y, z);
  }
}
