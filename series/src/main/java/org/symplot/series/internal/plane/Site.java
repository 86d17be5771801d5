package org.symplot.series.internal.plane;

import java.util.Arrays;

/** A point of the unit square, with the value of each function of a {@link Locus} there. */
final class Site {
  final double u;
  final double v;
  final double[] values;

  Site(double u, double v, double[] values) {
    this.u = u;
    this.v = v;
    this.values = values;
  }

  int[] signs() {
    int[] signs = new int[values.length];
    Arrays.setAll(signs, k -> Sign.of(values[k]));
    return signs;
  }

  double distance(Site other) {
    return Math.sqrt((u - other.u) * (u - other.u) + (v - other.v) * (v - other.v));
  }
}
