package org.symplot.symbolic.analysis.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The frequency response of a ratio of quasi-polynomials. A {@link Sweep} finds its crossings and
 * peaks, and {@link Dominance} proves where no further one can matter. What a single delay outside
 * any loop leaves unchanged comes from the rational part.
 */
final class DelayedCurve implements Curve {
  /** How many of an endless series of phase crossovers are listed at least. */
  private static final int LISTED = 8;

  /** A value this near the limit at infinite frequency, relatively, is not told from it. */
  private static final double NEAR_LIMIT = 1e-9;

  private final Quasi numerator;
  private final Quasi denominator;
  private final @Nullable RationalCurve rational;
  private final int slope;
  private final BigComplex gain;

  DelayedCurve(Quasi numerator, Quasi denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    rational =
        numerator.parts().size() + denominator.parts().size() > 2
            ? null
            : new RationalCurve(
                Gaussian.of(numerator.first()),
                Gaussian.of(denominator.first()),
                TimeBase.CONTINUOUS,
                1);
    int above = numerator.originOrder();
    int below = denominator.originOrder();
    slope = above - below;
    Scalar ratio = numerator.atOrigin(above).dividedBy(denominator.atOrigin(below));
    gain = BigComplex.of(ratio.toDecimal(MathContext.DECIMAL128));
  }

  @Override
  public Complex dcGain() {
    return RationalCurve.limit(gain, slope);
  }

  private Point origin() {
    return slope == 0 ? Point.of(0, gain) : Point.ofSize(0, dcGain().abs());
  }

  /** Starts well below the first root, and below where the asymptote has magnitude 1. */
  private Sweep sweep() {
    double start = Math.min(numerator.originReach(), denominator.originReach()) * 1e-2;
    if (slope != 0) {
      start = Math.min(start, Math.pow(10, -gain.decades() / slope) / 4);
    }
    return new Sweep(numerator, denominator, origin(), start);
  }

  /** The phase in radians at each frequency. */
  double[] phase(double[] frequencies) {
    Argument above = new Argument(numerator);
    Argument below = new Argument(denominator);
    double start = slope * Math.PI / 2 - (gain.re().signum() < 0 ? Math.PI : 0);
    return Arrays.stream(frequencies)
        .map(
            w -> {
              double turn = above.turn(Math.abs(w)) - below.turn(Math.abs(w));
              return w < 0 ? start - slope * Math.PI - turn : start + turn;
            })
        .toArray();
  }

  @Override
  public List<Point> gainCrossovers() {
    List<Point> points = new ArrayList<>();
    if (rational != null) {
      for (Point p : rational.gainCrossovers()) {
        double angle = p.angleFromMinusOne() - numerator.firstDelay() * p.frequency();
        if (Double.isFinite(angle)) {
          points.add(new Point(p.frequency(), 1, Math.IEEEremainder(angle, 2 * Math.PI)));
        }
      }
      if (rational.isAllPass()) {
        phaseCrossovers().stream().filter(p -> p.frequency() > 0).forEach(points::add);
        points.sort(Comparator.comparingDouble(Point::frequency));
      }
      return points;
    }
    double end = Dominance.below(numerator, denominator, 1);
    if (Double.isInfinite(end)) {
      throw neutral("the gain crossovers");
    }
    if (origin().magnitude() == 1) {
      points.add(origin());
    }
    for (Sweep sweep = sweep(); sweep.from() <= end; sweep.advance()) {
      points.addAll(sweep.magnitudeCrossings(1));
    }
    return points;
  }

  @Override
  public List<Point> phaseCrossovers() {
    List<Point> points = new ArrayList<>(origin().isNegative() ? List.of(origin()) : List.of());
    double limit = highFrequencyGain();
    if (rational == null && limit >= 1) {
      throw neutral("the phase crossovers");
    }
    double settled = phaseSettles();
    Sweep sweep = sweep();
    int wanted = rational == null ? 1 : LISTED;
    for (; points.size() < wanted && sweep.from() <= settled; sweep.advance()) {
      points.addAll(sweep.phaseCrossings());
    }
    // Each stretch may bring a worse crossover, which shortens the rest of the way.
    double atLimit = Math.abs(Math.log(limit));
    while (sweep.from() <= settled) {
      double end = Math.min(settled, lastWithin(Math.min(worst(points), atLimit) - NEAR_LIMIT));
      if (sweep.from() > end) {
        break;
      }
      for (end = Math.min(end, 2 * sweep.to()); sweep.from() <= end; sweep.advance()) {
        points.addAll(sweep.phaseCrossings());
      }
    }
    if (sweep.from() <= settled && atLimit < worst(points) - NEAR_LIMIT) {
      if (rational == null) {
        throw neutral("the worst phase crossover");
      }
      points.add(new Point(Double.POSITIVE_INFINITY, limit, 0));
    }
    return points;
  }

  /** The least |ln magnitude|. */
  private static double worst(List<Point> points) {
    return points.stream()
        .mapToDouble(point -> Math.abs(Math.log(point.magnitude())))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A frequency above which |ln magnitude| exceeds a bound. */
  private double lastWithin(double bound) {
    if (bound <= 0) {
      return 0;
    }
    return rational == null
        ? Dominance.below(numerator, denominator, Math.exp(-bound))
        : Math.max(rational.lastAt(Math.exp(bound)), rational.lastAt(Math.exp(-bound)));
  }

  /** Where the phase stays within 90° of a limit other than 180°, or infinity. */
  private double phaseSettles() {
    int excess = numerator.first().degree() - denominator.first().degree();
    int sign = numerator.first().lead().signum() * denominator.first().lead().signum();
    if (numerator.firstDelay() > 0 || Math.floorMod(excess + 1 - sign, 4) == 2) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(Dominance.ofLead(numerator, 0.95), Dominance.ofLead(denominator, 0.3));
  }

  /** An upper bound, which is reached if at most three parts have the highest degree. */
  @Override
  public double highFrequencyGain() {
    int n = denominator.degree();
    double[] leads = denominator.leads(n);
    double room = 2 * Arrays.stream(leads).max().orElseThrow() - Arrays.stream(leads).sum();
    return numerator.degree() > n || room <= 0
        ? Double.POSITIVE_INFINITY
        : Arrays.stream(numerator.leads(n)).sum() / room;
  }

  @Override
  public Point peak() {
    if (rational != null) {
      return rational.peak();
    }
    int n = denominator.degree();
    double limit = highFrequencyGain();
    Point best = origin();
    if (numerator.degree() > n) {
      return Point.ofSize(Double.POSITIVE_INFINITY, limit);
    }
    if (Double.isFinite(limit) && Double.isInfinite(Dominance.from(denominator))) {
      throw neutral("the peak");
    }
    Sweep sweep = sweep();
    // Poles that crowd the axis may also lie on it, and then the first is within a few turns.
    for (;
        Double.isInfinite(limit) && sweep.from() * denominator.lastDelay() < 20;
        sweep.advance()) {
      best = sweep.higher(best);
    }
    while (Double.isFinite(best.magnitude()) && Double.isFinite(limit)) {
      double level = Math.max(best.magnitude(), limit) * (1 + NEAR_LIMIT);
      double end =
          level > 0 ? Dominance.below(numerator, denominator, level) : Double.POSITIVE_INFINITY;
      if (sweep.from() > end) {
        break;
      }
      for (end = Math.min(end, 8 * sweep.to()); sweep.from() <= end; sweep.advance()) {
        best = sweep.higher(best);
      }
    }
    if (best.magnitude() >= limit * (1 - NEAR_LIMIT)) {
      return best;
    }
    if (numerator.leads(n).length + denominator.leads(n).length > 3) {
      throw neutral("the peak");
    }
    return Point.ofSize(Double.POSITIVE_INFINITY, limit);
  }

  @Override
  public Optional<Curve> sensitivity() {
    return Optional.of(new DelayedCurve(denominator, numerator.plus(denominator)));
  }

  @Override
  public double firstAt(double share) {
    if (rational != null) {
      return rational.firstAt(share);
    }
    double level = share * origin().magnitude();
    // Above this the reciprocal stays small, so the magnitude never drops.
    double end = Dominance.below(denominator, numerator, 1 / level);
    for (Sweep sweep = sweep(); sweep.from() <= end; sweep.advance()) {
      List<Point> points = sweep.magnitudeCrossings(level);
      if (!points.isEmpty()) {
        return points.get(0).frequency();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double energy() {
    if (rational != null) {
      return rational.energy();
    }
    return numerator.degree() >= denominator.degree()
        ? Double.POSITIVE_INFINITY
        : DelayedEnergy.of(numerator, denominator);
  }

  @Override
  public OptionalInt encirclements() {
    Quasi sum = numerator.plus(denominator);
    Argument open = new Argument(denominator);
    Argument closed = new Argument(sum);
    if (!open.isCountable() || !closed.isCountable() || sum.firstDelay() > 0) {
      throw neutral("the encirclements, which may be endless,");
    }
    for (Cluster root : closed.axisRoots()) {
      if (denominator.orderAt(root.centre(), root.multiplicity()) < root.multiplicity()) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(closed.rightRoots() - open.rightRoots());
  }

  private static InputException neutral(String what) {
    return new InputException(
        "The delayed terms do not fade at high frequencies, so "
            + what
            + " cannot be found. Add the lag that makes the loop's gain roll off.");
  }
}
