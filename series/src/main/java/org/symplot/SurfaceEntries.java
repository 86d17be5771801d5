package org.symplot;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.ComplexSurfaceSeries;
import org.symplot.series.DoubleTernaryOperator;
import org.symplot.series.ImplicitSurfaceSeries;
import org.symplot.series.PlaneSeries;
import org.symplot.series.Position;
import org.symplot.series.Range;
import org.symplot.series.RevolutionSeries;
import org.symplot.series.SurfaceSeries;
import org.symplot.symbolic.Expr;

/**
 * The entry points of {@link Symplot} for surfaces. Each series tells what the ranges are that are
 * left out.
 */
public abstract class SurfaceEntries extends FieldEntries {
  SurfaceEntries() {}

  /** The surface of a function of x and y, named as it is written. */
  public static SurfaceSeries surface(String formula, Range... ranges) {
    return surface(expr(formula), ranges).label(written(formula));
  }

  /** The surface of a function of x and y. */
  public static SurfaceSeries surface(Expr formula, Range... ranges) {
    return SurfaceSeries.of(formula, ranges);
  }

  /** The surface of a function of x and y, from Symja. */
  public static SurfaceSeries surface(IExpr formula, Range... ranges) {
    return surface(expr(formula), ranges);
  }

  /** The surface of a function of x and y, from Java code. */
  public static SurfaceSeries surface(DoubleBinaryOperator formula, Range x, Range y) {
    return SurfaceSeries.of(formula, x, y);
  }

  /** A parametric surface over u and v, named as it is written. */
  public static SurfaceSeries surface(String x, String y, String z, Range... ranges) {
    return surface(expr(x), expr(y), expr(z), ranges).label(written(x, y, z));
  }

  /** A parametric surface over u and v. */
  public static SurfaceSeries surface(Expr x, Expr y, Expr z, Range... ranges) {
    return SurfaceSeries.parametric(x, y, z, ranges);
  }

  /** A parametric surface over u and v, from Symja. */
  public static SurfaceSeries surface(IExpr x, IExpr y, IExpr z, Range... ranges) {
    return surface(expr(x), expr(y), expr(z), ranges);
  }

  /** A parametric surface over u and v, from Java code. */
  public static SurfaceSeries surface(
      DoubleBinaryOperator x, DoubleBinaryOperator y, DoubleBinaryOperator z, Range u, Range v) {
    return SurfaceSeries.parametric(x, y, z, u, v);
  }

  /** A height over r and theta, named as it is written. */
  public static SurfaceSeries polarSurface(String height, Range... ranges) {
    return polarSurface(expr(height), ranges).label(written(height));
  }

  /** A height over r and theta. */
  public static SurfaceSeries polarSurface(Expr height, Range... ranges) {
    return SurfaceSeries.polar(height, ranges);
  }

  /** A height over r and theta, from Symja. */
  public static SurfaceSeries polarSurface(IExpr height, Range... ranges) {
    return polarSurface(expr(height), ranges);
  }

  /** A height over r and theta, from Java code. */
  public static SurfaceSeries polarSurface(DoubleBinaryOperator height, Range radius, Range angle) {
    return SurfaceSeries.polar(height, radius, angle);
  }

  /** A radius over theta, from the +z axis, and phi, named as it is written. */
  public static SurfaceSeries spherical(String radius, Range... ranges) {
    return spherical(expr(radius), ranges).label(written(radius));
  }

  /** A radius over theta, from the +z axis, and phi. */
  public static SurfaceSeries spherical(Expr radius, Range... ranges) {
    return SurfaceSeries.spherical(radius, ranges);
  }

  /** A radius over theta, from the +z axis, and phi, from Symja. */
  public static SurfaceSeries spherical(IExpr radius, Range... ranges) {
    return spherical(expr(radius), ranges);
  }

  /** A radius over theta, from the +z axis, and phi, from Java code. */
  public static SurfaceSeries spherical(DoubleBinaryOperator radius, Range theta, Range phi) {
    return SurfaceSeries.spherical(radius, theta, phi);
  }

  /** The curve (t, 0, f), revolved, named as it is written. */
  public static RevolutionSeries revolution(String f, Range... range) {
    return revolution(expr(f), range).label(written(f));
  }

  /** The curve (t, 0, f), revolved. */
  public static RevolutionSeries revolution(Expr f, Range... range) {
    return RevolutionSeries.of(List.of(f), range);
  }

  /** The curve (t, 0, f), revolved, from Symja. */
  public static RevolutionSeries revolution(IExpr f, Range... range) {
    return revolution(expr(f), range);
  }

  /** The curve (t, 0, f), revolved, from Java code. */
  public static RevolutionSeries revolution(DoubleUnaryOperator f, Range t) {
    return RevolutionSeries.of(f, t);
  }

  /** The curve (x, 0, z), revolved, named as it is written. */
  public static RevolutionSeries revolution(String x, String z, Range... range) {
    return revolution(expr(x), expr(z), range).label(written(x, z));
  }

  /** The curve (x, 0, z), revolved. */
  public static RevolutionSeries revolution(Expr x, Expr z, Range... range) {
    return RevolutionSeries.of(List.of(x, z), range);
  }

  /** The curve (x, 0, z), revolved, from Symja. */
  public static RevolutionSeries revolution(IExpr x, IExpr z, Range... range) {
    return revolution(expr(x), expr(z), range);
  }

  /** The curve (x, 0, z), revolved, from Java code. */
  public static RevolutionSeries revolution(DoubleUnaryOperator x, DoubleUnaryOperator z, Range t) {
    return RevolutionSeries.of(x, z, t);
  }

  /** A curve in space, revolved, named as it is written. */
  public static RevolutionSeries revolution(String x, String y, String z, Range... range) {
    return revolution(expr(x), expr(y), expr(z), range).label(written(x, y, z));
  }

  /** A curve in space, revolved. */
  public static RevolutionSeries revolution(Expr x, Expr y, Expr z, Range... range) {
    return RevolutionSeries.of(List.of(x, y, z), range);
  }

  /** A curve in space, revolved, from Symja. */
  public static RevolutionSeries revolution(IExpr x, IExpr y, IExpr z, Range... range) {
    return revolution(expr(x), expr(y), expr(z), range);
  }

  /** A curve in space, revolved, from Java code. */
  public static RevolutionSeries revolution(
      DoubleUnaryOperator x, DoubleUnaryOperator y, DoubleUnaryOperator z, Range t) {
    return RevolutionSeries.of(x, y, z, t);
  }

  /** A complex function as an analytic landscape, named as it is written. */
  public static ComplexSurfaceSeries complexSurface(String formula, Range... ranges) {
    return complexSurface(expr(formula), ranges).label(written(formula));
  }

  /** A complex function as an analytic landscape. */
  public static ComplexSurfaceSeries complexSurface(Expr formula, Range... ranges) {
    return ComplexSurfaceSeries.of(formula, ranges);
  }

  /** A complex function as an analytic landscape, from Symja. */
  public static ComplexSurfaceSeries complexSurface(IExpr formula, Range... ranges) {
    return complexSurface(expr(formula), ranges);
  }

  /** A complex function as an analytic landscape, from Java code. */
  public static ComplexSurfaceSeries complexSurface(
      UnaryOperator<Complex> formula, Range x, Range y) {
    return ComplexSurfaceSeries.of(formula, x, y);
  }

  /** The plane of a linear equation, named as it is written. */
  public static PlaneSeries plane(String equation, Range... ranges) {
    return plane(expr(equation), ranges).label(written(equation));
  }

  /** The plane of a linear equation. */
  public static PlaneSeries plane(Expr equation, Range... ranges) {
    return PlaneSeries.of(equation, ranges);
  }

  /** The plane of a linear equation, from Symja. */
  public static PlaneSeries plane(IExpr equation, Range... ranges) {
    return plane(expr(equation), ranges);
  }

  /** The plane through a point with a normal. */
  public static PlaneSeries plane(Position point, Position normal, Range... ranges) {
    return PlaneSeries.of(point, normal, ranges);
  }

  /** The plane through three points. */
  public static PlaneSeries planeThrough(Position a, Position b, Position c, Range... ranges) {
    return PlaneSeries.through(a, b, c, ranges);
  }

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
