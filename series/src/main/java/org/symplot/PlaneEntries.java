package org.symplot;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.ContourSeries;
import org.symplot.series.DomainColouringSeries;
import org.symplot.series.HeatMapSeries;
import org.symplot.series.ImplicitSeries;
import org.symplot.series.MatrixSeries;
import org.symplot.series.PlanePredicate;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;

/** The entry points for functions and relations over the plane. */
abstract class PlaneEntries extends CurveEntries {
  PlaneEntries() {}

  /** The curve or region of an equation or inequality, named as it is written. */
  public static ImplicitSeries implicit(String relation, Range x, Range y) {
    return implicit(expr(relation), x, y).label(written(relation));
  }

  /** The curve or region of an equation or inequality. */
  public static ImplicitSeries implicit(Expr relation, Range x, Range y) {
    return ImplicitSeries.of(relation, x, y);
  }

  /** The curve or region of one of Symja's expressions. */
  public static ImplicitSeries implicit(IExpr relation, Range x, Range y) {
    return implicit(expr(relation), x, y);
  }

  /** The zeros of a Java function. */
  public static ImplicitSeries implicit(DoubleBinaryOperator function, Range x, Range y) {
    return ImplicitSeries.of(function, x, y);
  }

  /**
   * The curve or region of an equation or inequality for x and y from -10 to 10, named as it is
   * written.
   */
  public static ImplicitSeries implicit(String relation) {
    return implicit(expr(relation)).label(written(relation));
  }

  /** The curve or region of an equation or inequality for x and y from -10 to 10. */
  public static ImplicitSeries implicit(Expr relation) {
    List<Range> ranges = Range.complete(List.of(relation), List.of(), "x", "y");
    return implicit(relation, ranges.get(0), ranges.get(1));
  }

  /** The region where a Java predicate holds. */
  public static ImplicitSeries region(PlanePredicate predicate, Range x, Range y) {
    return ImplicitSeries.region(predicate, x, y);
  }

  /** The contours of a formula, named as it is written. */
  public static ContourSeries contour(String formula, Range x, Range y) {
    return contour(expr(formula), x, y).label(written(formula));
  }

  /** The contours of a formula. */
  public static ContourSeries contour(Expr formula, Range x, Range y) {
    return ContourSeries.of(formula, x, y);
  }

  /** The contours of one of Symja's expressions. */
  public static ContourSeries contour(IExpr formula, Range x, Range y) {
    return contour(expr(formula), x, y);
  }

  /** The contours of a Java function. */
  public static ContourSeries contour(DoubleBinaryOperator function, Range x, Range y) {
    return ContourSeries.of(function, x, y);
  }

  /** The contours of a formula for x and y from -10 to 10, named as it is written. */
  public static ContourSeries contour(String formula) {
    return contour(expr(formula)).label(written(formula));
  }

  /** The contours of a formula for x and y from -10 to 10. */
  public static ContourSeries contour(Expr formula) {
    List<Range> ranges = Range.complete(List.of(formula), List.of(), "x", "y");
    return contour(formula, ranges.get(0), ranges.get(1));
  }

  /** The heat map of a formula, named as it is written. */
  public static HeatMapSeries heatMap(String formula, Range x, Range y) {
    return heatMap(expr(formula), x, y).label(written(formula));
  }

  /** The heat map of a formula. */
  public static HeatMapSeries heatMap(Expr formula, Range x, Range y) {
    return HeatMapSeries.of(formula, x, y);
  }

  /** The heat map of one of Symja's expressions. */
  public static HeatMapSeries heatMap(IExpr formula, Range x, Range y) {
    return heatMap(expr(formula), x, y);
  }

  /** The heat map of a Java function. */
  public static HeatMapSeries heatMap(DoubleBinaryOperator function, Range x, Range y) {
    return HeatMapSeries.of(function, x, y);
  }

  /** The heat map of a formula for x and y from -10 to 10, named as it is written. */
  public static HeatMapSeries heatMap(String formula) {
    return heatMap(expr(formula)).label(written(formula));
  }

  /** The heat map of a formula for x and y from -10 to 10. */
  public static HeatMapSeries heatMap(Expr formula) {
    List<Range> ranges = Range.complete(List.of(formula), List.of(), "x", "y");
    return heatMap(formula, ranges.get(0), ranges.get(1));
  }

  /** The heat map of a table of numbers, with its first row lowest. */
  public static MatrixSeries heatMap(double[][] rows) {
    return MatrixSeries.of(rows);
  }

  /** The phase picture of a complex function, named as it is written. */
  public static DomainColouringSeries domainColouring(String formula, Range x, Range y) {
    return domainColouring(expr(formula), x, y).label(written(formula));
  }

  /** The phase picture of a complex function. */
  public static DomainColouringSeries domainColouring(Expr formula, Range x, Range y) {
    return DomainColouringSeries.of(formula, x, y);
  }

  /** The phase picture of one of Symja's expressions. */
  public static DomainColouringSeries domainColouring(IExpr formula, Range x, Range y) {
    return domainColouring(expr(formula), x, y);
  }

  /** The phase picture of a complex Java function. */
  public static DomainColouringSeries domainColouring(
      UnaryOperator<Complex> function, Range x, Range y) {
    return DomainColouringSeries.of(function, x, y);
  }

  /**
   * The phase picture of a complex function for both parts from -10 to 10, named as it is written.
   */
  public static DomainColouringSeries domainColouring(String formula) {
    return domainColouring(expr(formula)).label(written(formula));
  }

  /** The phase picture of a complex function for both parts from -10 to 10. */
  public static DomainColouringSeries domainColouring(Expr formula) {
    List<Range> ranges = Range.complete(List.of(), List.of(), "x", "y");
    return domainColouring(formula, ranges.get(0), ranges.get(1));
  }
}
