package org.symplot.symbolic.lti;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Horizon;
import org.symplot.numeric.lti.internal.Input;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Sampling;
import org.symplot.numeric.lti.internal.Simulation;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.laplace.internal.ClosedForm;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/**
 * The response of a system, from rest, to an input that starts at t = 0. Thread-safe.
 *
 * <p>Both methods take finite times in any order. Their values are zero before t = 0, the limit
 * from the right at t = 0, and not finite where they overflow. Neither includes Dirac terms.
 */
public final class TimeResponse {
  private final RationalFunction transform;
  private final RootModel system;
  private final Simulation simulation;
  private @Nullable ClosedForm inverse;

  TimeResponse(RationalFunction function, Input input) {
    transform = function.times(RationalFunction.VARIABLE.pow(-input.integrations()));
    system = TimeLimit.on("Finding the roots", () -> Spectrum.model(function));
    simulation = new Simulation(system.integrated(input.integrations()));
  }

  /**
   * A round time by which the response has shown its character: it has settled, made eight periods
   * of a lasting oscillation, or begun to run away.
   */
  public double horizon() {
    return Horizon.of(simulation);
  }

  /**
   * Times in a range, so close that straight lines between them stay within about 1/5000 of the
   * curve's height. There are at most 200,000; a warning tells if that is too few.
   *
   * @throws InputException unless the ends are finite and ascending
   */
  public SampleTimes sampleTimes(double from, double to) {
    Sampling sampling = new Sampling(simulation, from, to);
    return new SampleTimes(sampling.times(), sampling.warnings());
  }

  /**
   * The values from a state-space model and the matrix exponential.
   *
   * @throws InputException if the system is improper
   */
  public double[] numeric(double... times) {
    system.requireProper();
    return simulation.at(times);
  }

  /** The values of the closed form, with as many digits as its terms cancel. */
  public double[] symbolic(double... times) {
    return inverse().at(times);
  }

  /** Both methods at the same times. */
  public Comparison compare(double... times) {
    return new Comparison(times, numeric(times), symbolic(times));
  }

  /**
   * The formula in t, valid for t ≥ 0, with any Dirac terms. It is exact for linear and quadratic
   * factors, and otherwise has decimals with as many digits as it takes to read it back.
   */
  public Expr closedForm() {
    return Trees.expr(inverse().toTerm());
  }

  /** What a curve of the values leaves out. */
  public List<String> warnings() {
    int excess = transform.numeratorDegree() - transform.denominatorDegree();
    if (excess < 0 || transform.gain().isZero()) {
      return List.of();
    }
    return List.of(
        "The response has "
            + (excess == 0 ? "a Dirac impulse" : "derivatives of the Dirac impulse")
            + " at t = 0, which a curve cannot show. See the closed form for the whole response.");
  }

  private synchronized ClosedForm inverse() {
    if (inverse == null) {
      inverse = TimeLimit.on("Finding the closed form", () -> new ClosedForm(transform));
    }
    return inverse;
  }
}
