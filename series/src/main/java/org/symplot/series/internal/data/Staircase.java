package org.symplot.series.internal.data;

/** Turns the points of a line into steps. A gap in either column stays a gap. */
public final class Staircase {
  private Staircase() {}

  /**
   * The x of the corners, three for each point: where its tread starts, the point, and the end.
   *
   * @param share how far from one point to the next the value changes: 0 at once, 1 at the next
   *     point, as a zero-order hold does
   */
  public static double[] positions(double[] x, double share) {
    double[] corners = new double[3 * x.length];
    for (int i = 0; i < x.length; i++) {
      corners[3 * i] = riser(x, i - 1, share, x[i]);
      corners[3 * i + 1] = x[i];
      corners[3 * i + 2] = riser(x, i, share, x[i]);
    }
    return corners;
  }

  /** The heights, or the colour values, that go with {@link #positions}. */
  public static double[] levels(double[] values) {
    double[] corners = new double[3 * values.length];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = values[i / 3];
    }
    return corners;
  }

  /** A value holds up to its riser even if the next value is missing, as long as x is known. */
  private static double riser(double[] x, int left, double share, double otherwise) {
    if (left < 0 || left + 1 >= x.length || !Double.isFinite(x[left] - x[left + 1])) {
      return otherwise;
    }
    return (1 - share) * x[left] + share * x[left + 1];
  }
}
