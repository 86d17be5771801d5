package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Fills removable singularities, such as that of sin(r)/r, with their limit. A limit exists if
 * points close by agree far better than points a little further off, which holds in any units.
 */
final class Holes {
  /** Steps in u and v, oblique and of unequal lengths, so that a logarithmic pole shows too. */
  private static final double[][] STEPS = {
    {0.9, 0.37}, {-0.19, 0.46}, {-1.8, -0.74}, {0.57, -1.38}
  };

  /**
   * Shares of the ranges. A point whose touching neighbour is a gap too lies in an area of gaps.
   */
  private static final double TOUCHING = 1e-9;

  private static final double NEAR = 1e-5;
  private static final double FAR = 64 * NEAR;

  private Holes() {}

  /** The values at points, with their holes filled. */
  static double[][] filled(Patch patch, double[] u, double[] v) {
    double[][] values = patch.at(u, v);
    fill(patch, u, v, values, point -> true);
    return values;
  }

  /** Fills the holes among the chosen points, and returns those that lie in a gap with an area. */
  static int[] fill(Patch patch, double[] u, double[] v, double[][] values, IntPredicate chosen) {
    double[] z = values[Patch.Z];
    IntStream.Builder found = IntStream.builder();
    for (int i = 0; i < z.length; i++) {
      if (Double.isNaN(z[i]) && chosen.test(i)) {
        found.add(i);
      }
    }
    int[] gaps = found.build().toArray();
    double[] beside = around(patch, u, v, gaps, 1)[Patch.Z];
    int[] holes = select(gaps, i -> !Double.isNaN(beside[i]));
    int count = 2 * STEPS.length;
    double[][] ring = around(patch, u, v, holes, count);
    for (int hole = 0; hole < holes.length; hole++) {
      int start = hole * count;
      if (IntStream.range(patch.firstOutput(), ring.length)
          .allMatch(k -> settles(ring[k], start))) {
        for (int k = patch.firstOutput(); k < ring.length; k++) {
          values[k][holes[hole]] = limit(ring[k], start);
        }
      }
    }
    return select(gaps, i -> Double.isNaN(beside[i]));
  }

  private static int[] select(int[] points, IntPredicate place) {
    return IntStream.range(0, points.length).filter(place).map(i -> points[i]).toArray();
  }

  private static double[][] around(Patch patch, double[] u, double[] v, int[] points, int count) {
    double[][] moved = new double[2][points.length * count];
    for (int direction = 0; direction < 2; direction++) {
      double low = patch.low(direction);
      double high = patch.high(direction);
      for (int i = 0; i < moved[0].length; i++) {
        double from = (direction == 0 ? u : v)[points[i / count]];
        double reach = count == 1 ? TOUCHING : i % count < STEPS.length ? NEAR : FAR;
        double step = reach * (high - low) * STEPS[i % count % STEPS.length][direction];
        moved[direction][i] = from + step < low || from + step > high ? from - step : from + step;
      }
    }
    return patch.at(moved[0], moved[1]);
  }

  /** The mean of the near points, weighted so that a slope cancels. */
  private static double limit(double[] ring, int start) {
    return (2 * ring[start] + ring[start + 2] + 3 * ring[start + 1] + ring[start + 3]) / 7;
  }

  private static boolean settles(double[] ring, int start) {
    double limit = limit(ring, start);
    return spread(ring, start, limit)
        <= spread(ring, start + STEPS.length, limit) / 12 + 1e-3 * Math.abs(limit);
  }

  private static double spread(double[] ring, int start, double limit) {
    return Arrays.stream(ring, start, start + STEPS.length)
        .map(value -> Math.abs(value - limit))
        .reduce(0, Math::max);
  }
}
