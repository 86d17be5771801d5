package org.symplot.symbolic.lti;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

/** The responses of a {@link TransferFunction} in time. */
abstract class SystemResponses extends SystemAnalysis {
  SystemResponses() {}

  /** The response to an impulse of unit area, which for a discrete system has the height 1/dt. */
  public TimeResponse impulse() {
    return respond(InputSignal.impulse());
  }

  /** The response to a unit step. */
  public TimeResponse step() {
    return respond(InputSignal.step());
  }

  /** The response to a ramp of unit slope. */
  public TimeResponse ramp() {
    return ramp(1);
  }

  /** The response to the ramp slope × t. */
  public TimeResponse ramp(double slope) {
    return respond(InputSignal.ramp(slope));
  }

  /** The response from rest to a formula in t, such as {@code sign(sin(2t))}. */
  public TimeResponse respond(String input) {
    return respond(InputSignal.of(input));
  }

  /** The response from rest to a formula in t. */
  public TimeResponse respond(Expr input) {
    return respond(InputSignal.of(input));
  }

  /** The response from rest to one of Symja's expressions in t. */
  public TimeResponse respond(IExpr input) {
    return respond(Expr.of(input));
  }

  /** The response from rest to a Java function of time. It has no closed form. */
  public TimeResponse respond(DoubleUnaryOperator input) {
    return respond(InputSignal.of(input));
  }

  /** The response from rest to any input. */
  public TimeResponse respond(InputSignal input) {
    return new Experiment(self()).response(input);
  }

  /**
   * Each output, with all inputs driven at once.
   *
   * @param inputs one for each input, or none
   * @param initialState the state of the realisation when the first input starts; none for rest
   */
  public List<TimeResponse> respond(List<InputSignal> inputs, double... initialState) {
    return new Experiment(self()).outputs(inputs, initialState);
  }

  /**
   * Each output from an initial state, without input.
   *
   * @throws InputException unless the system was given in state space
   */
  public List<TimeResponse> initial(double... state) {
    if (state.length == 0) {
      throw new InputException("The initial state is empty. Give one value for each state.");
    }
    return respond(List.of(), state);
  }

  /**
   * The trajectory of each state, for the arguments of {@link #respond(List, double...)}.
   *
   * @throws InputException unless the system was given in state space
   */
  public List<TimeResponse> states(List<InputSignal> inputs, double... initialState) {
    return new Experiment(self()).states(inputs, initialState);
  }

  /** The {@linkplain TimeResponse#closedForm() closed form} of the impulse response. */
  public Expr impulseResponse() {
    return impulse().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm() closed form} of the step response. */
  public Expr stepResponse() {
    return step().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm() closed form} of the ramp response. */
  public Expr rampResponse() {
    return ramp().closedForm();
  }
}
