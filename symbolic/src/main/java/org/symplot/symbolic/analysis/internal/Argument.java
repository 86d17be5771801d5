package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * The continuous argument of a quasi-polynomial along the imaginary axis, and from it the number of
 * roots on the right. It is followed step by step only until the first part outweighs the others;
 * from there on it is that part's, which its roots give, plus an angle within ±90°.
 */
final class Argument {
  private final Quasi q;
  private final Quasi first;
  private final RootPhase firstPhase;
  private final double dominated;
  private final double initial;
  private final Walk walk;
  private final NavigableMap<Double, Double> angles = new TreeMap<>();
  private final Map<Double, Cluster> hops = new TreeMap<>();

  Argument(Quasi q) {
    this.q = q;
    first = new Quasi(q.parts().subList(0, 1));
    firstPhase = new RootPhase(Root.of(Gaussian.of(q.first()), false), false);
    dominated = Dominance.from(q);
    int order = q.originOrder();
    initial = order * Math.PI / 2 + (q.atOrigin(order).signum() < 0 ? Math.PI : 0);
    walk = new Walk(Math.min(1, q.originReach() / 4), q);
    angles.put(0.0, initial);
    angles.put(walk.frequency(), nearest(walk.jet(0), initial));
  }

  private static double nearest(Quasi.Jet jet, double guess) {
    return guess + Math.IEEEremainder(jet.log().getImaginary() - guess, 2 * Math.PI);
  }

  private void walkTo(double end) {
    while (walk.frequency() < end) {
      double from = walk.frequency();
      double angle = angles.lastEntry().getValue();
      walk.advance();
      walk.passed(0).ifPresent(root -> hops.put(from, root));
      angles.put(walk.frequency(), nearest(walk.jet(0), angle + hop(from, walk.frequency())));
    }
  }

  private double hop(double from, double to) {
    Cluster root = hops.get(from);
    return root == null ? 0 : root.turn(from, to);
  }

  /** The turn in radians from just above 0 to a frequency that is not negative. */
  double turn(double frequency) {
    if (q.parts().size() == 1 || frequency == 0) {
      return firstTurn(frequency);
    }
    walkTo(Math.min(frequency, dominated));
    if (frequency > walk.frequency()) {
      return offset() + firstTurn(frequency) + deviation(frequency);
    }
    Map.Entry<Double, Double> before = Objects.requireNonNull(angles.floorEntry(frequency));
    return nearest(q.at(frequency), before.getValue() + hop(before.getKey(), frequency)) - initial;
  }

  private double firstTurn(double frequency) {
    return firstPhase.turn(frequency) - q.firstDelay() * frequency;
  }

  private double deviation(double frequency) {
    double angle = q.at(frequency).log().subtract(first.at(frequency).log()).getImaginary();
    return Math.IEEEremainder(angle, 2 * Math.PI);
  }

  /** By how much the turn exceeds the first part's, but for the deviation, where the walk ended. */
  private double offset() {
    double end = walk.frequency();
    return angles.lastEntry().getValue() - initial - firstTurn(end) - deviation(end);
  }

  /** Whether only finitely many roots lie on the right of the axis or near it. */
  boolean isCountable() {
    return Double.isFinite(dominated);
  }

  /** The number of roots with a positive real part, if they are {@linkplain #isCountable few}. */
  int rightRoots() {
    if (q.parts().size() == 1) {
      return Root.count(Root.of(Gaussian.of(q.first()), false), 1);
    }
    walkTo(dominated);
    double total = offset() + firstPhase.turn(Double.POSITIVE_INFINITY);
    return (int) Math.round((q.degree() - q.originOrder()) / 2.0 - total / Math.PI);
  }

  /** The roots on the axis at 0 and above, if they are {@linkplain #isCountable few}. */
  List<Cluster> axisRoots() {
    walkTo(dominated);
    List<Cluster> roots = new ArrayList<>();
    roots.add(new Cluster(BigComplex.ZERO, q.originOrder(), 0));
    hops.values().stream().filter(root -> root.side() == 0).forEach(roots::add);
    return roots;
  }
}
