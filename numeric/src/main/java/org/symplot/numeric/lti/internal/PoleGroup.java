package org.symplot.numeric.lti.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * Poles that are simulated together over a span of time.
 *
 * <p>The modes of two poles cancel each other until t is several times 1/|p − q|, so until then
 * they need one cascade. After that they are better apart, where the rounding error of a large mode
 * cannot swamp a small one. This is the blocking rule of the Schur–Parlett method, applied to A t.
 */
record PoleGroup(Set<BigComplex> poles, double from, double until) {
  /** How many decades the poles outside a group may tilt the weights of the modes inside it. */
  private static final double MAX_TILT = 3;

  private record Point(BigComplex pole, double re, double im) {
    /** The size here of the factor that belongs to a pole, or to its pair. */
    double decadesFrom(Point other) {
      double near = Math.log10(Math.hypot(re - other.re, im - other.im));
      return other.im == 0 ? near : near + Math.log10(Math.hypot(re - other.re, im + other.im));
    }
  }

  /** Groups whose spans cover each pole once at every time until its mode has underflowed. */
  static List<PoleGroup> of(List<BigComplex> poles) {
    List<PoleGroup> groups = new ArrayList<>();
    List<Point> points = poles.stream().map(p -> new Point(p, p.real(), p.imaginary())).toList();
    if (!points.isEmpty()) {
      divide(points, 0, RootModel.count(poles), groups);
    }
    return groups;
  }

  private static void divide(List<Point> points, double from, int order, List<PoleGroup> groups) {
    double decay = -points.stream().mapToDouble(Point::re).max().orElseThrow();
    double end = decay > 0 ? (1500 + 10.0 * order) / decay : Double.POSITIVE_INFINITY;
    Set<BigComplex> poles = points.stream().map(Point::pole).collect(Collectors.toSet());
    TreeSet<Double> partings = new TreeSet<>();
    points.forEach(p -> points.forEach(q -> partings.add(parting(p, q, order))));
    for (double time : partings.headSet(end)) {
      List<List<Point>> parts = time > from ? linked(points, time, order) : List.of();
      if (parts.size() > 1 && parts.stream().allMatch(part -> tilt(part, points) < MAX_TILT)) {
        groups.add(new PoleGroup(poles, from, time));
        parts.forEach(part -> divide(part, time, order, groups));
        return;
      }
    }
    groups.add(new PoleGroup(poles, from, end));
  }

  /** A steep tilt would have the group's large weights cancel in its small ones. */
  private static double tilt(List<Point> part, List<Point> all) {
    List<Point> outside = all.stream().filter(point -> !part.contains(point)).toList();
    DoubleSummaryStatistics decades =
        part.stream()
            .mapToDouble(p -> outside.stream().mapToDouble(p::decadesFrom).sum())
            .summaryStatistics();
    return decades.getMax() - decades.getMin();
  }

  /** When two modes no longer cancel, rounded to a power of two so that many pairs part at once. */
  private static double parting(Point p, Point q, int order) {
    double time = (10 + order) / (Math.abs(p.re - q.re) + Math.abs(p.im - q.im));
    return Math.scalb(2.0, Math.getExponent(time));
  }

  /** The sets that are joined by pairs which have not parted at the given time. */
  private static List<List<Point>> linked(List<Point> points, double time, int order) {
    List<List<Point>> parts = new ArrayList<>();
    List<Point> rest = new ArrayList<>(points);
    while (!rest.isEmpty()) {
      List<Point> part = new ArrayList<>(List.of(rest.remove(0)));
      for (int i = 0; i < part.size(); i++) {
        for (int j = rest.size() - 1; j >= 0; j--) {
          if (parting(part.get(i), rest.get(j), order) > time) {
            part.add(rest.remove(j));
          }
        }
      }
      parts.add(part);
    }
    return parts;
  }
}
