package org.symplot.symbolic.lti;

import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Input;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** The responses of a {@link TransferFunction} in time. */
public sealed interface SystemResponses permits TransferFunction {
  /** The system itself. */
  TransferFunction transferFunction();

  /** The response to a unit impulse. */
  default TimeResponse impulse() {
    return new TimeResponse(function(), Input.IMPULSE);
  }

  /** The response to a unit step. */
  default TimeResponse step() {
    return new TimeResponse(function(), Input.STEP);
  }

  /** The response to a ramp of unit slope. */
  default TimeResponse ramp() {
    return new TimeResponse(function(), Input.RAMP);
  }

  /** The {@linkplain TimeResponse#closedForm closed form} of the impulse response. */
  default Expr impulseResponse() {
    return impulse().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm closed form} of the step response. */
  default Expr stepResponse() {
    return step().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm closed form} of the ramp response. */
  default Expr rampResponse() {
    return ramp().closedForm();
  }

  private RationalFunction function() {
    TransferFunction system = transferFunction();
    if (system.timeBase().isDiscrete() || !(system.shape() instanceof Shape.Rational rational)) {
      throw new InputException(
          "The system is not a ratio of polynomials in s with real coefficients. Use a rational approximation.");
    }
    return rational.function();
  }
}
