package org.symplot.symbolic.response.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.numeric.response.internal.Clock;
import org.symplot.numeric.response.internal.Recurrence;
import org.symplot.numeric.response.internal.Settling;
import org.symplot.numeric.response.internal.Signal;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/** Chooses the numeric method for one path of a discrete system. Its times count samples. */
final class DiscreteResponses {
  /** Enough for whatever cancels in the first hundred terms of a series. */
  private static final MathContext DIGITS = new MathContext(150);

  /** The fewest samples that are shown. */
  private static final double LEAST = 10;

  private final RationalFunction system;
  private final TimeBase base;
  private final Clock clock;

  DiscreteResponses(Shape shape, TimeBase base, Clock clock) {
    if (!(shape instanceof Shape.Rational rational)) {
      throw new InputException(
          "The discrete system is not a ratio of polynomials in z, so it has no difference equation"
              + " to simulate. Write a delay of k samples as z^-k, with a whole k.");
    }
    system = rational.function();
    this.base = base;
    this.clock = clock;
  }

  static void requireCausal(RationalFunction function) {
    int excess = function.numeratorDegree() - function.denominatorDegree();
    if (excess > 0) {
      throw new InputException(
          "The system is not causal: it is improper, and its output would come before its input."
              + " Divide it by z^"
              + excess
              + ".");
    }
  }

  Solution to(Excitation input) {
    double first = -clock.sample(-input.start());
    if (input instanceof Excitation.Known known) {
      return exact((Shape.Rational) Shape.of(known.transform(), new Sym("z"))).delayed(first);
    }
    if (input instanceof Excitation.Samples samples) {
      return driven(n -> samples.at(clock.time(n + first))).delayed(first);
    }
    if (input instanceof Excitation.Lambda lambda) {
      return driven(n -> lambda.function().applyAsDouble(clock.time(n)));
    }
    InputFormula formula = new InputFormula(((Excitation.Formula) input).term(), base);
    Optional<Shape> transform = formula.exactTransform();
    if (transform.isPresent()
        && transform.get() instanceof Shape.Rational rational
        && rational.function().denominatorDegree() <= RootModel.MAX_ORDER) {
      return exact(rational);
    }
    Kernel kernel = formula.kernel();
    return driven(n -> kernel.at(clock.time(n), n));
  }

  private Solution exact(Shape.Rational input) {
    Recurrence recurrence = recurrence(system.times(input.function()));
    return new Solution(recurrence, () -> Math.max(LEAST, recurrence.horizon()));
  }

  private Solution driven(DoubleUnaryOperator input) {
    Recurrence recurrence = recurrence(system);
    Signal signal =
        recurrence.driven(
            n -> {
              double value = input.applyAsDouble(n);
              if (!Double.isFinite(value)) {
                throw new InputException(
                    "The input has no finite, real value at sample "
                        + n
                        + ". Define it there, for instance with piecewise.");
              }
              return value;
            });
    return new Solution(
        signal,
        () ->
            Settling.forced(
                n -> input.applyAsDouble(Math.floor(n)), Math.max(LEAST, recurrence.horizon())));
  }

  /** The first samples come from the long division of the exact polynomials. */
  private static Recurrence recurrence(RationalFunction function) {
    RootModel model = Spectrum.model(function);
    Polynomial above = function.numerator();
    Polynomial below = function.denominator();
    List<BigDecimal> divisor = below.coefficients().stream().map(c -> c.toDecimal(DIGITS)).toList();
    int order = below.degree();
    BigDecimal[] head =
        new BigDecimal[1 + (int) model.poles().stream().filter(BigComplex::isZero).count()];
    for (int n = 0; n < head.length; n++) {
      head[n] = above.coefficient(order - n).toDecimal(DIGITS);
      for (int k = 1; k <= n; k++) {
        head[n] = head[n].subtract(divisor.get(order - k).multiply(head[n - k], DIGITS), DIGITS);
      }
    }
    return new Recurrence(model, Arrays.stream(head).mapToDouble(BigComplex::toDouble).toArray());
  }
}
