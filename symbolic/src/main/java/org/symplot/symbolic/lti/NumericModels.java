package org.symplot.symbolic.lti;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.SecondOrderSections;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.DelayChain;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.StateTerms;
import org.symplot.symbolic.algebra.internal.SystemReader;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.algebra.internal.Wiring;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Const;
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

  static Term polynomial(double[] coefficients, TimeBase timeBase) {
    return new SystemReader(new Sym(timeBase.variable()))
        .polynomial(
            Arrays.stream(coefficients)
                .mapToObj(Terms::number)
                .map(SystemReader::requireFormula)
                .toList());
  }

  static Term product(SecondOrderSections model) {
    return Terms.times(
        Arrays.stream(model.rows())
            .map(
                row ->
                    ratio(Arrays.copyOf(row, 3), Arrays.copyOfRange(row, 3, 6), model.timeBase()))
            .toList());
  }

  static Term product(ZeroPoleGain model) {
    Sym variable = new Sym(model.timeBase().variable());
    Term above =
        Terms.times(
            number(model.complexGain()), factors(model.zeros(), variable), delay(model.delay()));
    return Terms.divide(above, factors(model.poles(), variable));
  }

  /** A conjugate pair becomes one real factor. */
  private static Term factors(List<Complex> roots, Sym variable) {
    Map<Term, Integer> powers = new LinkedHashMap<>();
    List<Complex> rest = new ArrayList<>(roots);
    Num two = Num.of(2);
    while (!rest.isEmpty()) {
      Complex root = rest.remove(0);
      Term factor = Terms.plus(variable, number(root.negate()));
      if (root.getImaginary() != 0 && rest.remove(root.conj())) {
        Term shifted = Terms.minus(variable, Terms.number(root.getReal()));
        factor =
            Terms.plus(
                Terms.power(shifted, two), Terms.power(Terms.number(root.getImaginary()), two));
      }
      powers.merge(factor, 1, Integer::sum);
    }
    return Terms.times(
        powers.entrySet().stream()
            .map(power -> Terms.power(power.getKey(), Num.of(power.getValue())))
            .toList());
  }

  private static Term number(Complex value) {
    Term re = Terms.number(value.getReal());
    return value.getImaginary() == 0
        ? re
        : Terms.plus(re, Terms.times(Terms.number(value.getImaginary()), Const.I));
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
        new RatioMatrix(k, k, (i, j) -> i == j ? Ratio.of(delay(delays[i])) : Ratio.ZERO);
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

  private static Term delay(double length) {
    return length == 0 ? Num.ONE : Fn.EXP.of(Terms.times(Terms.number(-length), new Sym("s")));
  }

  static ZeroPoleGain roots(Shape shape, TimeBase timeBase) {
    if (shape instanceof Shape.Rational rational) {
      return roots(rational.function(), timeBase);
    }
    if (shape instanceof Shape.ComplexRational complex) {
      List<Complex> zeros = new ArrayList<>();
      List<Complex> poles = new ArrayList<>();
      for (Shape.ComplexRoot root : TimeLimit.on("Finding the roots", () -> complex.roots(25))) {
        (root.power() > 0 ? zeros : poles)
            .addAll(Collections.nCopies(Math.abs(root.power()), round(root.value())));
      }
      return ZeroPoleGain.of(zeros, poles, round(complex.gain(MathContext.DECIMAL128)), timeBase);
    }
    if (!(shape instanceof Shape.Delayed delayed)) {
      throw new InputException(
          "The system is not a ratio of polynomials and delays with real coefficients, so it has no model in doubles. Keep the exact system, or use its frequency response.");
    }
    if (delayed.rationalPart().isEmpty()) {
      throw new InputException(
          "The system has a delay inside a loop or a sum, so its zeros or poles have no end. Use a state-space model, or replace the delay with pade(order).");
    }
    return roots(delayed.rationalPart().get(), timeBase)
        .delayed(DelayChain.rounded(delayed.delay()));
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
    return number.toComplex();
  }
}
