package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** Finds the {@link Shape} of a term. */
final class ShapeReader {
  private final Sym variable;
  private final Delays delays;

  ShapeReader(Sym variable) {
    this.variable = variable;
    delays = new Delays(variable);
  }

  Shape read(Term term) {
    if (isWrittenRational(
        term,
        variable,
        constant -> !Names.contains(constant, ComplexFunction::isComplexConstant))) {
      return new Shape.Rational(RationalReader.read(term, variable));
    }
    Ratio ratio = Ratio.of(delays.withExponentials(term));
    if (!ratio.isRationalIn(variable) && !delays.areAllThatIsIrrationalIn(ratio)) {
      // Writing it out turns sqrt(s + 1)^2 into s + 1.
      ratio = Ratio.of(ratio.toTerm(variable));
    }
    if (ratio.isRationalIn(variable)) {
      ComplexFunction function = ComplexFunction.of(ratio, variable);
      if (!function.isReal()) {
        return new Shape.ComplexRational(function.re(), function.im());
      }
      return new Shape.Rational(limited(function.re()));
    }
    delays.requireCausal(ratio);
    Optional<Shape> delayed =
        delays.areAllThatIsIrrationalIn(ratio) ? delayed(ratio) : Optional.empty();
    return delayed.orElseGet(() -> new Shape.Irrational(term));
  }

  private static RationalFunction limited(RationalFunction function) {
    RootModel.requireOrder(Math.max(function.numeratorDegree(), function.denominatorDegree()));
    return function;
  }

  /** Whether the term is written as a rational function whose constants pass a test. */
  static boolean isWrittenRational(Term term, Sym variable, Predicate<Term> constants) {
    if (!Names.free(term).contains(variable.name())) {
      return constants.test(term);
    }
    if (!(term instanceof Call call)) {
      return true;
    }
    if (call.is(Fn.POWER)) {
      return call.arg(1) instanceof Num exponent
          && exponent.isInteger()
          && isWrittenRational(call.arg(0), variable, constants);
    }
    return (call.is(Fn.PLUS) || call.is(Fn.TIMES))
        && call.args().stream().allMatch(arg -> isWrittenRational(arg, variable, constants));
  }

  /** Empty if the coefficients are complex. */
  private Optional<Shape> delayed(Ratio ratio) {
    Ratio rational = Ratio.ONE;
    for (Ratio.Power factor : ratio.factors()) {
      if (factor.base().isRationalIn(variable)) {
        rational = rational.times(factor.base().pow(factor.exponent()));
      }
    }
    Ratio rest = ratio.dividedBy(rational);
    ComplexFunction common = ComplexFunction.of(rational, variable);
    SortedMap<Scalar, ComplexFunction> above = delays.pieces(rest.numerator().expanded());
    SortedMap<Scalar, ComplexFunction> below = delays.pieces(rest.denominator().expanded());
    if (above.isEmpty() || below.isEmpty()) {
      return Optional.of(read(Terms.divide(Num.of(above.size()), Num.of(below.size()))));
    }
    Scalar start = below.firstKey();
    ComplexFunction unit = below.values().iterator().next().pow(-1);
    above.replaceAll((delay, part) -> part.times(unit).times(common));
    below.replaceAll((delay, part) -> part.times(unit));
    List<ComplexFunction> all =
        Stream.concat(above.values().stream(), below.values().stream()).toList();
    if (!all.stream().allMatch(ComplexFunction::isReal)) {
      return Optional.empty();
    }
    if (all.size() == 2 && above.firstKey().minus(start).isZero()) {
      return Optional.of(new Shape.Rational(limited(all.get(0).re())));
    }
    RationalFunction multiple = RationalFunction.of(Scalar.of(1));
    for (ComplexFunction part : all) {
      multiple = multiple.times(RationalFunction.of(part.re().times(multiple).denominator()));
    }
    return Optional.of(
        new Shape.Delayed(
            pieces(above, start, multiple),
            pieces(below, start, multiple),
            all.size() == 2 ? Optional.of(all.get(0).re()) : Optional.empty()));
  }

  private static List<Shape.Piece> pieces(
      Map<Scalar, ComplexFunction> parts, Scalar start, RationalFunction multiple) {
    List<Shape.Piece> pieces = new ArrayList<>();
    parts.forEach(
        (delay, part) ->
            pieces.add(
                new Shape.Piece(
                    delay.minus(start), limited(part.re().times(multiple)).numerator())));
    return List.copyOf(pieces);
  }
}
