package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * A ratio of real polynomials in λ = s^(1/q). The right half of the s-plane is the sector |arg λ|
 * &lt; π/(2q), so the roots in λ decide stability (Matignon), and along the sector's edge the
 * frequency response is a ratio of complex polynomials.
 */
public record Fractional(RationalFunction function, int q) {
  private static final Sym S = new Sym("s");

  /** Nothing for another kind of function, or a degree in λ above the limit. */
  public static Optional<Fractional> of(Term term, TimeBase timeBase) {
    for (int q = 2; q <= RootModel.MAX_ORDER && !timeBase.isDiscrete(); q++) {
      Term lifted = lift(term, q);
      if (!Names.contains(lifted, Fractional::isFractionalPower)) {
        Ratio ratio = Ratio.of(lifted);
        return ratio.isRationalIn(S)
                && Stream.of(ratio.numerator(), ratio.denominator())
                    .allMatch(p -> p.coefficients(S).size() <= RootModel.MAX_ORDER + 1)
                && Shape.of(lifted, S) instanceof Shape.Rational rational
            ? Optional.of(new Fractional(rational.function(), q))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static boolean isFractionalPower(Term term) {
    return term instanceof Call call
        && call.is(Fn.POWER)
        && call.arg(0).equals(S)
        && call.arg(1) instanceof Num exponent
        && !exponent.isInteger();
  }

  /** The term with s standing for λ. */
  private static Term lift(Term term, int q) {
    if (term instanceof Call call) {
      return call.is(Fn.POWER) && call.arg(0).equals(S)
          ? Terms.power(S, Terms.times(Num.of(q), call.arg(1)))
          : call.map(part -> lift(part, q));
    }
    return term.equals(S) ? Terms.power(S, Num.of(q)) : term;
  }

  /** The roots in λ with their distance inside the sector, which is zero if so in 70 digits. */
  static List<Root> roots(Polynomial p, int q) {
    BigComplex edge = direction(1, q);
    RationalFunction factored = RationalFunction.of(p);
    List<Root> roots = new ArrayList<>();
    for (Factor factor : factored.factors()) {
      for (BigComplex z : factor.base().roots(Scalar.CANCELLED_DIGITS + 5)) {
        BigComplex turned = edge.times(z.conjugate(), Scalar.PRECISION);
        BigDecimal inside = turned.chop(z.decades() - Scalar.CANCELLED_DIGITS).im();
        Root root = new Root(z, factor.power(), inside);
        roots.addAll(z.isReal() ? List.of(root) : List.of(root, root.conjugate()));
      }
    }
    return roots;
  }

  /** exp(jkπ/(2q)). */
  private static BigComplex direction(int k, int q) {
    Scalar angle = Scalar.pi().times(Scalar.of(new BigFraction(k, 2 * q)));
    return new BigComplex(BigDecimal.ZERO, angle.toDecimal(Quasi.PRECISE))
        .exp(Quasi.PRECISE)
        .chop(-Scalar.PRECISION.getPrecision());
  }

  /** A real polynomial in λ at s = j x^q, as a polynomial in x. */
  static Gaussian onEdge(Polynomial p, int q) {
    List<BigComplex> turns =
        IntStream.rangeClosed(0, p.degree()).mapToObj(k -> direction(k, q)).toList();
    return new Gaussian(
        Polynomial.of(
            p.degree(), k -> p.coefficient(k).times(new Scalar.Approximate(turns.get(k).re()))),
        Polynomial.of(
            p.degree(), k -> p.coefficient(k).times(new Scalar.Approximate(turns.get(k).im()))));
  }

  /** The phase in radians at each frequency, given that of the gain and the slope in λ at 0. */
  double[] phase(double[] frequencies, double gainAngle, int slope) {
    RootPhase above = turned(1);
    RootPhase below = turned(-1);
    return Arrays.stream(frequencies)
        .map(
            w -> {
              double x = Math.pow(Math.abs(w), 1.0 / q);
              double turn = slope * Math.PI / (2 * q) + above.turn(x) - below.turn(x);
              return gainAngle + (w < 0 ? -turn : turn);
            })
        .toArray();
  }

  /** The zeros or poles in a plane that is turned so that the edge is its imaginary axis. */
  private RootPhase turned(int side) {
    BigComplex toAxis = direction(q - 1, q);
    List<Root> roots = new ArrayList<>();
    for (Root root : roots(side > 0 ? function.numerator() : function.denominator(), q)) {
      BigComplex z =
          root.value()
              .times(toAxis, Scalar.PRECISION)
              .chop(root.value().decades() - Scalar.CANCELLED_DIGITS);
      roots.add(new Root(z, root.multiplicity(), z.re()));
    }
    return new RootPhase(roots, false);
  }

  Growth growth() {
    Growth worst = Growth.DECAYS;
    for (Root pole : roots(function.denominator(), q)) {
      // The impulse response of s^(−a) is t^(a − 1), which stays bounded up to a = 1.
      worst =
          worst.worse(
              pole.value().isZero()
                  ? Growth.onBoundary((pole.multiplicity() + q - 1) / q)
                  : Growth.of(List.of(pole)));
    }
    return worst;
  }
}
