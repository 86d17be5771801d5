package org.symplot.numeric.lti;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.statespace.Factors;
import org.symplot.numeric.lti.internal.statespace.Gramian;
import org.symplot.numeric.lti.internal.statespace.InvariantZeros;
import org.symplot.numeric.lti.internal.statespace.PeakSearch;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.lti.internal.statespace.Staircase;
import org.symplot.numeric.lti.internal.statespace.SteadyState;
import org.symplot.numeric.lti.internal.statespace.Sweep;
import org.symplot.numeric.lti.internal.statespace.Wiring;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.Tableau;

/**
 * A system as x' = A x + B u, y = C x + D u, where x' is the derivative or the next sample.
 * Immutable: each matrix is returned as a new array of rows. Inputs and outputs count from 0.
 *
 * <p>A continuous model may have delays, anywhere in it: it is then a {@link #core()} whose last
 * outputs return to its last inputs through {@link #delays()}. Such a model has no four matrices,
 * poles, zeros, norms or simulation of its own; {@link #pade} gives one that has.
 */
public final class StateSpace implements LinearModel {
  private final Quadruple matrices;
  private final TimeBase timeBase;
  private final double[] delays;

  StateSpace(Quadruple matrices, TimeBase timeBase, double... delays) {
    this.matrices = matrices;
    this.timeBase = timeBase;
    this.delays = delays;
  }

  /** A continuous system. */
  public static StateSpace of(double[][] a, double[][] b, double[][] c, double[][] d) {
    return of(a, b, c, d, TimeBase.CONTINUOUS);
  }

  /** The system with these matrices, of at most 1000 states. Without any, A, B and C are empty. */
  public static StateSpace of(
      double[][] a, double[][] b, double[][] c, double[][] d, TimeBase timeBase) {
    return new StateSpace(Quadruple.of(a, b, c, d), timeBase);
  }

  /** The controller canonical form of a ratio whose coefficients start at the highest power. */
  public static StateSpace fromCoefficients(
      double[] numerator, double[] denominator, TimeBase timeBase) {
    return new StateSpace(Coefficients.realize(numerator, denominator), timeBase);
  }

  /**
   * The core with its last k outputs fed to its last k inputs through the k delays. A delay of zero
   * leaves no channel. In discrete time each is whole samples, and becomes states.
   */
  public static StateSpace withDelays(StateSpace core, double... delays) {
    return Connections.withDelays(core, delays);
  }

  /** This system with a further delay before each input. */
  public StateSpace withInputDelays(double... times) {
    return Connections.delays(times, inputs(), timeBase).series(this);
  }

  /** This system with a further delay after each output. */
  public StateSpace withOutputDelays(double... times) {
    return series(Connections.delays(times, outputs(), timeBase));
  }

  /** The system without its delays, whose channels are its last inputs and outputs. */
  public StateSpace core() {
    return new StateSpace(matrices, timeBase);
  }

  /** The delay of each channel. */
  public double[] delays() {
    return delays.clone();
  }

  @Override
  public TimeBase timeBase() {
    return timeBase;
  }

  @Override
  public int inputs() {
    return matrices.inputs() - delays.length;
  }

  @Override
  public int outputs() {
    return matrices.outputs() - delays.length;
  }

  /** The number of states. */
  public int order() {
    return matrices.order();
  }

  /** A, states by states. */
  public double[][] a() {
    return Matrices.rows(rational("A").a());
  }

  /** B, states by inputs. */
  public double[][] b() {
    return Matrices.rows(rational("B").b());
  }

  /** C, outputs by states. */
  public double[][] c() {
    return Matrices.rows(rational("C").c());
  }

  /** D, outputs by inputs. */
  public double[][] d() {
    return Matrices.rows(rational("D").d());
  }

  Quadruple matrices() {
    return matrices;
  }

  Quadruple rational(String wanted) {
    if (delays.length > 0) {
      throw new InputException(
          "The model has delays, and only one without them has "
              + wanted
              + ". Replace them with pade(), or use core().");
    }
    return matrices;
  }

  /** The system from one input to one output, with all the states. */
  public StateSpace select(int output, int input) {
    return select(new int[] {output}, new int[] {input});
  }

  /** The system between these inputs and outputs, in this order. */
  public StateSpace select(int[] outputs, int[] inputs) {
    Connections.requireIndices(outputs, outputs(), "output");
    Connections.requireIndices(inputs, inputs(), "input");
    return new StateSpace(matrices.select(outputs, inputs, delays.length), timeBase, delays);
  }

  /**
   * This system's outputs drive the next. As in every connection, this system's states are first.
   */
  public StateSpace series(StateSpace next) {
    return Connections.series(this, next);
  }

  /** Both systems get the same inputs, and their outputs add. */
  public StateSpace parallel(StateSpace other) {
    return Connections.parallel(this, other);
  }

  /** The outputs are subtracted from the inputs. */
  public StateSpace feedback() {
    return feedback(Connections.gain(Matrices.identity(outputs()), timeBase));
  }

  /** The outputs pass through another system, and are subtracted from the inputs. */
  public StateSpace feedback(StateSpace back) {
    return Connections.feedback(this, back, -1);
  }

  /** The outputs pass through another system, and are added to the inputs. */
  public StateSpace positiveFeedback(StateSpace back) {
    return Connections.feedback(this, back, 1);
  }

  /** Both systems side by side, with this one's inputs and outputs first. */
  public StateSpace append(StateSpace other) {
    return Connections.append(this, other);
  }

  /** The roots of a system with one input and output, and one delay at most. Nothing cancels. */
  public ZeroPoleGain toZeroPoleGain() {
    return RootModels.factor(this);
  }

  /** Without the modes that no input drives or no output sees, within a tolerance of 1e-12. */
  public StateSpace minimal() {
    return minimal(Tableau.TOLERANCE);
  }

  /** Without the modes that a change of the entries by this share of their sizes would hide. */
  public StateSpace minimal(double tolerance) {
    return new StateSpace(
        Staircase.minimal(matrices, RootModels.requireTolerance(tolerance)), timeBase, delays);
  }

  /** With each delay replaced by its Padé approximant of this order. */
  public StateSpace pade(int order) {
    List<Quadruple> approximants =
        Arrays.stream(delays)
            .mapToObj(delay -> RootModels.pade(delay, order, order).toStateSpace().matrices)
            .toList();
    return new StateSpace(Wiring.close(matrices, approximants), timeBase);
  }

  /**
   * The discrete equivalent. A delay must be whole samples, except under a zero-order hold, and
   * only Tustin's method takes one inside a loop.
   */
  public StateSpace discretize(double samplingTime, Discretization method) {
    return StateSpaceSampling.discretize(this, samplingTime, method);
  }

  /** The continuous system that this method turns into this one. */
  public StateSpace toContinuous(Discretization method) {
    return StateSpaceSampling.toContinuous(this, method);
  }

  /** The eigenvalues of A, hidden modes included, by real and then imaginary part. */
  public List<Complex> poles() {
    return Eigenvalues.of(rational("a list of poles").a());
  }

  /** The transmission zeros: where the transfer matrix loses rank. Hidden modes give none. */
  public List<Complex> zeros() {
    Quadruple g = visible("a list of zeros");
    return inputs() == 1 && outputs() == 1 ? Factors.of(g).zeros() : new InvariantZeros(g).values();
  }

  private Quadruple visible(String wanted) {
    return Staircase.minimal(rational(wanted), Tableau.TOLERANCE);
  }

  /** The gains at s = 0 or z = 1. A pole there gives infinity, signed as the limit from above. */
  public double[][] dcGains() {
    return Matrices.rows(SteadyState.gain(matrices, delays, timeBase.isDiscrete()));
  }

  /**
   * The one of {@link #dcGains} that a system with one input and output has.
   *
   * @throws InputException if it has more
   */
  public double dcGain() {
    if (inputs() * outputs() != 1) {
      throw new InputException(
          "The system has several inputs or outputs, and a DC gain for each path. Select one, or use dcGains.");
    }
    return dcGains()[0][0];
  }

  /**
   * The root of the energy of the responses to an impulse or unit pulse at each input. It is
   * infinite for a system that is not stable, or continuous with a direct feedthrough.
   */
  public double h2Norm() {
    return stable("an H2 norm")
        .map(g -> Gramian.h2Norm(g, timeBase.isDiscrete()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The largest singular value of the frequency response, with its frequency; infinite unless the
   * system is stable.
   */
  public Extremum hinfNorm() {
    return stable("an H-infinity norm")
        .map(g -> new PeakSearch(g, timeBase.isDiscrete()))
        .map(peak -> new Extremum(peak.gain(), peak.frequency() / Frequencies.interval(timeBase)))
        .orElse(new Extremum(Double.POSITIVE_INFINITY, Double.NaN));
  }

  private Optional<Quadruple> stable(String wanted) {
    Predicate<Quadruple> settles = g -> SteadyState.isStable(g.a(), timeBase.isDiscrete());
    return Optional.of(rational(wanted).pruned())
        .filter(settles)
        .or(() -> Optional.of(visible(wanted)).filter(settles));
  }

  @Override
  public Complex[][] at(Complex point) {
    return Frequencies.at(point, points -> Sweep.of(matrices, delays, points));
  }

  @Override
  public FrequencyResponseData frequencyResponse(double... frequencies) {
    return Frequencies.response(
        frequencies, timeBase, points -> Sweep.of(matrices, delays, points));
  }

  /** The response from rest to inputs u, given by input and then by time. */
  public Trajectory simulate(double[] t, double[][] u) {
    return simulate(t, u, SimulationOptions.DEFAULT);
  }

  /** The response from the state x0 at the first time, with the states. */
  public Trajectory simulate(double[] t, double[][] u, double[] x0) {
    return simulate(t, u, SimulationOptions.DEFAULT.from(x0).withStates());
  }

  /**
   * The response to inputs u, given by input and then by time. For a continuous system it is exact
   * between the samples; the times ascend, and one that is repeated lets the input jump. For a
   * discrete system the times are consecutive samples.
   */
  public Trajectory simulate(double[] t, double[][] u, SimulationOptions options) {
    return Simulator.forced(this, t, u, options);
  }

  /** The response of a discrete system from rest, to inputs given by input and then by sample. */
  public Trajectory simulate(double[][] u) {
    return simulate(u, SimulationOptions.DEFAULT);
  }

  /** The response of a discrete system, to inputs given by input and then by sample. */
  public Trajectory simulate(double[][] u, SimulationOptions options) {
    return Simulator.forced(this, null, u, options);
  }

  /**
   * The outputs without input, from the state x0 at time 0. The times ascend, and may start late.
   */
  public Trajectory initial(double[] t, double[] x0) {
    return initial(t, SimulationOptions.DEFAULT.from(x0));
  }

  /** The response without input, from the options' state at time 0. */
  public Trajectory initial(double[] t, SimulationOptions options) {
    return Simulator.free(this, t, options);
  }

  @Override
  public String toLatex() {
    return Notation.LATEX.of(this);
  }

  @Override
  public String toString() {
    return Notation.TEXT.of(this);
  }
}
