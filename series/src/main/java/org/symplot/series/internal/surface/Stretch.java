package org.symplot.series.internal.surface;

/** Nine evenly spaced points along a line, which are consecutive rows of columns of components. */
final class Stretch {
  /** The number of steps between the points. */
  static final int PARTS = 8;

  private final double[][] values;
  private final int start;

  Stretch(double[][] values, int start) {
    this.values = values;
    this.start = start;
  }

  boolean isGap(int point) {
    return Double.isNaN(values[Patch.Z][start + point]);
  }

  Spot spot(int point, double u, double v) {
    return Spot.of(u, v, values, start + point);
  }

  /** The greatest second difference at each point, as a share of the size. It is 0 at the ends. */
  double[] bends(int firstComponent, Window window) {
    double[] bends = new double[PARTS + 1];
    for (int k = firstComponent; k < values.length; k++) {
      double[] f = values[k];
      double size = window.size(k);
      for (int i = start + 1; i < start + PARTS; i++) {
        double bend = Math.abs(f[i - 1] - f[i] + (f[i + 1] - f[i]));
        if (bend > bends[i - start] * size && bend > 1e-13 * Math.abs(f[i])) {
          bends[i - start] = bend / size;
        }
      }
    }
    return bends;
  }

  /** The one step that differs from all the others by more than a share of the size, or else -1. */
  int loneStep(int firstComponent, Window window, double share) {
    int lone = -1;
    for (int k = firstComponent; k < values.length; k++) {
      double a = step(k, 0);
      double b = step(k, 1);
      double usual = Math.max(Math.min(a, b), Math.min(Math.max(a, b), step(k, 2)));
      for (int i = 0; i < PARTS; i++) {
        if (i != lone && Math.abs(step(k, i) - usual) > share * window.size(k)) {
          if (lone >= 0) {
            return -1;
          }
          lone = i;
        }
      }
    }
    return lone;
  }

  private double step(int component, int part) {
    return values[component][start + part + 1] - values[component][start + part];
  }

  /**
   * Whether two points lie where a pole is cut off, and one between them further out than both. It
   * does not matter then just where the pole is.
   */
  boolean straddlesPoleOutOfSight(int from, int to, Window window) {
    for (int k = 0; k <= Patch.Z; k++) {
      double a = values[k][start + from];
      double b = values[k][start + to];
      boolean outside = window.isCutOff(k, a) && window.isCutOff(k, b);
      for (int i = start + from + 1; outside && i < start + to; i++) {
        if (values[k][i] > Math.max(a, b) || values[k][i] < Math.min(a, b)) {
          return window.isCutOff(k, values[k][i]);
        }
      }
    }
    return false;
  }
}
