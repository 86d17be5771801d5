package org.symplot.symbolic.lti;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.Delays;
import org.symplot.symbolic.algebra.internal.PathValues;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.StateMatrices;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** The values of a {@link TransferFunction}, and the other models that it converts to. */
public sealed interface SystemConversions permits TransferFunction {
  /** The system itself. */
  TransferFunction transferFunction();

  /** What stands above {@link #denominator}. */
  default Expr numerator() {
    return side(RationalFunction::numerator, Ratio::numerator);
  }

  /**
   * The denominator in lowest terms, of a system with one input and output. That of a real rational
   * function without parameters is multiplied out and monic; any other stays factored.
   */
  default Expr denominator() {
    return side(RationalFunction::denominator, Ratio::denominator);
  }

  private Expr side(Function<RationalFunction, Polynomial> plain, UnaryOperator<Ratio> general) {
    TransferFunction system = transferFunction();
    Term entry = system.entry();
    return Trees.expr(
        TimeLimit.on(
            TimeLimit.REDUCING,
            () ->
                system.parameters().isEmpty() && system.shape() instanceof Shape.Rational rational
                    ? plain.apply(rational.function()).toTerm(system.variable())
                    : general.apply(Ratio.of(entry)).toTerm(system.variable())));
  }

  private PathValues values() {
    TransferFunction system = transferFunction();
    Shape shape = system.shape();
    return TimeLimit.on(
        "Finding the roots", () -> new PathValues(system.entry(), shape, system.variable()));
  }

  /** The value of a single path at a point s or z. It is infinite at a pole. */
  default Complex at(Complex point) {
    if (!point.isFinite()) {
      throw new InputException("The point " + point + " is not finite. Give a finite one.");
    }
    TransferFunction system = transferFunction();
    return values()
        .at(new Complex[] {system.timeBase().isDiscrete() ? point.subtract(1) : point})[0];
  }

  /**
   * The roots in lowest terms, rounded to doubles. A repeated root is repeated exactly.
   *
   * @throws InputException unless the system is a single real rational path without parameters
   */
  default ZeroPoleGain toZeroPoleGain() {
    Shape shape = transferFunction().shape();
    if (!(shape instanceof Shape.Rational rational)) {
      throw NumericModels.unfit(shape, "a list of zeros and poles");
    }
    return NumericModels.roots(rational.function(), transferFunction().timeBase());
  }

  /**
   * A model in doubles: the realisation, if there is one. Otherwise each path has its own states
   * and delay channels, so only a single path is sure to be minimal.
   *
   * @throws InputException if the system is improper, complex or not rational apart from delays
   */
  default StateSpace toStateSpace() {
    TransferFunction system = transferFunction();
    TransferFunction.requireValues(system.parameters(), system.timeBase());
    return system
        .realisation()
        .map(SymbolicStateSpace::toStateSpace)
        .orElseGet(() -> PathModels.of(system));
  }

  /**
   * An exact state-space model with as few states as possible, which may hold parameters. For a
   * single path without a realisation it is the controllable canonical form.
   *
   * @throws InputException if the system is improper or not rational
   */
  default SymbolicStateSpace minimalRealisation() {
    TransferFunction system = transferFunction();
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
        .realisation()
        .orElseGet(() -> TimeLimit.on("Finding a realisation", canonical))
        .minimal();
  }

  /**
   * The system with each delay replaced by its exact Padé approximant, whose numerator and
   * denominator have this degree, from 0 to 50. The delay may be a parameter.
   */
  default TransferFunction pade(int order) {
    if (order < 0 || order > 50) {
      throw new InputException(
          "The order of a Padé approximant is " + order + ". Give one from 0 to 50.");
    }
    TransferFunction system = transferFunction();
    if (system.realisation().isPresent()) {
      return system;
    }
    Delays delays = new Delays(system.variable());
    return system.mapped(
        system.timeBase(), entry -> delays.replaced(entry, time -> delays.pade(time, order)));
  }
}
