package org.symplot;

import org.matheclipse.core.interfaces.IExpr;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.laplace.Inverse;
import org.symplot.symbolic.laplace.Transforms;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points for systems and their responses over time. */
abstract class ResponseEntries extends FieldEntries {
  ResponseEntries() {}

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

  /** A system's response to a ramp whose slope is a formula in parameters. */
  public static ResponseSeries ramp(TransferFunction system, String slope) {
    return ResponseSeries.ramp(system, expr(slope));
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
}
