package org.symplot.symbolic.lti;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.Discretization;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.SecondOrderSections;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.Delays;
import org.symplot.symbolic.algebra.internal.PathValues;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.StateMatrices;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** The values of a {@link TransferFunction}, and the other models that it converts to. */
abstract class SystemConversions extends SystemAlgebra {
  SystemConversions() {}

  /** What stands above {@link #denominator}. */
  public Expr numerator() {
    return side(RationalFunction::numerator, Ratio::numerator);
  }

  /**
   * The denominator in lowest terms, of a system with one input and output. That of a real rational
   * function without parameters is multiplied out and monic; any other stays factored.
   */
  public Expr denominator() {
    return side(RationalFunction::denominator, Ratio::denominator);
  }

  private Expr side(Function<RationalFunction, Polynomial> plain, UnaryOperator<Ratio> general) {
    TransferFunction system = self();
    Term entry = system.entry();
    return Trees.expr(
        TimeLimit.on(
            TimeLimit.REDUCING,
            () ->
                system.parameters().isEmpty() && system.shape() instanceof Shape.Rational rational
                    ? plain.apply(rational.function()).toTerm(system.variable())
                    : general.apply(Ratio.of(entry)).toTerm(system.variable())));
  }

  /** The value of a single path at a point s or z. It is not finite at a pole. */
  public Complex at(Complex point) {
    if (!point.isFinite()) {
      throw new InputException("The point " + point + " is not finite. Give a finite one.");
    }
    TransferFunction system = self();
    return values(
        system, new Complex[] {system.timeBase().isDiscrete() ? point.subtract(1) : point})[0];
  }

  /**
   * The values of a single path at s = iω or z = exp(iωT), for frequencies ω in rad/s. T is 1 if
   * the sampling time is not specified. A value is not finite at a pole.
   */
  public ComplexArray atFrequencies(double... frequencies) {
    TransferFunction system = self();
    Sequences.requireFinite(frequencies, "frequency");
    Complex[] values =
        values(
            system,
            Arrays.stream(frequencies)
                .mapToObj(w -> offset(w, system.timeBase()))
                .toArray(Complex[]::new));
    return new ComplexArray(
        Arrays.stream(values).mapToDouble(Complex::getReal).toArray(),
        Arrays.stream(values).mapToDouble(Complex::getImaginary).toArray());
  }

  /** The response of a discrete system at evenly spaced points of the unit circle, from z = 1. */
  public FrequencyResponseData frequencyResponse(int points, LinearModel.Circle circle) {
    ZeroPoleGain unit = ZeroPoleGain.of(List.of(), List.of(), 1, self().timeBase());
    return frequencyResponse(unit.frequencyResponse(points, circle).frequencies());
  }

  /**
   * The response of every path at distinct frequencies in rad/s, as a model of its own.
   *
   * @throws InputException if a frequency is at a pole, which {@link #atFrequencies} allows
   */
  public FrequencyResponseData frequencyResponse(double... frequencies) {
    TransferFunction system = self();
    ComplexArray[][] matrix = new ComplexArray[system.outputs()][system.inputs()];
    for (int i = 0; i < system.outputs(); i++) {
      for (int j = 0; j < system.inputs(); j++) {
        matrix[i][j] = system.select(i, j).atFrequencies(frequencies);
        for (int k = 0; k < frequencies.length; k++) {
          if (!Double.isFinite(matrix[i][j].re()[k] + matrix[i][j].im()[k])) {
            throw new InputException(
                "The system has no finite value at "
                    + frequencies[k]
                    + " rad/s. Leave that frequency out.");
          }
        }
      }
    }
    return FrequencyResponseData.of(frequencies, matrix, system.timeBase());
  }

  /** From s = 0 or z = 1 to a frequency's point, without the cancellation in cos(ωT) − 1. */
  private static Complex offset(double frequency, TimeBase timeBase) {
    double angle = frequency * timeBase.samplingTime().orElse(1);
    return timeBase.isDiscrete()
        ? Complex.ofCartesian(-2 * Math.pow(Math.sin(angle / 2), 2), Math.sin(angle))
        : Complex.ofCartesian(0, frequency);
  }

  private static Complex[] values(TransferFunction path, Complex[] offsets) {
    Shape shape = path.shape();
    return TimeLimit.on(
        "Evaluating the system",
        () -> new PathValues(path.entry(), shape, path.variable()).at(offsets));
  }

  /**
   * The roots of a single path in lowest terms, rounded to doubles, and its delay. A repeated root
   * is repeated exactly.
   *
   * @throws InputException unless the path is rational apart from one delay, and has no parameters
   */
  public ZeroPoleGain toZeroPoleGain() {
    return NumericModels.roots(self().shape(), self().timeBase());
  }

  /** A single real rational path as a cascade of sections. */
  public SecondOrderSections toSecondOrderSections() {
    return toZeroPoleGain().toSecondOrderSections();
  }

  /**
   * A model in doubles: the realisation, if there is one. Otherwise each path has its own states
   * and delay channels, so only a single path is sure to be minimal.
   *
   * @throws InputException if the system is improper, complex or not rational apart from delays
   */
  public StateSpace toStateSpace() {
    TransferFunction system = self();
    TransferFunction.requireValues(system.parameters(), system.timeBase());
    return system
        .realization()
        .map(SymbolicStateSpace::toStateSpace)
        .orElseGet(() -> PathModels.of(system));
  }

  /**
   * An exact state-space model with as few states as possible, which may hold parameters. For a
   * single path without a realisation it is the controllable canonical form.
   *
   * @throws InputException if the system is improper or not rational
   */
  public SymbolicStateSpace minimalRealization() {
    TransferFunction system = self();
    Supplier<SymbolicStateSpace> canonical =
        () -> {
          RatioMatrix transfer = system.entries().ratios();
          if (!transfer.stream().allMatch(entry -> entry.isRationalIn(system.variable()))) {
            throw new InputException(
                "The system is not a ratio of polynomials, so no finite number of states describes it. Replace any delay with pade(order).");
          }
          return SymbolicStateSpace.of(
              StateMatrices.realising(transfer, system.variable()), system.timeBase());
        };
    return system
        .realization()
        .orElseGet(() -> TimeLimit.on("Finding a realisation", canonical))
        .minimal();
  }

  /**
   * The system with each delay replaced by its exact Padé approximant, whose numerator and
   * denominator have this degree, from 0 to 50. The delay may be a parameter.
   */
  public TransferFunction pade(int order) {
    if (order < 0 || order > 50) {
      throw new InputException(
          "The order of a Padé approximant is " + order + ". Give one from 0 to 50.");
    }
    TransferFunction system = self();
    if (system.realization().isPresent()) {
      return system;
    }
    Delays delays = new Delays(system.variable());
    return system.mapped(
        system.timeBase(), entry -> delays.replaced(entry, time -> delays.pade(time, order)));
  }

  /**
   * The discrete equivalent. Tustin's method is exact and takes parameters, and delays of whole
   * samples also inside loops. The other methods need values, and have the accuracy of doubles; a
   * pole on the imaginary axis still lands exactly on the unit circle.
   */
  public TransferFunction discretize(double samplingTime, Discretization method) {
    return TimeBaseChange.toDiscrete(self(), samplingTime, method);
  }

  /** The continuous system that {@link #discretize} turns into this one. */
  public TransferFunction toContinuous(Discretization method) {
    return TimeBaseChange.toContinuous(self(), method);
  }
}
