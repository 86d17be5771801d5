package org.symplot.symbolic.response.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.numeric.response.internal.Core;
import org.symplot.numeric.response.internal.Forcing;
import org.symplot.numeric.response.internal.Signal;
import org.symplot.numeric.response.internal.Stepped;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.Shape.Piece;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/** Takes a ratio of delayed polynomials apart: into shifts, or into a core and a loop. */
final class DelayedResponses {
  private DelayedResponses() {}

  static boolean hasLoop(Shape shape) {
    return shape instanceof Shape.Delayed delayed && delayed.denominator().size() > 1;
  }

  /** Whether a piece has a higher degree than the undelayed part of the denominator. */
  static boolean isImproper(Shape.Delayed shape) {
    int order = shape.denominator().get(0).polynomial().degree();
    return Stream.concat(shape.numerator().stream(), shape.denominator().stream())
        .anyMatch(piece -> piece.polynomial().degree() > order);
  }

  static InputException improper() {
    return new InputException(
        "The system is improper: the gain of one of its paths grows without bound at high"
            + " frequencies, so it cannot be simulated. Use the symbolic method, or add fast poles.");
  }

  static double delay(Piece piece) {
    return BigComplex.toDouble(piece.delay().toDecimal(Core.PRECISION));
  }

  static double longestDelay(List<Piece> pieces) {
    return delay(pieces.get(pieces.size() - 1));
  }

  /** The roots of the undelayed part of the denominator. */
  static List<BigComplex> poles(Shape.Delayed shape) {
    return Spectrum.model(RationalFunction.of(shape.denominator().get(0).polynomial())).zeros();
  }

  /** The sum over the paths of a system without a loop, each solved by the method and shifted. */
  static Solution shifts(Shape.Delayed shape, Function<RationalFunction, Solution> method) {
    if (shape.rationalPart().isPresent()) {
      return method.apply(shape.rationalPart().get()).delayed(longestDelay(shape.numerator()));
    }
    RationalFunction below = RationalFunction.of(shape.denominator().get(0).polynomial()).pow(-1);
    List<Solution> paths = new ArrayList<>();
    for (Piece piece : shape.numerator()) {
      paths.add(
          method.apply(RationalFunction.of(piece.polynomial()).times(below)).delayed(delay(piece)));
    }
    return Solution.sum(paths);
  }

  /**
   * With the denominator d₀ + Σ dⱼ exp(−bⱼ s), the core has the outputs dⱼ/d₀, which return to its
   * input, and nᵢ/d₀ for the pieces of the numerator.
   *
   * @param input null for a unit impulse
   */
  static Signal loop(Shape.Delayed shape, Forcing.@Nullable Source input) {
    if (isImproper(shape)) {
      throw improper();
    }
    List<Piece> echoes = shape.denominator().subList(1, shape.denominator().size());
    List<List<BigDecimal>> numerators = new ArrayList<>();
    for (Piece piece : Stream.concat(echoes.stream(), shape.numerator().stream()).toList()) {
      numerators.add(
          piece.polynomial().coefficients().stream()
              .map(c -> c.toDecimal(Core.PRECISION))
              .toList());
    }
    List<BigComplex> poles = poles(shape);
    double slowest =
        poles.stream().mapToDouble(BigComplex::abs).filter(rate -> rate > 0).min().orElse(1e300);
    return Stepped.of(
        Core.over(poles, numerators, Math.min(slowest, 1 / longestDelay(echoes))),
        echoes.stream().mapToDouble(DelayedResponses::delay).toArray(),
        shape.numerator().stream().mapToDouble(DelayedResponses::delay).toArray(),
        input);
  }
}
