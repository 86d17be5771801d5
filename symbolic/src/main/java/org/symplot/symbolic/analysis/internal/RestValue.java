package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** The limit of a formula as s falls to 0, or z to 1. */
public final class RestValue {
  /** The most times that l'Hôpital's rule is applied to something that is not a polynomial. */
  private static final int MAX_DERIVATIVES = 8;

  /** The first term of a series: coefficient × offset^power. */
  private record Leading(Ratio coefficient, int power) {}

  private RestValue() {}

  /** The limit for all values of the parameters but special ones. */
  public static Term of(Term term, TimeBase timeBase) {
    Sym variable = new Sym(timeBase.variable());
    Term offset = Terms.plus(variable, Num.of(timeBase.isDiscrete() ? 1 : 0));
    Ratio ratio =
        Ratio.of(
            Names.substitute(
                Names.withConstants(term, List.of()), Map.of(variable.name(), offset)));
    if (ratio.isZero()) {
      return Num.ZERO;
    }
    Optional<Leading> above = leading(ratio.numerator(), variable);
    Optional<Leading> below = leading(ratio.denominator(), variable);
    if (above.isEmpty() || below.isEmpty()) {
      if (!Set.of(variable.name()).containsAll(Names.variables(term))) {
        throw unknown();
      }
      Complex value = probed(term, timeBase);
      return Terms.plus(
          Terms.number(value.getReal()),
          value.getImaginary() == 0
              ? Num.ZERO
              : Terms.times(Terms.number(value.getImaginary()), Const.I));
    }
    int power = above.get().power - below.get().power;
    Ratio gain = above.get().coefficient.dividedBy(below.get().coefficient);
    if (power < 0) {
      return Terms.times(
          gain.number().<Term>map(n -> Num.of(n.signum())).orElseGet(gain::toTerm), Const.INFINITY);
    }
    return power > 0 ? Num.ZERO : gain.toTerm();
  }

  private static Optional<Leading> leading(Ratio function, Sym variable) {
    if (function.isRationalIn(variable)) {
      List<Ratio> coefficients = function.coefficients(variable);
      return IntStream.range(0, coefficients.size())
          .mapToObj(k -> new Leading(coefficients.get(k), k))
          .filter(term -> !term.coefficient.isZero())
          .findFirst();
    }
    Term term = function.toTerm(variable);
    for (int k = 0; k <= MAX_DERIVATIVES; k++) {
      Term value = Names.substitute(term, Map.of(variable.name(), Num.ZERO));
      // Exact algebra knows exp(0), but not that sin(0) is zero or that 1/0 has no value.
      if (Names.contains(term, part -> isOpaque(part, variable))
          || Names.contains(value, part -> Terms.isDivisor(part) && isZero(((Call) part).arg(0)))) {
        break;
      }
      if (!isZero(value)) {
        return Optional.of(new Leading(Ratio.of(value), k));
      }
      term = Terms.divide(Derivative.of(term, variable.name(), 1), Num.of(k + 1L));
    }
    return Optional.empty();
  }

  private static boolean isZero(Term term) {
    return Ratio.of(term).isZero();
  }

  private static boolean isOpaque(Term part, Sym variable) {
    return part instanceof Call call
        && Stream.of(Fn.PLUS, Fn.TIMES, Fn.POWER, Fn.EXP).noneMatch(call::is)
        && Names.free(call).contains(variable.name());
  }

  /**
   * The limit of any function without parameters, from its value there or else from precise values
   * 1e-40, 1e-80 and 1e-120 away: they agree, or they follow a power.
   */
  static Complex probed(Term term, TimeBase timeBase) {
    Complex there = at(term, timeBase, BigDecimal.ZERO);
    if (there.isFinite()) {
      return there;
    }
    Complex far = at(term, timeBase, BigDecimal.ONE.movePointLeft(40));
    Complex near = at(term, timeBase, BigDecimal.ONE.movePointLeft(80));
    Complex nearest = at(term, timeBase, BigDecimal.ONE.movePointLeft(120));
    if (nearest.isFinite() && near.subtract(nearest).abs() <= 1e-13 * nearest.abs()) {
      return nearest;
    }
    double first = Math.log10(near.abs() / far.abs());
    double second = Math.log10(nearest.abs() / near.abs());
    if (Math.abs(first) > 1
        && (Math.abs(second / first - 1) < 0.1 || second == first * Double.POSITIVE_INFINITY)) {
      return RationalCurve.limit(
          BigComplex.of(near.getReal(), near.getImaginary()), first > 0 ? -1 : 1);
    }
    throw unknown();
  }

  private static Complex at(Term term, TimeBase timeBase, BigDecimal offset) {
    Num point = Num.of(timeBase.isDiscrete() ? offset.add(BigDecimal.ONE) : offset);
    Term number = Names.substitute(term, Map.of(timeBase.variable(), point));
    PreciseValue value = PreciseValue.of(Names.withConstants(number, List.of()));
    return Complex.ofCartesian(value.re(), value.im());
  }

  private static InputException unknown() {
    return new InputException(
        "The limit of the system at zero frequency could not be found. Give the parameters values,"
            + " or evaluate the system at a low frequency.");
  }
}
