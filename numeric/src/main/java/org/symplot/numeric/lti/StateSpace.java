package org.symplot.numeric.lti;

import java.util.Arrays;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.matrix.internal.Matrices;

/**
 * A system as x' = A x + B u, y = C x + D u, where x' is the derivative or the next sample.
 * Immutable: each matrix is returned as a new array of rows.
 */
public final class StateSpace {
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

  /** The system with these matrices. Without states, A, B and C may be empty. */
  public static StateSpace of(
      double[][] a, double[][] b, double[][] c, double[][] d, TimeBase timeBase) {
    return new StateSpace(Quadruple.of(a, b, c, d), timeBase);
  }

  /** The core with its last k outputs fed to its last k inputs through the k delays. */
  public static StateSpace withDelays(StateSpace core, double... delays) {
    if (delays.length >= Math.min(core.inputs(), core.outputs())
        || !Arrays.stream(delays).allMatch(delay -> delay >= 0 && Double.isFinite(delay))) {
      throw new InputException(
          "The delays do not fit the core. Give finite delays that are not negative, and leave an"
              + " input and an output free.");
    }
    return new StateSpace(core.plain(), core.timeBase, delays.clone());
  }

  /** The system without its delays, whose channels are its last inputs and outputs. */
  public StateSpace core() {
    return new StateSpace(matrices, timeBase);
  }

  /** The delay of each channel. */
  public double[] delays() {
    return delays.clone();
  }

  /** Continuous or discrete. */
  public TimeBase timeBase() {
    return timeBase;
  }

  /** The number of inputs, without the delay channels. */
  public int inputs() {
    return matrices.inputs() - delays.length;
  }

  /** The number of outputs, without the delay channels. */
  public int outputs() {
    return matrices.outputs() - delays.length;
  }

  /** The number of states. */
  public int order() {
    return matrices.order();
  }

  /** A, states by states. With delays, ask {@link #core()} for the matrices. */
  public double[][] a() {
    return Matrices.rows(plain().a());
  }

  /** B, states by inputs. */
  public double[][] b() {
    return Matrices.rows(plain().b());
  }

  /** C, outputs by states. */
  public double[][] c() {
    return Matrices.rows(plain().c());
  }

  /** D, outputs by inputs. */
  public double[][] d() {
    return Matrices.rows(plain().d());
  }

  private Quadruple plain() {
    if (delays.length > 0) {
      throw new InputException(
          "The model has delays, so four matrices do not describe it. Use core() and delays().");
    }
    return matrices;
  }
}
