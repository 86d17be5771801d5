package org.symplot.series.internal.data;

/** Arithmetic on points and directions of two or three coordinates. Arguments are not changed. */
public final class Vectors {
  private Vectors() {}

  /** The point a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The Euclidean length, without overflow or underflow. */
  public static double length(double[] a) {
    double square = dot(a, a);
    return square > 1e-290 && square < 1e290
        ? Math.sqrt(square)
        : Math.hypot(Math.hypot(a[0], a[1]), a.length > 2 ? a[2] : 0);
  }

  public static double distance(double[] a, double[] b) {
    return length(minus(a, b));
  }

  /** The direction with length 1; NaN for a zero vector. */
  public static double[] unit(double[] a) {
    double length = length(a);
    double[] unit = new double[a.length];
    for (int i = 0; i < unit.length; i++) {
      unit[i] = a[i] / length;
    }
    return unit;
  }

  /** One point of a table that has a column for each coordinate. */
  public static double[] row(double[][] columns, int index) {
    double[] row = new double[columns.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = columns[i][index];
    }
    return row;
  }

  /** Whether no coordinate is NaN or infinite. */
  public static boolean isFinite(double[] a) {
    for (double value : a) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
