package org.symplot;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.figure.Figure;
import org.symplot.figure.Series;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.LineSeries;
import org.symplot.series.Range;
import org.symplot.series.ResponseSeries;
import org.symplot.series.SurfaceSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.laplace.Inverse;
import org.symplot.symbolic.laplace.Transforms;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * Short names for everything that a script needs. Import them statically:
 *
 * <pre>{@code
 * var g = tf("1/(s^2 + s + 1)");
 * figure(step(g), step(g).symbolic().markers(20)).title("Step response").save("step.png");
 * figure(surface("cos(x^2 + y^2)", range("x", -3, 3), range("y", -3, 3))).save("ripple.png");
 * }</pre>
 *
 * <p>Bad input is refused with an {@link org.symplot.numeric.InputException}.
 */
public final class Symplot {
  private Symplot() {}

  /** Reads a formula. */
  public static Expr expr(String formula) {
    return Expr.parse(formula);
  }

  /** Takes over one of Symja's expressions. */
  public static Expr expr(IExpr formula) {
    return Expr.of(formula);
  }

  /**
   * Reads a system: a formula in s or z, a matrix, {@code feedback(G, H)} or {@code ss(A, B, C,
   * D)}.
   */
  public static TransferFunction tf(String formula) {
    return TransferFunction.parse(formula);
  }

  /** Reads a discrete transfer function in z, with its sampling time. */
  public static TransferFunction tf(String formula, double samplingTime) {
    return TransferFunction.parse(formula, TimeBase.sampled(samplingTime));
  }

  /** The transfer function that an expression in s describes. */
  public static TransferFunction tf(Expr formula) {
    return TransferFunction.of(formula);
  }

  /** The transfer function that one of Symja's expressions in s describes. */
  public static TransferFunction tf(IExpr formula) {
    return tf(expr(formula));
  }

  /** The ratio of two polynomials, each given from its highest power down. */
  public static TransferFunction tf(double[] numerator, double[] denominator) {
    return TransferFunction.of(numerator, denominator);
  }

  /** A variable from low to high. */
  public static Range range(String variable, double low, double high) {
    return Range.of(variable, low, high);
  }

  /** A variable between two formulas, such as {@code range("x", "0", "2pi")}. */
  public static Range range(String variable, String low, String high) {
    return Range.of(variable, expr(low), expr(high));
  }

  /** The graph of a formula, named as it is written. */
  public static LineSeries line(String formula, Range x) {
    return line(expr(formula), x).label(formula);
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

  /** The surface of a formula, named as it is written. */
  public static SurfaceSeries surface(String formula, Range x, Range y) {
    return surface(expr(formula), x, y).label(formula);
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

  /** A system's response to a unit step. */
  public static ResponseSeries step(TransferFunction system) {
    return ResponseSeries.step(system);
  }

  /** A system's response to a unit step, from its text. */
  public static ResponseSeries step(String system) {
    return step(tf(system));
  }

  /** A system's response to a unit impulse. */
  public static ResponseSeries impulse(TransferFunction system) {
    return ResponseSeries.impulse(system);
  }

  /** A system's response to a unit impulse, from its text. */
  public static ResponseSeries impulse(String system) {
    return impulse(tf(system));
  }

  /** A system's response to a ramp of unit slope. */
  public static ResponseSeries ramp(TransferFunction system) {
    return ResponseSeries.ramp(system, 1);
  }

  /** A system's response to a ramp of unit slope, from its text. */
  public static ResponseSeries ramp(String system) {
    return ramp(tf(system));
  }

  /** A system's response to a ramp with this slope. */
  public static ResponseSeries ramp(TransferFunction system, double slope) {
    return ResponseSeries.ramp(system, slope);
  }

  /** A system's response from rest to a formula in t. */
  public static ResponseSeries respond(TransferFunction system, String input) {
    return respond(system, InputSignal.of(input));
  }

  /** A system's response from rest to any input. */
  public static ResponseSeries respond(TransferFunction system, InputSignal input) {
    return ResponseSeries.respond(system, input);
  }

  /** The response of a system in state space to its initial state. */
  public static ResponseSeries initial(TransferFunction system, double... state) {
    return ResponseSeries.initial(system, state);
  }

  /** The inverse Laplace transform of a formula in s; see {@link Transforms} for the others. */
  public static Inverse ilaplace(String transform) {
    return Transforms.inverseLaplace(expr(transform));
  }

  /** Series on common axes, all 2D or all 3D. */
  public static Figure figure(Series... series) {
    return Figure.of(series);
  }
}
