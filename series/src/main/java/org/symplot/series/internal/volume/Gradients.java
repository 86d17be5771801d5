package org.symplot.series.internal.volume;

import java.util.Arrays;

/** The values and gradients of a field at some points, by differences over a sliver of a cell. */
final class Gradients {
  /** The step, in cells. Its error in a normal is this share of the normal's turn over a cell. */
  private static final double STEP = 1e-4;

  /** The values at the points, followed by those a step along each axis. */
  final double[] values;

  /** The partial derivatives, as {@code [axis][point]}. */
  final double[][] slopes = new double[3][];

  /** By a step to one side, which is 1 or -1, from the first points of the columns. */
  Gradients(Field field, Grid grid, double[][] points, int count, int side) {
    double[][] columns = new double[3][4 * count];
    for (int axis = 0; axis < 3; axis++) {
      for (int part = 0; part < 4; part++) {
        System.arraycopy(points[axis], 0, columns[axis], part * count, count);
      }
      shift(grid, axis, columns[axis], count, side);
    }
    values = field.at(columns);
    for (int axis = 0; axis < 3; axis++) {
      double[] slope = new double[count];
      double[] column = columns[axis];
      int shifted = (axis + 1) * count;
      for (int k = 0; k < count; k++) {
        slope[k] = (values[shifted + k] - values[k]) / (column[shifted + k] - column[k]);
      }
      slopes[axis] = slope;
    }
  }

  /**
   * From both sides: the gentler slope counts, so that a jump or a gap on one side does no harm.
   */
  static Gradients wary(Field field, Grid grid, double[][] points) {
    int count = points[0].length;
    Gradients ahead = new Gradients(field, grid, points, count, 1);
    Gradients behind = new Gradients(field, grid, points, count, -1);
    for (int axis = 0; axis < 3; axis++) {
      double[] one = ahead.slopes[axis];
      double[] other = behind.slopes[axis];
      Arrays.setAll(
          one,
          k ->
              Double.isNaN(one[k]) || 2 * Math.abs(other[k]) < Math.abs(one[k])
                  ? other[k]
                  : one[k]);
    }
    return ahead;
  }

  /** The rise over one cell in the steepest direction. */
  double rise(Grid grid, double[][] points, int k) {
    double rise = 0;
    for (int axis = 0; axis < 3; axis++) {
      rise = Math.hypot(rise, slopes[axis][k] * grid.step(axis, points[axis][k]));
    }
    return rise;
  }

  void giveNormal(int k, Mesh mesh, int vertex) {
    mesh.normal(vertex, slopes[0][k], slopes[1][k], slopes[2][k]);
  }

  private static void shift(Grid grid, int axis, double[] column, int count, int side) {
    double[] line = grid.axes[axis];
    boolean even = !grid.spans.get(axis).logarithmic();
    double rounding = 4 * Math.ulp(Math.max(Math.abs(line[0]), Math.abs(line[line.length - 1])));
    double step = side * Math.max(STEP * grid.step(axis, 0), rounding);
    for (int k = (axis + 1) * count; k < (axis + 2) * count; k++) {
      column[k] += even ? step : side * STEP * grid.step(axis, column[k]);
    }
  }
}
