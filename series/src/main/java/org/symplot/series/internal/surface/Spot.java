package org.symplot.series.internal.surface;

/** One point of a patch, with its components. */
final class Spot {
  final double u;
  final double v;
  final double[] values;

  Spot(double u, double v, double[] values) {
    this.u = u;
    this.v = v;
    this.values = values;
  }

  /** One row of columns of components. */
  static Spot of(double u, double v, double[][] columns, int row) {
    double[] values = new double[columns.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = columns[k][row];
    }
    return new Spot(u, v, values);
  }

  boolean isGap() {
    return Double.isNaN(values[Patch.Z]);
  }

  /** The point a share of the way along the straight line to another. */
  Spot towards(Spot other, double share) {
    double[] between = new double[values.length];
    for (int k = 0; k < between.length; k++) {
      between[k] = between(values[k], other.values[k], share);
    }
    return new Spot(between(u, other.u, share), between(v, other.v, share), between);
  }

  /** Linear interpolation that is exact at both ends, and where they are equal. */
  static double between(double from, double to, double share) {
    return share == 1 ? to : from + share * (to - from);
  }
}
