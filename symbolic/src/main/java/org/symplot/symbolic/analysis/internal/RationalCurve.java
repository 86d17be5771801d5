package org.symplot.symbolic.analysis.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.numbers.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.CommonFactor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The frequency response of a ratio of polynomials. Every question about it is one about the real
 * roots of a polynomial in the frequency. A discrete system is first taken to the imaginary axis by
 * the bilinear map, on which x stands for the frequency 2 atan(x)/dt; for a fractional one it
 * stands for x^q.
 */
final class RationalCurve implements Curve {
  /** A root that this many bits do not tell from a pole or zero on the axis is one. */
  private static final int MAX_BITS = 8192;

  private static final MathContext ROUGH = MathContext.DECIMAL128;

  private final Gaussian numerator;
  private final Gaussian denominator;
  private final TimeBase timeBase;
  private final int q;

  /** The numerator and denominator as polynomials in x. */
  private final Gaussian above;

  private final Gaussian below;

  /** Takes coprime polynomials in s or z, or if q is above 1 real ones in s^(1/q). */
  RationalCurve(Gaussian numerator, Gaussian denominator, TimeBase timeBase, int q) {
    // Whole coefficients spare a gcd in every operation.
    Polynomial scale =
        Polynomial.of(
            Polynomial.commonDenominator(
                numerator.re(), numerator.im(), denominator.re(), denominator.im()));
    this.numerator = numerator.times(scale);
    this.denominator = denominator.times(scale);
    this.timeBase = timeBase;
    this.q = q;
    above = onAxis(this.numerator);
    below = onAxis(this.denominator);
  }

  private Gaussian onAxis(Gaussian p) {
    return q > 1 ? Fractional.onEdge(p.re(), q) : continuous(p).onAxis();
  }

  private List<Root> located(Gaussian p) {
    return q > 1 ? Fractional.roots(p.re(), q) : Root.of(p, timeBase.isDiscrete());
  }

  private Gaussian continuous(Gaussian p) {
    return timeBase.isDiscrete()
        ? p.bilinear(Math.max(numerator.degree(), denominator.degree()))
        : p;
  }

  private boolean isReal() {
    return numerator.isReal() && denominator.isReal();
  }

  /** The limit of G/s^k at 0, or of G/(z − 1)^k at 1 up to a positive factor, with k as needed. */
  BigComplex lowFrequencyGain() {
    if (above.degree() < 0) {
      return BigComplex.ZERO;
    }
    Gaussian top = continuous(numerator);
    Gaussian bottom = continuous(denominator);
    return top.coefficient(top.lowestPower(), ROUGH)
        .dividedBy(bottom.coefficient(bottom.lowestPower(), ROUGH), ROUGH);
  }

  /** The zeros less the poles at s = 0 or z = 1. */
  int lowFrequencySlope() {
    return above.degree() < 0 ? 1 : above.lowestPower() - below.lowestPower();
  }

  @Override
  public Complex dcGain() {
    return limit(lowFrequencyGain(), lowFrequencySlope());
  }

  /** The limit of gain × x^power as x falls to 0. */
  static Complex limit(BigComplex gain, int power) {
    if (power >= 0) {
      return power > 0 ? Complex.ZERO : gain.toComplex();
    }
    return Complex.ofCartesian(
        gain.re().signum() == 0 ? 0 : gain.re().signum() * Double.POSITIVE_INFINITY,
        gain.isReal() ? 0 : gain.im().signum() * Double.POSITIVE_INFINITY);
  }

  private Point atZero() {
    return end(0, -lowFrequencySlope(), above.degree() < 0 ? 0 : above.lowestPower());
  }

  private Point atInfinity() {
    return end(Double.POSITIVE_INFINITY, above.degree() - below.degree(), above.degree());
  }

  private Point end(double x, int growth, int power) {
    return growth != 0
        ? Point.ofSize(frequency(x), growth > 0 ? Double.POSITIVE_INFINITY : 0)
        : Point.of(
            frequency(x),
            above.coefficient(power, ROUGH).dividedBy(below.coefficient(power, ROUGH), ROUGH));
  }

  private double frequency(double x) {
    return timeBase.isDiscrete()
        ? 2 * Math.atan(x) / timeBase.samplingTime().orElse(1)
        : q > 1 ? Math.pow(x, q) : x;
  }

  private List<RealRoots.Bracket> roots(Polynomial p) {
    return isReal() ? RealRoots.positive(p) : RealRoots.nonzero(p);
  }

  /** The response at the roots of p, other than 0 and those that the second polynomial shares. */
  private List<Point> at(Polynomial p, Polynomial excluded) {
    List<Point> points = new ArrayList<>();
    if (p.degree() > 0) {
      Polynomial distinct = RealRoots.distinct(p);
      roots(distinct.without(CommonFactor.ofAny(distinct, excluded)))
          .forEach(x -> points.add(at(x)));
    }
    return points;
  }

  /** Narrows the bracket until the response is the same at both ends, however sharp it is. */
  private Point at(RealRoots.Bracket root) {
    RealRoots.Bracket x = root;
    for (int bits = 72; bits <= MAX_BITS; bits *= 2) {
      x = x.narrowed(bits);
      // The ends differ in precision too, so that cancellation shows as a difference.
      BigComplex low = value(x.low(), new MathContext(bits / 2));
      BigComplex high = value(x.high(), new MathContext(bits));
      if (low.minus(high, ROUGH).decades() < high.decades() - 17) {
        return Point.of(frequency(x.toDouble()), high);
      }
    }
    return Point.ofSize(frequency(x.toDouble()), 0);
  }

  private BigComplex value(BigFraction x, MathContext mc) {
    BigComplex z = BigComplex.of(Scalar.of(x).toDecimal(mc));
    BigComplex divisor = below.at(z, mc);
    return divisor.isZero() ? divisor : above.at(z, mc).dividedBy(divisor, mc);
  }

  /** As {@link #at(Polynomial, Polynomial)}, with 0 and infinity where p of that degree is 0. */
  private List<Point> withEnds(Polynomial p, Polynomial excluded) {
    List<Point> points = at(p, excluded);
    if (p.coefficient(0).isZero()) {
      points.add(atZero());
    }
    if (p.degree() < 2 * Math.max(above.degree(), below.degree())) {
      points.add(atInfinity());
    }
    return points;
  }

  private static List<Point> ascending(List<Point> points, Predicate<Point> keep) {
    Map<Double, Point> sorted = new TreeMap<>();
    points.stream().filter(keep).forEach(point -> sorted.put(point.frequency(), point));
    return List.copyOf(sorted.values());
  }

  /** A polynomial that is zero where a/b is stationary, without the repeated roots of b. */
  private static Polynomial stationary(Polynomial a, Polynomial b) {
    Polynomial repeats = CommonFactor.ofAny(b, b.derivative());
    return a.derivative().times(b.without(repeats)).minus(a.times(b.derivative().without(repeats)));
  }

  /** The polynomial that is zero where the squared magnitude has this value. */
  private Polynomial level(Scalar squared) {
    return above.norm().minus(below.norm().times(Polynomial.of(squared)));
  }

  boolean isAllPass() {
    return level(Scalar.of(1)).degree() < 0;
  }

  /** An all-pass crosses everywhere; the points nearest to −1 and to 1 then stand for all. */
  @Override
  public List<Point> gainCrossovers() {
    Polynomial unit = level(Scalar.of(1));
    List<Point> points = withEnds(unit, Polynomial.ONE);
    if (unit.degree() < 0) {
      points.addAll(at(stationary(above.timesConjugate(below).re(), below.norm()), Polynomial.ONE));
    }
    // A magnitude that only tends to 1 does not cross, unless the curve ends in −1.
    return ascending(
        points,
        p -> p.isFinite() && (Double.isFinite(p.frequency()) || p.angleFromMinusOne() == 0));
  }

  /** A curve that runs along the real axis is judged at −1 and where it turns back. */
  @Override
  public List<Point> phaseCrossovers() {
    Gaussian product = above.timesConjugate(below);
    List<Point> points = withEnds(product.im(), product.re());
    if (product.im().degree() < 0) {
      points.addAll(gainCrossovers());
      points.addAll(at(stationary(product.re(), below.norm()), product.re()));
    }
    return ascending(points, Point::isNegative);
  }

  @Override
  public Point peak() {
    List<Point> points = new ArrayList<>(List.of(atZero(), atInfinity()));
    List<RealRoots.Bracket> poles = roots(CommonFactor.ofAny(below.re(), below.im()));
    poles.forEach(x -> points.add(Point.ofSize(frequency(x.toDouble()), Double.POSITIVE_INFINITY)));
    if (poles.isEmpty()) {
      Polynomial top = above.norm();
      points.addAll(at(stationary(top, below.norm()), top));
    }
    return Collections.max(
        points,
        Comparator.comparingDouble(Point::magnitude)
            .thenComparingDouble(point -> -Math.abs(point.frequency())));
  }

  @Override
  public double highFrequencyGain() {
    return timeBase.isDiscrete() ? 0 : atInfinity().magnitude();
  }

  @Override
  public Optional<Curve> sensitivity() {
    Gaussian closed = numerator.plus(denominator);
    return closed.degree() < 0
        ? Optional.empty()
        : Optional.of(new RationalCurve(denominator, closed, timeBase, q));
  }

  @Override
  public double firstAt(double share) {
    Scalar dc = above.norm().coefficient(0).dividedBy(below.norm().coefficient(0));
    return roots(level(dc.times(exact(share).pow(2)))).stream()
        .mapToDouble(x -> Math.abs(frequency(x.toDouble())))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The last frequency with this magnitude, or 0. */
  double lastAt(double magnitude) {
    List<RealRoots.Bracket> roots = roots(level(exact(magnitude).pow(2)));
    return roots.isEmpty() ? 0 : roots.get(roots.size() - 1).toDouble();
  }

  static Scalar exact(double value) {
    return Scalar.of(new BigFraction(value));
  }

  @Override
  public double energy() {
    if (q > 1) {
      throw new InputException(
          "The H2 norm of a fractional system cannot be found. Use a rational approximation.");
    }
    if (!timeBase.isDiscrete()) {
      return Energy.of(numerator, denominator);
    }
    // On the circle dθ = 2 dx/|1 + jx|².
    Polynomial weight = Polynomial.VARIABLE.plus(Polynomial.ONE);
    int n = Math.max(0, numerator.degree() - denominator.degree());
    Gaussian causal = denominator.times(Polynomial.of(n, k -> Scalar.of(k == n ? 1 : 0)));
    return 2 * Energy.of(continuous(numerator), continuous(causal).times(weight));
  }

  /** By the argument principle: the closed loop's unstable poles less the open loop's. */
  @Override
  public OptionalInt encirclements() {
    Gaussian closed = above.plus(below);
    if (closed.degree() < below.degree()) {
      return OptionalInt.empty();
    }
    List<Root> after = located(numerator.plus(denominator));
    if (Root.count(after, 0) > 0) {
      return OptionalInt.empty();
    }
    List<Root> before = located(denominator);
    // Poles in z may lie at infinity, so there it is the others that are counted.
    return OptionalInt.of(
        timeBase.isDiscrete()
            ? denominator.degree() - Root.count(before, 1) - Root.count(after, -1)
            : Root.count(after, 1) - Root.count(before, 1));
  }
}
