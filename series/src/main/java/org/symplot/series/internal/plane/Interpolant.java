package org.symplot.series.internal.plane;

/**
 * A complex function between the samples of a grid, by Catmull-Rom splines. Around a pole its
 * reciprocal is interpolated, which is smooth there; the function itself would gain false zeros.
 */
final class Interpolant {
  private final int columns;
  private final int rows;
  private final double[][] values;
  private final double[][] reciprocals;
  private final boolean[] inverted;

  /** From the real and imaginary parts of samples that run from edge to edge, row by row. */
  Interpolant(int columns, int rows, double[][] values) {
    this.columns = columns;
    this.rows = rows;
    this.values = values;
    this.reciprocals = new double[2][columns * rows];
    for (int k = 0; k < columns * rows; k++) {
      reciprocals[0][k] = values[0][k];
      reciprocals[1][k] = values[1][k];
      invert(reciprocals, k);
    }
    this.inverted = new boolean[columns * rows];
    for (int j = 0; j < rows - 1; j++) {
      for (int i = 0; i < columns - 1; i++) {
        inverted[j * columns + i] = roughness(reciprocals, i, j) < roughness(values, i, j);
      }
    }
  }

  /** Whether the phase turns by a right angle between neighbours in over 3% of the cells. */
  boolean isTooCoarse() {
    int sharp = 0;
    for (int k = 0; k < columns * (rows - 1); k++) {
      if (((k + 1) % columns != 0 && turnsSharply(k, k + 1)) || turnsSharply(k, k + columns)) {
        sharp++;
      }
    }
    return sharp > 0.03 * columns * rows;
  }

  private boolean turnsSharply(int from, int to) {
    return values[0][from] * values[0][to] + values[1][from] * values[1][to] < 0;
  }

  /** The two parts at points of the unit square. */
  double[][] at(double[] u, double[] v) {
    double[][] result = new double[2][u.length];
    for (int k = 0; k < u.length; k++) {
      double across = u[k] * (columns - 1);
      double up = v[k] * (rows - 1);
      int i = Math.min(columns - 2, (int) across);
      int j = Math.min(rows - 2, (int) up);
      boolean inverse = inverted[j * columns + i];
      for (int part = 0; part < 2; part++) {
        double[] of = (inverse ? reciprocals : values)[part];
        double below = row(of, i, j, across - i);
        double above = row(of, i, j + 1, across - i);
        result[part][k] =
            spline(
                j > 0 ? row(of, i, j - 1, across - i) : Double.NaN,
                below,
                above,
                j + 2 < rows ? row(of, i, j + 2, across - i) : Double.NaN,
                up - j);
      }
      if (inverse) {
        invert(result, k);
      }
    }
    return result;
  }

  private double row(double[] of, int i, int j, double t) {
    int k = j * columns + i;
    return spline(
        i > 0 ? of[k - 1] : Double.NaN,
        of[k],
        of[k + 1],
        i + 2 < columns ? of[k + 2] : Double.NaN,
        t);
  }

  /** Between b and c. A slope that is missing is that of the chord. */
  private static double spline(double a, double b, double c, double d, double t) {
    double chord = c - b;
    double start = Double.isFinite(a) ? (c - a) / 2 : chord;
    double end = Double.isFinite(d) ? (d - b) / 2 : chord;
    return b + t * (chord + (1 - t) * ((1 - t) * (start - chord) - t * (end - chord)));
  }

  /** The second differences at the corners of a cell, relative to the values there. */
  private double roughness(double[][] of, int i, int j) {
    double bend = 0;
    double size = 0;
    for (int corner = 0; corner < 4; corner++) {
      int k =
          Math.max(1, Math.min(rows - 2, j + corner / 2)) * columns
              + Math.max(1, Math.min(columns - 2, i + corner % 2));
      for (double[] part : of) {
        bend += Math.abs(part[k - 1] - 2 * part[k] + part[k + 1]);
        bend += Math.abs(part[k - columns] - 2 * part[k] + part[k + columns]);
        size += Math.abs(part[k]);
      }
    }
    return Double.isNaN(bend / size) ? Double.POSITIVE_INFINITY : bend / size;
  }

  private static void invert(double[][] parts, int k) {
    double modulus = Math.hypot(parts[0][k], parts[1][k]);
    parts[0][k] = parts[0][k] / modulus / modulus;
    parts[1][k] = -parts[1][k] / modulus / modulus;
  }
}
