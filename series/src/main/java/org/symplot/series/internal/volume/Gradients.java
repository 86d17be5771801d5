package org.symplot.series.internal.volume;

import java.util.Arrays;

/** The values and gradients of a field at some points, by differences over a sliver of a cell. */
final class Gradients {
  /** The step, in cells. Its error in a normal is this share of the normal's turn over a cell. */
  private static final double STEP = 1e-4;

  /** The values at the points. */
  double[] values = {};

  /** The partial derivatives, as {@code [axis][point]}. */
  final double[][] slopes;

  private final Field field;
  private final Grid grid;
  private final int room;
  private final double[][] columns;
  private final double[][] moved;
  private final double[][] spare;

  /** For up to this many points at a time. */
  Gradients(Field field, Grid grid, int room) {
    this.field = field;
    this.grid = grid;
    this.room = room;
    slopes = new double[3][room];
    columns = new double[3][room];
    moved = new double[3][room];
    spare = new double[4 * field.source().outputs()][room];
  }

  /** By a step to one side, which is 1 or -1, from some points of the columns. */
  Gradients measure(double[][] points, int first, int count, int side) {
    for (int axis = 0; axis < 3; axis++) {
      System.arraycopy(points[axis], first, columns[axis], 0, count);
      Arrays.fill(columns[axis], count, room, count == 0 ? 0 : points[axis][first]);
      shift(axis, side);
    }
    double[][] all = field.around(spare, columns, moved);
    values = all[0];
    for (int axis = 0; axis < 3; axis++) {
      divide(all[axis + 1], all[0], moved[axis], columns[axis], slopes[axis]);
    }
    return this;
  }

  /** By a step to one side, from all points of the columns. */
  static Gradients of(Field field, Grid grid, double[][] points, int side) {
    return new Gradients(field, grid, points[0].length).measure(points, 0, points[0].length, side);
  }

  /**
   * From both sides: the gentler slope counts, so that a jump or a gap on one side does no harm.
   */
  static Gradients wary(Field field, Grid grid, double[][] points) {
    Gradients ahead = of(field, grid, points, 1);
    Gradients behind = of(field, grid, points, -1);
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
  double rise(double[][] points, int k) {
    double rise = 0;
    for (int axis = 0; axis < 3; axis++) {
      rise = Math.hypot(rise, slopes[axis][k] * grid.step(axis, points[axis][k]));
    }
    return rise;
  }

  void giveNormal(int k, Mesh mesh, int vertex) {
    mesh.normal(vertex, slopes[0][k], slopes[1][k], slopes[2][k]);
  }

  private static void divide(double[] a, double[] b, double[] c, double[] d, double[] quotients) {
    for (int k = 0; k < quotients.length; k++) {
      quotients[k] = (a[k] - b[k]) / (c[k] - d[k]);
    }
  }

  private void shift(int axis, int side) {
    double[] column = columns[axis];
    double[] to = moved[axis];
    double[] line = grid.axes[axis];
    boolean even = !grid.spans.get(axis).logarithmic();
    double rounding = 4 * Math.ulp(Math.max(Math.abs(line[0]), Math.abs(line[line.length - 1])));
    double step = side * Math.max(STEP * grid.step(axis, 0), rounding);
    if (even) {
      for (int k = 0; k < to.length; k++) {
        to[k] = column[k] + step;
      }
    } else {
      Arrays.setAll(to, k -> column[k] + side * STEP * grid.step(axis, column[k]));
    }
  }
}
