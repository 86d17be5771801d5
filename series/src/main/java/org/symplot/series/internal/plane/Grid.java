package org.symplot.series.internal.plane;

/** Evenly spaced samples from edge to edge of the unit square, row by row. */
final class Grid {
  private final int size;
  private final double[] values;

  Grid(int size, double[] values) {
    this.size = size;
    this.values = values;
  }

  /** The number of samples along a side. */
  int size() {
    return size;
  }

  double[] values() {
    return values;
  }

  /**
   * Estimates bounds on a box from the samples that cover it.
   *
   * @param widened whether to allow, between samples, for as much as two neighbours differ
   */
  Bounds estimate(double u0, double v0, double u1, double v1, boolean widened) {
    int left = (int) (u0 * (size - 1));
    int bottom = (int) (v0 * (size - 1));
    int right = Math.min(size - 1, (int) Math.ceil(u1 * (size - 1)));
    int top = Math.min(size - 1, (int) Math.ceil(v1 * (size - 1)));
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double step = 0;
    boolean defined = true;
    for (int row = bottom; row <= top; row++) {
      for (int column = left; column <= right; column++) {
        int index = row * size + column;
        double value = values[index];
        defined &= !Double.isNaN(value);
        low = value < low ? value : low;
        high = value > high ? value : high;
        double across = column > left ? Math.abs(value - values[index - 1]) : 0;
        double up = row > bottom ? Math.abs(value - values[index - size]) : 0;
        step = across > step ? across : step;
        step = up > step ? up : step;
      }
    }
    if (low <= high && (!defined || Double.isInfinite(step))) {
      // Anything can happen between the last sample and the edge of the domain.
      return new Bounds(
          Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, defined, false, false, false);
    }
    double margin = widened ? step : 0;
    return new Bounds(low - margin, high + margin, defined, false, false, false);
  }
}
