package org.symplot.numeric.lti;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.Input;
import org.symplot.numeric.lti.internal.Realization;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Simulation;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * A continuous system with one input and one output, as gain × Π(s − zero) / Π(s − pole).
 * Immutable.
 *
 * <p>Its responses take times in any order. They are zero before t = 0, the limit from the right at
 * t = 0, and not finite where they overflow.
 */
public final class ZeroPoleGain {
  private final List<Complex> zeros;
  private final List<Complex> poles;
  private final double gain;
  private final RootModel model;
  private final TimeBase timeBase;

  private ZeroPoleGain(List<Complex> zeros, List<Complex> poles, double gain, TimeBase timeBase) {
    this.timeBase = timeBase;
    this.zeros = List.copyOf(zeros);
    this.poles = List.copyOf(poles);
    this.gain = gain;
    model = new RootModel(upper(zeros, "zero"), upper(poles, "pole"), new BigDecimal(gain));
  }

  /**
   * The system with these roots, each listed as often as it occurs.
   *
   * @throws InputException if a number is not finite, a complex root lacks its exact conjugate, or
   *     there are more than 100 zeros or poles
   */
  public static ZeroPoleGain of(List<Complex> zeros, List<Complex> poles, double gain) {
    return of(zeros, poles, gain, TimeBase.CONTINUOUS);
  }

  /** The system with these roots in s or in z. */
  public static ZeroPoleGain of(
      List<Complex> zeros, List<Complex> poles, double gain, TimeBase timeBase) {
    if (!Double.isFinite(gain)) {
      throw new InputException("The gain is " + gain + ". Give a finite gain.");
    }
    RootModel.requireOrder(Math.max(zeros.size(), poles.size()));
    return new ZeroPoleGain(zeros, poles, gain, timeBase);
  }

  private static List<BigComplex> upper(List<Complex> roots, String kind) {
    List<BigComplex> upper = new ArrayList<>();
    for (Complex root : roots) {
      if (!root.isFinite()) {
        throw new InputException("The " + kind + " " + root + " is not finite. Leave it out.");
      }
      if (count(roots, root) != count(roots, root.conj())) {
        throw new InputException(
            "The " + kind + " " + root + " lacks its conjugate. Add it, to make the system real.");
      }
      if (root.getImaginary() >= 0) {
        upper.add(BigComplex.of(root.getReal(), root.getImaginary()));
      }
    }
    return upper;
  }

  private static long count(List<Complex> roots, Complex root) {
    return roots.stream().filter(other -> other.subtract(root).abs() == 0).count();
  }

  /** The roots of the numerator. */
  public List<Complex> zeros() {
    return zeros;
  }

  /** The roots of the denominator. */
  public List<Complex> poles() {
    return poles;
  }

  /** The ratio of the leading coefficients, which is not the gain at s = 0. */
  public double gain() {
    return gain;
  }

  /**
   * A balanced cascade of first- and second-order sections, with one state for each pole.
   *
   * @throws InputException if the system is improper
   */
  public StateSpace toStateSpace() {
    model.requireProper();
    Simulation.requireInRange(model);
    Realization parts = Cascade.realize(model, pole -> true);
    var d = Matrices.of(1, 1, (i, j) -> model.relativeDegree() == 0 ? gain : 0);
    return new StateSpace(new Quadruple(parts.a(), parts.b(), parts.c(), d), timeBase);
  }

  /** Continuous or discrete. */
  public TimeBase timeBase() {
    return timeBase;
  }

  /** The response to a unit impulse, without the Dirac term of a direct feedthrough. */
  public double[] impulse(double... times) {
    return response(Input.IMPULSE, times);
  }

  /** The response to a unit step. */
  public double[] step(double... times) {
    return response(Input.STEP, times);
  }

  /** The response to a ramp of unit slope. */
  public double[] ramp(double... times) {
    return response(Input.RAMP, times);
  }

  private double[] response(Input input, double[] times) {
    if (timeBase.isDiscrete()) {
      throw new InputException("The system is discrete. Simulate its state-space model.");
    }
    model.requireProper();
    return new Simulation(model.integrated(input.integrations())).at(times);
  }

  @Override
  public String toString() {
    return "zeros " + zeros + ", poles " + poles + ", gain " + gain;
  }
}
