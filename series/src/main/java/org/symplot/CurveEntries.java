package org.symplot;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.series.BandSeries;
import org.symplot.series.ComplexLineSeries;
import org.symplot.series.LineSeries;
import org.symplot.series.ParametricSeries;
import org.symplot.series.PolarSeries;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;

/** The entry points of {@link Symplot} for curves of one variable. */
public abstract class CurveEntries extends FormulaEntries {
  CurveEntries() {}

  /** The graph of a function, named as it is written. */
  public static LineSeries line(String formula, Range x) {
    return line(expr(formula), x).label(written(formula));
  }

  /** The graph of a function. */
  public static LineSeries line(Expr formula, Range x) {
    return LineSeries.of(formula, x);
  }

  /** The graph of a function, from Symja. */
  public static LineSeries line(IExpr formula, Range x) {
    return line(expr(formula), x);
  }

  /** The graph of a function, from Java code. */
  public static LineSeries line(DoubleUnaryOperator formula, Range x) {
    return LineSeries.of(formula, x);
  }

  /** The graph of a function from -10 to 10, named as it is written. */
  public static LineSeries line(String formula) {
    return line(expr(formula)).label(written(formula));
  }

  /** The graph of a function from -10 to 10. */
  public static LineSeries line(Expr formula) {
    return line(formula, usual("x", formula));
  }

  /** As {@link #line(Expr)}, from Symja. */
  public static LineSeries line(IExpr formula) {
    return line(expr(formula));
  }

  /** A curve in the plane, named as it is written. */
  public static ParametricSeries parametric(String x, String y, Range t) {
    return parametric(expr(x), expr(y), t).label(written(x, y));
  }

  /** A curve in the plane. */
  public static ParametricSeries parametric(Expr x, Expr y, Range t) {
    return ParametricSeries.of(List.of(x, y), t);
  }

  /** A curve in the plane, from Symja. */
  public static ParametricSeries parametric(IExpr x, IExpr y, Range t) {
    return parametric(expr(x), expr(y), t);
  }

  /** A curve in the plane, from Java code. */
  public static ParametricSeries parametric(DoubleUnaryOperator x, DoubleUnaryOperator y, Range t) {
    return ParametricSeries.of(x, y, t);
  }

  /** A curve in the plane for t from -10 to 10, named as it is written. */
  public static ParametricSeries parametric(String x, String y) {
    return parametric(expr(x), expr(y)).label(written(x, y));
  }

  /** A curve in the plane for t from -10 to 10. */
  public static ParametricSeries parametric(Expr x, Expr y) {
    return parametric(x, y, usual("t", x, y));
  }

  /** As {@link #parametric(Expr, Expr)}, from Symja. */
  public static ParametricSeries parametric(IExpr x, IExpr y) {
    return parametric(expr(x), expr(y));
  }

  /** A curve in space, named as it is written. */
  public static ParametricSeries parametric(String x, String y, String z, Range t) {
    return parametric(expr(x), expr(y), expr(z), t).label(written(x, y, z));
  }

  /** A curve in space. */
  public static ParametricSeries parametric(Expr x, Expr y, Expr z, Range t) {
    return ParametricSeries.of(List.of(x, y, z), t);
  }

  /** A curve in space, from Symja. */
  public static ParametricSeries parametric(IExpr x, IExpr y, IExpr z, Range t) {
    return parametric(expr(x), expr(y), expr(z), t);
  }

  /** A curve in space, from Java code. */
  public static ParametricSeries parametric(
      DoubleUnaryOperator x, DoubleUnaryOperator y, DoubleUnaryOperator z, Range t) {
    return ParametricSeries.of(x, y, z, t);
  }

  /** A curve in space for t from -10 to 10, named as it is written. */
  public static ParametricSeries parametric(String x, String y, String z) {
    return parametric(expr(x), expr(y), expr(z)).label(written(x, y, z));
  }

  /** A curve in space for t from -10 to 10. */
  public static ParametricSeries parametric(Expr x, Expr y, Expr z) {
    return parametric(x, y, z, usual("t", x, y, z));
  }

  /** As {@link #parametric(Expr, Expr, Expr)}, from Symja. */
  public static ParametricSeries parametric(IExpr x, IExpr y, IExpr z) {
    return parametric(expr(x), expr(y), expr(z));
  }

  /** A polar curve, named as it is written. */
  public static PolarSeries polar(String radius, Range angle) {
    return polar(expr(radius), angle).label(written(radius));
  }

  /** A radius as a function of the angle in radians, on polar axes. */
  public static PolarSeries polar(Expr radius, Range angle) {
    return PolarSeries.of(radius, angle);
  }

  /** A polar curve, from Symja. */
  public static PolarSeries polar(IExpr radius, Range angle) {
    return polar(expr(radius), angle);
  }

  /** A polar curve, from Java code. */
  public static PolarSeries polar(DoubleUnaryOperator radius, Range angle) {
    return PolarSeries.of(radius, angle);
  }

  /** A polar curve over one turn from 0, named as it is written. */
  public static PolarSeries polar(String radius) {
    return polar(expr(radius)).label(written(radius));
  }

  /** A polar curve over one turn from 0. */
  public static PolarSeries polar(Expr radius) {
    return polar(radius, range(usual("theta", radius).variable(), 0, 2 * Math.PI));
  }

  /** As {@link #polar(Expr)}, from Symja. */
  public static PolarSeries polar(IExpr radius) {
    return polar(expr(radius));
  }

  /** The area between two graphs, named as it is written. */
  public static BandSeries band(String low, String high, Range x) {
    return band(expr(low), expr(high), x).label(written(low, high));
  }

  /** The area between two graphs. */
  public static BandSeries band(Expr low, Expr high, Range x) {
    return BandSeries.of(low, high, x);
  }

  /** The area between two graphs, from Symja. */
  public static BandSeries band(IExpr low, IExpr high, Range x) {
    return band(expr(low), expr(high), x);
  }

  /** The area between two graphs, from Java code. */
  public static BandSeries band(DoubleUnaryOperator low, DoubleUnaryOperator high, Range x) {
    return BandSeries.of(low, high, x);
  }

  /** The area between two graphs from -10 to 10, named as it is written. */
  public static BandSeries band(String low, String high) {
    return band(expr(low), expr(high)).label(written(low, high));
  }

  /** The area between two graphs from -10 to 10. */
  public static BandSeries band(Expr low, Expr high) {
    return band(low, high, usual("x", low, high));
  }

  /** As {@link #band(Expr, Expr)}, from Symja. */
  public static BandSeries band(IExpr low, IExpr high) {
    return band(expr(low), expr(high));
  }

  /** A complex function of a real variable, named as it is written. */
  public static ComplexLineSeries complexLine(String formula, Range x) {
    return complexLine(expr(formula), x).label(written(formula));
  }

  /** A complex function of a real variable. */
  public static ComplexLineSeries complexLine(Expr formula, Range x) {
    return ComplexLineSeries.of(formula, x);
  }

  /** A complex function of a real variable, from Symja. */
  public static ComplexLineSeries complexLine(IExpr formula, Range x) {
    return complexLine(expr(formula), x);
  }

  /** A complex function of a real variable, from Java code. */
  public static ComplexLineSeries complexLine(DoubleFunction<Complex> formula, Range x) {
    return ComplexLineSeries.of(formula, x);
  }

  /** A complex function of a real variable from -10 to 10, named as it is written. */
  public static ComplexLineSeries complexLine(String formula) {
    return complexLine(expr(formula)).label(written(formula));
  }

  /** A complex function of a real variable from -10 to 10. */
  public static ComplexLineSeries complexLine(Expr formula) {
    return complexLine(formula, usual("x", formula));
  }

  /** As {@link #complexLine(Expr)}, from Symja. */
  public static ComplexLineSeries complexLine(IExpr formula) {
    return complexLine(expr(formula));
  }

  private static Range usual(String variable, Expr... formulas) {
    return Range.complete(List.of(formulas), List.of(), variable).get(0);
  }
}
