package org.symplot.numeric.lti;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Input;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Simulation;
import org.symplot.numeric.matrix.internal.Tableau;

/**
 * A system with one input and one output, as gain × Π(s − zero) / Π(s − pole) × exp(−s delay), or
 * as such a ratio in z. Immutable.
 *
 * <p>The gain may be complex, and a root may lack its exact conjugate. Such a system is not {@link
 * #isReal() real}, and has no matrices, sections, coefficient arrays or time responses.
 *
 * <p>The time responses are those of continuous systems, at times in any order. They are zero
 * before the delay, the limit from the right at it, and not finite where they overflow.
 */
public final class ZeroPoleGain implements LinearModel {
  private final List<Complex> zeros;
  private final List<Complex> poles;
  private final Complex gain;
  private final double delay;
  private final TimeBase timeBase;
  private final boolean real;

  private ZeroPoleGain(
      List<Complex> zeros, List<Complex> poles, Complex gain, double delay, TimeBase timeBase) {
    if (!gain.isFinite()) {
      throw new InputException(
          "The gain " + gain + " is not finite. Give a finite gain, in other units if need be.");
    }
    this.zeros = RootModels.checked(zeros, "zero");
    this.poles = RootModels.checked(poles, "pole");
    this.gain = gain;
    this.delay = delay;
    this.timeBase = timeBase;
    real =
        gain.getImaginary() == 0
            && RootModels.arePaired(this.zeros)
            && RootModels.arePaired(this.poles);
  }

  /** The continuous system with these roots, each listed as often as it occurs. */
  public static ZeroPoleGain of(List<Complex> zeros, List<Complex> poles, double gain) {
    return of(zeros, poles, gain, TimeBase.CONTINUOUS);
  }

  /** The system with these roots in s or in z. */
  public static ZeroPoleGain of(
      List<Complex> zeros, List<Complex> poles, double gain, TimeBase timeBase) {
    return of(zeros, poles, Complex.ofCartesian(gain, 0), timeBase);
  }

  /**
   * The system with these roots and a complex gain.
   *
   * @throws InputException if a number is not finite, or there are more than 1000 zeros or poles
   */
  public static ZeroPoleGain of(
      List<Complex> zeros, List<Complex> poles, Complex gain, TimeBase timeBase) {
    return new ZeroPoleGain(zeros, poles, gain, 0, timeBase);
  }

  /** The ratio of two polynomials in s or z, whose coefficients start at the highest power. */
  public static ZeroPoleGain fromCoefficients(
      double[] numerator, double[] denominator, TimeBase timeBase) {
    double[] p = Coefficients.trimmed(numerator);
    double[] q = Coefficients.denominator(denominator);
    return of(
        Coefficients.roots(p), Coefficients.roots(q), p.length == 0 ? 0 : p[0] / q[0], timeBase);
  }

  /** This system with a further delay. In discrete time that is whole samples, and poles at 0. */
  public ZeroPoleGain delayed(double time) {
    Samples.requireDelay(time);
    if (!timeBase.isDiscrete()) {
      return new ZeroPoleGain(zeros, poles, gain, delay + time, timeBase);
    }
    int samples = Samples.ofDelay(time, Frequencies.interval(timeBase));
    return of(zeros, joined(poles, Collections.nCopies(samples, Complex.ZERO)), gain, timeBase);
  }

  private static List<Complex> joined(List<Complex> first, List<Complex> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The roots of the numerator. */
  public List<Complex> zeros() {
    return zeros;
  }

  /** The roots of the denominator. */
  public List<Complex> poles() {
    return poles;
  }

  /** The ratio of the leading coefficients of a real system, which is not the gain at s = 0. */
  public double gain() {
    if (!real) {
      throw new InputException(
          "The system is not real: its gain is complex, or a root lacks its exact conjugate. Add"
              + " the conjugates, or use only its roots, complexGain() and frequency response.");
    }
    return gain.getReal();
  }

  /** The ratio of the leading coefficients of any system. */
  public Complex complexGain() {
    return gain;
  }

  /** The delay, which is zero in discrete time. */
  public double delay() {
    return delay;
  }

  /** Whether the gain is real and each root has its exact conjugate. */
  public boolean isReal() {
    return real;
  }

  @Override
  public TimeBase timeBase() {
    return timeBase;
  }

  @Override
  public int inputs() {
    return 1;
  }

  @Override
  public int outputs() {
    return 1;
  }

  /** The numerator from the highest power down. The system must be real and without a delay. */
  public double[] numerator() {
    return Coefficients.expand(rationalGain(), zeros);
  }

  /** The monic denominator from the highest power down. */
  public double[] denominator() {
    rationalGain();
    return Coefficients.expand(1, poles);
  }

  private double rationalGain() {
    if (delay > 0) {
      throw new InputException(
          "The system has a delay, which no polynomials describe. Replace it with pade().");
    }
    return gain();
  }

  /** A balanced cascade of first- and second-order sections, with one state for each pole. */
  public StateSpace toStateSpace() {
    return RootModels.realize(this);
  }

  /** Sections that pair each pole with the nearest zeros, the most resonant last. */
  public SecondOrderSections toSecondOrderSections() {
    return SecondOrderSections.of(Pairing.rows(this, rationalGain()), timeBase);
  }

  /** Without the zeros and poles that agree within 1e-12 of their size. */
  public ZeroPoleGain minimal() {
    return minimal(Tableau.TOLERANCE);
  }

  /**
   * Without the zeros and poles that agree within this share of their distance from s = 0 or z = 1.
   */
  public ZeroPoleGain minimal(double tolerance) {
    return RootModels.cancel(this, RootModels.requireTolerance(tolerance));
  }

  /**
   * With the delay replaced by its Padé approximant of this order, which passes all frequencies.
   */
  public ZeroPoleGain pade(int order) {
    return pade(order, order);
  }

  /** With the delay replaced by its Padé approximant of these degrees. */
  public ZeroPoleGain pade(int numeratorDegree, int denominatorDegree) {
    ZeroPoleGain approximant = RootModels.pade(delay, numeratorDegree, denominatorDegree);
    return delay == 0 ? this : of(zeros, poles, gain, timeBase).series(approximant);
  }

  /** The discrete equivalent. A delay must be whole samples, except under a zero-order hold. */
  public ZeroPoleGain discretize(double samplingTime, Discretization method) {
    return RootSampling.discretize(this, samplingTime, method);
  }

  /** The continuous equivalent. Except with Tustin's method, poles at z = 0 become a delay. */
  public ZeroPoleGain toContinuous(Discretization method) {
    return RootSampling.toContinuous(this, method);
  }

  /** The product of both systems, in which nothing is cancelled. */
  public ZeroPoleGain series(ZeroPoleGain next) {
    return new ZeroPoleGain(
        joined(zeros, next.zeros),
        joined(poles, next.poles),
        gain.multiply(next.gain),
        delay + next.delay,
        timeBase.sharedWith(next.timeBase));
  }

  /** The sum of two real, proper systems with the same delay. */
  public ZeroPoleGain parallel(ZeroPoleGain other) {
    return toStateSpace().parallel(other.toStateSpace()).toZeroPoleGain();
  }

  /** Unit negative feedback; see {@link #feedback(ZeroPoleGain)}. */
  public ZeroPoleGain feedback() {
    return feedback(of(List.of(), List.of(), 1, timeBase));
  }

  /** Negative feedback through a system. For a loop with a delay, use {@link #toStateSpace()}. */
  public ZeroPoleGain feedback(ZeroPoleGain back) {
    ZeroPoleGain open = series(back);
    List<Complex> closed = open.toStateSpace().feedback().toZeroPoleGain().poles;
    double direct = open.zeros.size() == open.poles.size() ? open.gain() : 0;
    return of(joined(zeros, back.poles), closed, gain.divide(1 + direct), open.timeBase);
  }

  @Override
  public Complex[][] at(Complex point) {
    return Frequencies.at(point, points -> RootProduct.values(this, points));
  }

  @Override
  public FrequencyResponseData frequencyResponse(double... frequencies) {
    return Frequencies.response(frequencies, timeBase, points -> RootProduct.values(this, points));
  }

  /** The gain at s = 0 or z = 1. A pole there gives infinity, signed as the limit from above. */
  public double dcGain() {
    double point = timeBase.isDiscrete() ? 1 : 0;
    double sign = gain();
    double value = at(Complex.ofCartesian(point, 0))[0][0].getReal();
    long beyond = joined(zeros, poles).stream().filter(root -> root.getReal() > point).count();
    return Double.isFinite(value) ? value : Math.copySign(value, beyond % 2 == 0 ? sign : -sign);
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
      throw new InputException(
          "The system is discrete. Give its input as samples to toStateSpace().simulate().");
    }
    RootModel.requireOrder(poles.size());
    RootModel model = RootModels.precise(this);
    model.requireProper();
    return new Simulation(model.integrated(input.integrations()))
        .at(delay == 0 ? times : Arrays.stream(times).map(t -> t - delay).toArray());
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
