package org.symplot.symbolic.lti;

import org.symplot.symbolic.Expr;

/**
 * The responses of a {@link TransferFunction} in time. A method that gives one response needs one
 * input and one output; {@link TransferFunction#select} picks them from a larger system.
 */
public sealed interface SystemResponses permits TransferFunction {
  /** The system itself. */
  TransferFunction transferFunction();

  /** The response to an impulse of unit area, which for a discrete system has the height 1/dt. */
  default TimeResponse impulse() {
    return respond(InputSignal.impulse());
  }

  /** The response to a unit step. */
  default TimeResponse step() {
    return respond(InputSignal.step());
  }

  /** The response to a ramp of unit slope. */
  default TimeResponse ramp() {
    return ramp(1);
  }

  /** The response to the ramp slope × t. */
  default TimeResponse ramp(double slope) {
    return respond(InputSignal.ramp(slope));
  }

  /** The response from rest to a formula in t, such as {@code sign(sin(2t))}. */
  default TimeResponse respond(String input) {
    return respond(InputSignal.of(input));
  }

  /** The response from rest to any input. */
  default TimeResponse respond(InputSignal input) {
    return new Experiment(transferFunction()).response(input);
  }

  /** The {@linkplain TimeResponse#closedForm() closed form} of the impulse response. */
  default Expr impulseResponse() {
    return impulse().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm() closed form} of the step response. */
  default Expr stepResponse() {
    return step().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm() closed form} of the ramp response. */
  default Expr rampResponse() {
    return ramp().closedForm();
  }
}
