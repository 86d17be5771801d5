package org.symplot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.signal.Signal;
import org.symplot.series.ResponseSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points of {@link Symplot} for linear systems and their responses over time. */
public abstract class SystemEntries extends DataEntries {
  SystemEntries() {}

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

  /** The transfer function that an expression describes: discrete if it holds z and not s. */
  public static TransferFunction tf(Expr formula) {
    return TransferFunction.of(formula);
  }

  /** The transfer function that one of Symja's expressions describes. */
  public static TransferFunction tf(IExpr formula) {
    return tf(expr(formula));
  }

  /** A discrete transfer function in z, with its sampling time in seconds. */
  public static TransferFunction tf(Expr formula, double samplingTime) {
    return TransferFunction.of(formula, TimeBase.sampled(samplingTime));
  }

  /** As {@link #tf(Expr, double)}, from Symja. */
  public static TransferFunction tf(IExpr formula, double samplingTime) {
    return tf(expr(formula), samplingTime);
  }

  /** The ratio of two polynomials, each given from its highest power down. */
  public static TransferFunction tf(double[] numerator, double[] denominator) {
    return TransferFunction.of(numerator, denominator);
  }

  /** The ratio of two polynomials in z, each from its highest power down, with a sampling time. */
  public static TransferFunction tf(double[] numerator, double[] denominator, double samplingTime) {
    return TransferFunction.of(numerator, denominator, TimeBase.sampled(samplingTime));
  }

  /**
   * The exact system of a numeric model, such as a filter; see {@link
   * TransferFunction#of(LinearModel)}.
   */
  public static TransferFunction tf(LinearModel model) {
    return TransferFunction.of(model);
  }

  /**
   * The system x' = A x + B u, y = C x + D u, from the rows of each matrix. It keeps these states.
   */
  public static TransferFunction ss(double[][] a, double[][] b, double[][] c, double[][] d) {
    return tf(StateSpace.of(a, b, c, d));
  }

  /** The system x[n + 1] = A x + B u, y = C x + D u, with a sampling time in seconds. */
  public static TransferFunction ss(
      double[][] a, double[][] b, double[][] c, double[][] d, double samplingTime) {
    return tf(StateSpace.of(a, b, c, d, TimeBase.sampled(samplingTime)));
  }

  /** A system's response to a unit step. */
  public static ResponseSeries step(TransferFunction system) {
    return ResponseSeries.step(system);
  }

  /** As {@link #step(TransferFunction)}, from text. */
  public static ResponseSeries step(String system) {
    return step(tf(system));
  }

  /** As {@link #step(TransferFunction)}, from a formula. */
  public static ResponseSeries step(Expr system) {
    return step(tf(system));
  }

  /** As {@link #step(TransferFunction)}, from Symja. */
  public static ResponseSeries step(IExpr system) {
    return step(tf(system));
  }

  /** As {@link #step(TransferFunction)}, for a numeric model with a formula. */
  public static ResponseSeries step(LinearModel model) {
    return step(tf(model));
  }

  /** A system's response to an impulse of unit area. */
  public static ResponseSeries impulse(TransferFunction system) {
    return ResponseSeries.impulse(system);
  }

  /** As {@link #impulse(TransferFunction)}, from text. */
  public static ResponseSeries impulse(String system) {
    return impulse(tf(system));
  }

  /** As {@link #impulse(TransferFunction)}, from a formula. */
  public static ResponseSeries impulse(Expr system) {
    return impulse(tf(system));
  }

  /** As {@link #impulse(TransferFunction)}, from Symja. */
  public static ResponseSeries impulse(IExpr system) {
    return impulse(tf(system));
  }

  /** As {@link #impulse(TransferFunction)}, for a numeric model with a formula. */
  public static ResponseSeries impulse(LinearModel model) {
    return impulse(tf(model));
  }

  /** A system's response to a ramp of unit slope. */
  public static ResponseSeries ramp(TransferFunction system) {
    return ramp(system, 1);
  }

  /** As {@link #ramp(TransferFunction)}, from text. */
  public static ResponseSeries ramp(String system) {
    return ramp(tf(system));
  }

  /** As {@link #ramp(TransferFunction)}, from a formula. */
  public static ResponseSeries ramp(Expr system) {
    return ramp(tf(system));
  }

  /** As {@link #ramp(TransferFunction)}, from Symja. */
  public static ResponseSeries ramp(IExpr system) {
    return ramp(tf(system));
  }

  /** As {@link #ramp(TransferFunction)}, for a numeric model with a formula. */
  public static ResponseSeries ramp(LinearModel model) {
    return ramp(tf(model));
  }

  /** A system's response to a ramp with this slope. */
  public static ResponseSeries ramp(TransferFunction system, double slope) {
    return ResponseSeries.ramp(system, slope);
  }

  /** A system's response to a ramp whose slope is a formula in parameters. */
  public static ResponseSeries ramp(TransferFunction system, Expr slope) {
    return ResponseSeries.ramp(system, slope);
  }

  /** As {@link #ramp(TransferFunction, Expr)}, from text. */
  public static ResponseSeries ramp(TransferFunction system, String slope) {
    return ramp(system, expr(slope));
  }

  /** As {@link #ramp(TransferFunction, Expr)}, from Symja. */
  public static ResponseSeries ramp(TransferFunction system, IExpr slope) {
    return ramp(system, expr(slope));
  }

  /** A system's response from rest to a formula in t. */
  public static ResponseSeries respond(TransferFunction system, Expr input) {
    return respond(system, InputSignal.of(input));
  }

  /** As {@link #respond(TransferFunction, Expr)}, from text. */
  public static ResponseSeries respond(TransferFunction system, String input) {
    return respond(system, expr(input));
  }

  /** As {@link #respond(TransferFunction, Expr)}, from Symja. */
  public static ResponseSeries respond(TransferFunction system, IExpr input) {
    return respond(system, expr(input));
  }

  /** A system's response from rest to a Java function of time. It has no closed form. */
  public static ResponseSeries respond(TransferFunction system, DoubleUnaryOperator input) {
    return respond(system, InputSignal.of(input));
  }

  /** A system's response from rest to any input, such as recorded samples. */
  public static ResponseSeries respond(TransferFunction system, InputSignal input) {
    return ResponseSeries.respond(system, input);
  }

  /** The response from rest to a formula in t, with the system given as text too. */
  public static ResponseSeries respond(String system, String input) {
    return respond(tf(system), input);
  }

  /** The response of a system in state space to its initial state. */
  public static ResponseSeries initial(TransferFunction system, double... state) {
    return ResponseSeries.initial(system, state);
  }

  /** A signal after a system has acted on it as on one period of a periodic signal. */
  public static Signal applyResponse(TransferFunction system, Signal signal) {
    return signal.through(system::atFrequencies, Signal.Convention.ENGINEERING);
  }

  /**
   * A signal after a frequency response has acted on it as on one period of a periodic signal. The
   * one variable of the formula is the frequency in rad/s.
   */
  public static Signal applyResponse(Expr response, Signal signal, Signal.Convention convention) {
    List<String> names = response.variables();
    if (names.size() > 1) {
      throw new InputException(
          "The response has the variables " + names + ". Give values to all but the frequency.");
    }
    Kernel kernel = response.lambdify(names.isEmpty() ? "w" : names.get(0));
    return signal.through(w -> kernel.complex(Points.columns(w)).get(0), convention);
  }

  /** As {@link #applyResponse(Expr, Signal, Signal.Convention)}, from Symja. */
  public static Signal applyResponse(IExpr response, Signal signal, Signal.Convention convention) {
    return applyResponse(expr(response), signal, convention);
  }

  /** As {@link #applyResponse(Expr, Signal, Signal.Convention)}, from text. */
  public static Signal applyResponse(String response, Signal signal, Signal.Convention convention) {
    return applyResponse(expr(response), signal, convention);
  }
}
