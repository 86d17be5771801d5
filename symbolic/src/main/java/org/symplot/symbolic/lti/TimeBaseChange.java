package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Discretization;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.DelayChain;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/**
 * Takes a system from continuous to discrete time, or back.
 *
 * <p>The holds and the matched method go through the numeric models. Rounding would move a pole off
 * the boundary of stability and so change the verdict; such poles are put back exactly.
 */
final class TimeBaseChange {
  /** The exact inverse of a larger matrix of doubles has too many digits to work with. */
  private static final int MAX_EXACT_STATES = 10;

  /** How far a root on the boundary may have been moved by rounding, as a repeated one is. */
  private static final double MOVED = 1e-6;

  private final TimeBase target;
  private final double interval;
  private final Discretization method;

  private TimeBaseChange(TimeBase target, double interval, Discretization method) {
    this.target = target;
    this.interval = interval;
    this.method = method;
  }

  static TransferFunction toDiscrete(
      TransferFunction system, double samplingTime, Discretization method) {
    if (system.timeBase().isDiscrete()) {
      throw new InputException("The system is discrete already. Make it continuous first.");
    }
    if (system.names().contains("z")) {
      throw new InputException(
          "The system has a parameter z, which would become its variable. Rename it or give it a value.");
    }
    return new TimeBaseChange(TimeBase.sampled(samplingTime), samplingTime, method).apply(system);
  }

  static TransferFunction toContinuous(TransferFunction system, Discretization method) {
    OptionalDouble interval = system.timeBase().samplingTime();
    if (interval.isEmpty()) {
      throw new InputException(
          "The system has no sampling time to convert from. Give a system in z with one.");
    }
    return new TimeBaseChange(TimeBase.CONTINUOUS, interval.getAsDouble(), method).apply(system);
  }

  private TransferFunction apply(TransferFunction system) {
    boolean hold =
        method.equals(Discretization.ZERO_ORDER_HOLD)
            || method.equals(Discretization.FIRST_ORDER_HOLD);
    boolean tustin = !hold && !method.equals(Discretization.MATCHED);
    int states = system.realization().map(SymbolicStateSpace::order).orElse(0);
    if (tustin && (states <= MAX_EXACT_STATES || !system.names().isEmpty())) {
      return new Tustin(interval, method).apply(system, target);
    }
    TransferFunction.requireValues(system.parameters(), system.timeBase());
    if (states > 0 && (hold || tustin)) {
      TransferFunction result = TransferFunction.of(converted(system.toStateSpace()));
      List<Complex> boundary = onBoundary(modes(system), system.timeBase());
      if (boundary.isEmpty() || boundary.size() == integrators(result)) {
        return result;
      }
    }
    if (tustin) {
      return new Tustin(interval, method).apply(system.reduced(), target);
    }
    List<List<Term>> rows =
        IntStream.range(0, system.outputs())
            .mapToObj(
                i ->
                    IntStream.range(0, system.inputs())
                        .mapToObj(j -> path(system.select(i, j), hold))
                        .toList())
            .toList();
    return new TransferFunction(new TermMatrix(rows), target, null);
  }

  private StateSpace converted(StateSpace model) {
    return target.isDiscrete() ? model.discretize(interval, method) : model.toContinuous(method);
  }

  private static Expr characteristic(TransferFunction system) {
    return system.realization().orElseThrow().characteristicPolynomial();
  }

  private static List<Complex> modes(TransferFunction system) {
    return TransferFunction.of(characteristic(system), system.timeBase()).toZeroPoleGain().zeros();
  }

  /** The modes that are exactly at s = 0 or z = 1, and not just rounded to there. */
  private static long integrators(TransferFunction system) {
    Sym x = system.variable();
    Expr shifted = characteristic(system).substitute("z", Expr.symbol("z").plus(1));
    return TimeLimit.on(TimeLimit.REDUCING, () -> Ratio.of(Trees.term(shifted)).coefficients(x))
        .stream()
        .takeWhile(Ratio::isZero)
        .count();
  }

  /** A hold is linear, so a sum of delayed parts is converted part by part. */
  private Term path(TransferFunction path, boolean hold) {
    if (!hold
        || !(path.shape() instanceof Shape.Delayed delayed)
        || delayed.rationalPart().isPresent()) {
      return convertedRoots(path.toZeroPoleGain());
    }
    if (delayed.denominator().size() > 1) {
      throw new InputException(
          "A delay is inside a loop, so no system of finite order is exact under a hold. Discretise the blocks and then close the loop, or use Tustin's method.");
    }
    RationalFunction divisor =
        RationalFunction.of(delayed.denominator().get(0).polynomial()).pow(-1);
    List<Term> parts = new ArrayList<>();
    for (Shape.Piece piece : delayed.numerator()) {
      RationalFunction part = RationalFunction.of(piece.polynomial()).times(divisor);
      parts.add(
          convertedRoots(
              NumericModels.roots(part, path.timeBase())
                  .delayed(DelayChain.rounded(piece.delay()))));
    }
    return TimeLimit.on(TimeLimit.REDUCING, () -> Ratio.of(Terms.plus(parts)).toTerm());
  }

  private Term convertedRoots(ZeroPoleGain source) {
    ZeroPoleGain result =
        target.isDiscrete() ? source.discretize(interval, method) : source.toContinuous(method);
    List<Complex> poles = new ArrayList<>(result.poles());
    List<Complex> zeros = new ArrayList<>(result.zeros());
    List<Term> exact = new ArrayList<>();
    for (Complex pole :
        source.isReal() ? onBoundary(source.poles(), source.timeBase()) : List.<Complex>of()) {
      double angle = target.isDiscrete() ? pole.getImaginary() * interval : pole.arg();
      if (angle >= 0) {
        restore(poles, angle).ifPresent(factor -> exact.add(Terms.reciprocal(factor)));
      }
    }
    if (source.zeros().contains(origin(source.timeBase())) && !zeros.contains(origin(target))) {
      restore(zeros, 0).ifPresent(exact::add);
    }
    ZeroPoleGain rest =
        ZeroPoleGain.of(zeros, poles, result.complexGain(), target).delayed(result.delay());
    return Terms.times(NumericModels.product(rest), Terms.times(exact));
  }

  /**
   * Takes out the root or pair that belongs at this angle per sample, and gives its exact factor.
   */
  private Optional<Term> restore(List<Complex> roots, double angle) {
    boolean discrete = target.isDiscrete();
    Complex place = discrete ? Complex.ofCis(angle) : Complex.ofCartesian(0, angle / interval);
    double reach = discrete ? MOVED : MOVED / interval;
    Optional<Complex> nearest =
        roots.stream()
            .filter(
                root ->
                    (root.getImaginary() == 0) == (angle == 0)
                        && root.subtract(place).abs() <= reach)
            .min(Comparator.comparingDouble(root -> root.subtract(place).abs()));
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    roots.remove(nearest.get());
    double[] factor = {1, -place.getReal()};
    if (angle > 0) {
      roots.remove(nearest.get().conj());
      factor = new double[] {1, -2 * place.getReal(), discrete ? 1 : place.norm()};
    }
    return Optional.of(NumericModels.polynomial(factor, target));
  }

  private static List<Complex> onBoundary(List<Complex> roots, TimeBase timeBase) {
    return roots.stream()
        .filter(
            root ->
                timeBase.isDiscrete()
                    ? Math.abs(root.abs() - 1) <= Math.ulp(1.0)
                    : root.getReal() == 0)
        .toList();
  }

  private static Complex origin(TimeBase timeBase) {
    return timeBase.isDiscrete() ? Complex.ONE : Complex.ZERO;
  }
}
