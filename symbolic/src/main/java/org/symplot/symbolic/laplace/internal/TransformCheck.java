package org.symplot.symbolic.laplace.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/**
 * Transforms a closed form forward again, term by term, and compares it with the function it came
 * from. That function is evaluated from its polynomials, so the roots are checked too. One test
 * point lies near each pole, where that pole's terms stand out, and one beyond them all.
 */
final class TransformCheck {
  /** The digits to which the modes must be given, and of which all but ten must agree. */
  static final int DIGITS = 30;

  private static final MathContext MC = new MathContext(DIGITS + 5);

  private TransformCheck() {}

  static boolean holds(RationalFunction function, Polynomial impulses, List<ComplexMode> modes) {
    List<BigComplex> poles = Cascade.withConjugates(modes.stream().map(ComplexMode::pole).toList());
    double reach =
        poles.stream().mapToDouble(BigComplex::decades).filter(Double::isFinite).max().orElse(0);
    List<BigComplex> points = new ArrayList<>(List.of(BigComplex.polar(reach + 0.4, 0.9)));
    for (ComplexMode mode : modes) {
      double gap =
          poles.stream()
              .mapToDouble(other -> other.minus(mode.pole(), MC).decades())
              .filter(Double::isFinite)
              .min()
              .orElse(reach);
      double near = mode.pole().isZero() ? gap : Math.min(gap, mode.pole().decades());
      points.add(mode.pole().plus(BigComplex.polar(near - 0.6, 0.9), MathContext.UNLIMITED));
    }
    return points.stream().allMatch(s -> holdsAt(s, function, impulses, modes));
  }

  private static boolean holdsAt(
      BigComplex s, RationalFunction function, Polynomial impulses, List<ComplexMode> modes) {
    List<BigComplex> terms = new ArrayList<>();
    terms.add(function.at(s, MC).negate());
    terms.add(impulses.at(s, DIGITS));
    for (ComplexMode mode : modes) {
      // The real part is half the sum of the mode and its conjugate.
      BigComplex upper = BigComplex.of(0.5, 0);
      BigComplex lower = upper;
      for (int k = 0; k < mode.weights().size(); k++) {
        BigDecimal count = BigDecimal.valueOf(Math.max(1, k));
        upper = upper.times(count, MC).dividedBy(s.minus(mode.pole(), MC), MC);
        lower = lower.times(count, MC).dividedBy(s.minus(mode.pole().conjugate(), MC), MC);
        terms.add(upper.times(mode.weights().get(k), MC));
        terms.add(lower.times(mode.weights().get(k).conjugate(), MC));
      }
    }
    double largest = terms.stream().mapToDouble(BigComplex::decades).max().orElseThrow();
    BigComplex sum = terms.stream().reduce(BigComplex.ZERO, (a, b) -> a.plus(b, MC));
    return sum.decades() <= largest - DIGITS + 10;
  }
}
