package org.symplot;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.ContourSeries;
import org.symplot.series.DomainColouringSeries;
import org.symplot.series.DoubleTernaryOperator;
import org.symplot.series.HeatMapSeries;
import org.symplot.series.ImplicitSeries;
import org.symplot.series.MatrixSeries;
import org.symplot.series.PlanePredicate;
import org.symplot.series.Range;
import org.symplot.series.VectorSeries;
import org.symplot.symbolic.Expr;

/**
 * The entry points of {@link Symplot} for functions and relations over the plane, and vector
 * fields.
 */
public abstract class FieldEntries extends CurveEntries {
  FieldEntries() {}

  /**
   * The curve or region of an equation or inequality over x and y. A range that is left out is
   * -10..10.
   */
  public static ImplicitSeries implicit(Expr relation, Range... ranges) {
    List<Range> both = ofPlane(List.of(relation), ranges);
    return ImplicitSeries.of(relation, both.get(0), both.get(1));
  }

  /** As {@link #implicit(Expr, Range...)}, from text, and named as it is written. */
  public static ImplicitSeries implicit(String relation, Range... ranges) {
    return implicit(expr(relation), ranges).label(written(relation));
  }

  /** As {@link #implicit(Expr, Range...)}, from Symja. */
  public static ImplicitSeries implicit(IExpr relation, Range... ranges) {
    return implicit(expr(relation), ranges);
  }

  /** The zeros of a Java function. */
  public static ImplicitSeries implicit(DoubleBinaryOperator function, Range x, Range y) {
    return ImplicitSeries.of(function, x, y);
  }

  /** The region where a Java predicate holds. */
  public static ImplicitSeries region(PlanePredicate predicate, Range x, Range y) {
    return ImplicitSeries.region(predicate, x, y);
  }

  /** The contours of a formula over x and y. A range that is left out is -10..10. */
  public static ContourSeries contour(Expr formula, Range... ranges) {
    List<Range> both = ofPlane(List.of(formula), ranges);
    return ContourSeries.of(formula, both.get(0), both.get(1));
  }

  /** As {@link #contour(Expr, Range...)}, from text, and named as it is written. */
  public static ContourSeries contour(String formula, Range... ranges) {
    return contour(expr(formula), ranges).label(written(formula));
  }

  /** As {@link #contour(Expr, Range...)}, from Symja. */
  public static ContourSeries contour(IExpr formula, Range... ranges) {
    return contour(expr(formula), ranges);
  }

  /** The contours of a Java function. */
  public static ContourSeries contour(DoubleBinaryOperator function, Range x, Range y) {
    return ContourSeries.of(function, x, y);
  }

  /** The heat map of a formula over x and y. A range that is left out is -10..10. */
  public static HeatMapSeries heatMap(Expr formula, Range... ranges) {
    List<Range> both = ofPlane(List.of(formula), ranges);
    return HeatMapSeries.of(formula, both.get(0), both.get(1));
  }

  /** As {@link #heatMap(Expr, Range...)}, from text, and named as it is written. */
  public static HeatMapSeries heatMap(String formula, Range... ranges) {
    return heatMap(expr(formula), ranges).label(written(formula));
  }

  /** As {@link #heatMap(Expr, Range...)}, from Symja. */
  public static HeatMapSeries heatMap(IExpr formula, Range... ranges) {
    return heatMap(expr(formula), ranges);
  }

  /** The heat map of a Java function. */
  public static HeatMapSeries heatMap(DoubleBinaryOperator function, Range x, Range y) {
    return HeatMapSeries.of(function, x, y);
  }

  /** The heat map of a table of numbers, with its first row lowest. */
  public static MatrixSeries heatMap(double[][] rows) {
    return MatrixSeries.of(rows);
  }

  /**
   * The phase picture of a complex function, over ranges of the real and the imaginary part. A
   * range that is left out is -10..10.
   */
  public static DomainColouringSeries domainColouring(Expr formula, Range... ranges) {
    List<Range> both = ofPlane(List.of(), ranges);
    return DomainColouringSeries.of(formula, both.get(0), both.get(1));
  }

  /** As {@link #domainColouring(Expr, Range...)}, from text, and named as it is written. */
  public static DomainColouringSeries domainColouring(String formula, Range... ranges) {
    return domainColouring(expr(formula), ranges).label(written(formula));
  }

  /** As {@link #domainColouring(Expr, Range...)}, from Symja. */
  public static DomainColouringSeries domainColouring(IExpr formula, Range... ranges) {
    return domainColouring(expr(formula), ranges);
  }

  /** The phase picture of a complex Java function. */
  public static DomainColouringSeries domainColouring(
      UnaryOperator<Complex> function, Range x, Range y) {
    return DomainColouringSeries.of(function, x, y);
  }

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

  private static List<Range> ofPlane(List<Expr> formulas, Range... given) {
    return Range.complete(formulas, List.of(given), "x", "y");
  }
}
