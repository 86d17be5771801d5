package org.symplot.symbolic.lti;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.StateTerms;
import org.symplot.symbolic.algebra.internal.SystemReader;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.algebra.internal.Wiring;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/** Converts between exact systems and the models in doubles. */
final class NumericModels {
  private NumericModels() {}

  static Term ratio(double[] numerator, double[] denominator, TimeBase timeBase) {
    return Terms.divide(polynomial(numerator, timeBase), polynomial(denominator, timeBase));
  }

  private static Term polynomial(double[] coefficients, TimeBase timeBase) {
    return new SystemReader(new Sym(timeBase.variable()))
        .polynomial(
            Arrays.stream(coefficients)
                .mapToObj(Terms::number)
                .map(SystemReader::requireFormula)
                .toList());
  }

  static Term product(ZeroPoleGain model) {
    Sym variable = new Sym(model.timeBase().variable());
    return Terms.divide(
        Terms.times(Terms.number(model.gain()), factors(model.zeros(), variable)),
        factors(model.poles(), variable));
  }

  /** A conjugate pair becomes one real factor. */
  private static Term factors(List<Complex> roots, Sym variable) {
    Map<Term, Integer> powers = new LinkedHashMap<>();
    Num two = Num.of(2);
    for (Complex root : roots) {
      Term shifted = Terms.minus(variable, Terms.number(root.getReal()));
      if (root.getImaginary() == 0) {
        powers.merge(shifted, 1, Integer::sum);
      } else if (root.getImaginary() > 0) {
        powers.merge(
            Terms.plus(
                Terms.power(shifted, two), Terms.power(Terms.number(root.getImaginary()), two)),
            1,
            Integer::sum);
      }
    }
    return Terms.times(
        powers.entrySet().stream()
            .map(power -> Terms.power(power.getKey(), Num.of(power.getValue())))
            .toList());
  }

  static TransferFunction exact(StateSpace model) {
    StateSpace core = model.core();
    TermMatrix d = TermMatrix.of(core.d());
    StateTerms terms =
        StateTerms.fitted(
            TermMatrix.of(core.a()), TermMatrix.of(core.b()), TermMatrix.of(core.c()), d);
    TransferFunction open = new SymbolicStateSpace(terms, model.timeBase()).transferFunction();
    return model.delays().length == 0
        ? open
        : TransferFunction.computed(model.timeBase(), () -> closed(open, model.delays()));
  }

  private static LinearSystem closed(TransferFunction core, double[] delays) {
    int k = delays.length;
    int m = core.inputs() - k;
    int p = core.outputs() - k;
    RatioMatrix channels =
        new RatioMatrix(k, k, (i, j) -> i == j ? Ratio.of(delay(delays[i], core)) : Ratio.ZERO);
    Wiring wiring =
        new Wiring(
            RatioMatrix.zero(m, p).append(channels),
            RatioMatrix.identity(m).append(RatioMatrix.zero(k, 0)),
            RatioMatrix.identity(p).append(RatioMatrix.zero(0, k)));
    return new LinearSystem(core.entries().ratios(), Optional.empty())
        .wired(wiring)
        .orElseThrow(
            () ->
                new InputException(
                    "A loop through a delay of zero has no solution. Change its gain."));
  }

  private static Term delay(double length, TransferFunction system) {
    Term back = Terms.number(-length);
    return system.timeBase().isDiscrete()
        ? Terms.power(system.variable(), back)
        : Fn.EXP.of(Terms.times(back, system.variable()));
  }

  static ZeroPoleGain roots(RationalFunction function, TimeBase timeBase) {
    RootModel model = TimeLimit.on("Finding the roots", () -> Spectrum.model(function));
    return ZeroPoleGain.of(
        doubles(model.zeros()),
        doubles(model.poles()),
        round(BigComplex.of(model.gain())).getReal(),
        timeBase);
  }

  private static List<Complex> doubles(List<BigComplex> roots) {
    return Cascade.withConjugates(roots).stream().map(NumericModels::round).toList();
  }

  private static Complex round(BigComplex number) {
    if (!number.isZero() && Math.abs(number.decades()) > 307) {
      throw new InputException(
          "The system's gain or one of its roots is about 1e"
              + Math.round(number.decades())
              + ", which a double cannot hold. Use other units.");
    }
    return Complex.ofCartesian(number.real(), number.imaginary());
  }

  /** The refusal of a shape that a kind of model cannot hold. */
  static InputException unfit(Shape shape, String model) {
    String cause =
        shape instanceof Shape.Delayed
            ? "has a delay, which %s cannot hold. Use a state-space model, or replace the delay with pade(order)."
            : shape instanceof Shape.ComplexRational
                ? "has complex coefficients, which %s cannot hold. Keep the exact system, or give i, j or I a value if it is a parameter."
                : "is not a ratio of real polynomials and delays, so %s cannot hold it. Keep the exact system, or use its frequency response.";
    return new InputException("The system " + cause.replace("%s", model));
  }
}
