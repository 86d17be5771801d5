package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.LowFactors;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/**
 * The values of one parameter for which a characteristic polynomial is stable. The real roots of a
 * few polynomials in it cut the line into pieces on which stability cannot change, and the exact
 * roots at one value decide each piece.
 */
public final class StableRange {
  /** An interval; an end is exact if it is the root of a linear or quadratic factor. */
  public record Span(Term low, boolean includesLow, Term high, boolean includesHigh) {}

  private record Cut(BigDecimal value, Term term, Polynomial factor) {}

  private static final int DIGITS = 40;

  private final Sym variable;
  private final Sym parameter;
  private final TimeBase timeBase;
  private final Ratio polynomial;
  private final List<Polynomial> coefficients;
  private final int leastDegree;

  /**
   * @param leastDegree the degree below which the system has no meaning, or is improper
   */
  public StableRange(Ratio polynomial, int leastDegree, String parameter, TimeBase timeBase) {
    this.parameter = new Sym(parameter);
    this.timeBase = timeBase;
    this.polynomial = polynomial;
    this.leastDegree = leastDegree;
    variable = new Sym(timeBase.variable());
    if (!polynomial.isRationalIn(this.parameter)) {
      throw new InputException(
          "The denominator is not a polynomial in "
              + parameter
              + ". Give the function of it a name of its own, and find the range of that.");
    }
    coefficients =
        polynomial.coefficients(variable).stream().map(c -> read(c).numerator()).toList();
  }

  private RationalFunction read(Ratio ratio) {
    return RationalReader.read(ratio.toTerm(parameter), parameter);
  }

  public List<Span> spans() {
    List<Cut> cuts = cuts();
    List<Span> spans = new ArrayList<>();
    Term low = Terms.negate(Const.INFINITY);
    boolean includesLow = false;
    boolean before = isStableAt(sample(cuts, 0));
    for (int k = 0; k < cuts.size(); k++) {
      Cut cut = cuts.get(k);
      boolean there = isStableAt(cut);
      boolean after = isStableAt(sample(cuts, k + 1));
      if (before && !(there && after)) {
        spans.add(new Span(low, includesLow, cut.term, there));
      }
      if (!before && there && !after) {
        spans.add(new Span(cut.term, true, cut.term, true));
      }
      if (after && !(before && there)) {
        low = cut.term;
        includesLow = there;
      }
      before = after;
    }
    if (before) {
      spans.add(new Span(low, includesLow, Const.INFINITY, false));
    }
    return spans;
  }

  private List<Cut> cuts() {
    List<Ratio> boundaries = new ArrayList<>(new Routh(polynomial, timeBase).boundaries());
    boundaries.add(polynomial.coefficients(variable).get(coefficients.size() - 1));
    RationalFunction product = RationalFunction.of(Scalar.of(1));
    for (Ratio boundary : boundaries) {
      product = boundary.isZero() ? product : product.times(read(boundary.numerator()).pow(-1));
    }
    List<Cut> cuts = new ArrayList<>();
    for (Spectrum.Root root : Spectrum.of(LowFactors.split(product), DIGITS).roots()) {
      if (root.value().isReal()) {
        Polynomial factor = root.factor().base();
        cuts.add(new Cut(root.value().re(), written(factor, root.value().re()), factor));
      }
    }
    cuts.sort(Comparator.comparing(Cut::value));
    return cuts;
  }

  private static Term written(Polynomial factor, BigDecimal root) {
    if (factor.degree() == 1 && factor.coefficient(0).isExact()) {
      return factor.coefficient(0).negate().toTerm();
    }
    Scalar centre = factor.coefficient(1).dividedBy(Scalar.of(-2));
    if (factor.degree() == 2) {
      Scalar radius = centre.times(centre).minus(factor.coefficient(0)).sqrt();
      if (radius.isExact()) {
        boolean upper =
            root.compareTo(centre.toDecimal(new MathContext(root.precision() + DIGITS))) > 0;
        return Terms.plus(centre.toTerm(), (upper ? radius : radius.negate()).toTerm());
      }
    }
    return Num.of(root.round(new MathContext(DIGITS / 2)).stripTrailingZeros());
  }

  /** A short decimal before the cut with this index. */
  private static Scalar sample(List<Cut> cuts, int index) {
    if (cuts.isEmpty()) {
      return Scalar.of(0);
    }
    BigDecimal high = cuts.get(Math.min(index, cuts.size() - 1)).value;
    BigDecimal low = cuts.get(Math.max(index - 1, 0)).value;
    BigDecimal room = high.abs().add(BigDecimal.ONE);
    low = index == 0 ? high.subtract(room) : low;
    high = index == cuts.size() ? low.add(room) : high;
    int places = 2 - (int) Math.floor(BigComplex.decades(high.subtract(low)));
    return Scalar.of(
        Num.of(low.add(high).divide(BigDecimal.valueOf(2), places, RoundingMode.HALF_EVEN))
            .value());
  }

  /**
   * Only a cut at which the degree drops can be stable; at any other a root is on the boundary. The
   * remainders by the cut's factor have the same values there, and are zero where they should be.
   */
  private boolean isStableAt(Cut cut) {
    List<Polynomial> rest =
        coefficients.stream().map(c -> c.divide(cut.factor).remainder()).toList();
    if (rest.get(rest.size() - 1).degree() >= 0) {
      return false;
    }
    BigComplex precise =
        cut.factor.roots(Scalar.PRECISION.getPrecision()).stream()
            .min(
                Comparator.comparingDouble(
                    root -> root.minus(BigComplex.of(cut.value), Scalar.PRECISION).decades()))
            .orElseThrow();
    return isStable(rest, new Scalar.Approximate(precise.re()));
  }

  private boolean isStableAt(Scalar value) {
    return isStable(coefficients, value);
  }

  private boolean isStable(List<Polynomial> parts, Scalar value) {
    Polynomial root = Polynomial.of(value.negate(), Scalar.of(1));
    Polynomial p =
        Polynomial.of(parts.size() - 1, k -> parts.get(k).divide(root).remainder().coefficient(0));
    return p.degree() >= leastDegree
        && Growth.of(Root.of(Gaussian.of(p), timeBase.isDiscrete())) == Growth.DECAYS;
  }
}
