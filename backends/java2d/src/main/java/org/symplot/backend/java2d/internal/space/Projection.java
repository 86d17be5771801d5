package org.symplot.backend.java2d.internal.space;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.mark.Limits;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.Direction;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scale;

/**
 * The parallel projection of the unit box: x runs right, y down and depth towards the viewer, all
 * in one unit.
 */
public final class Projection {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int DEPTH = 2;

  /** For each of x, y and depth, three coefficients and a constant. */
  private final double[] matrix;

  private Projection(double[] matrix) {
    this.matrix = matrix;
  }

  /** Puts the centre of the box at the origin. */
  public static Projection of(Panel3D panel) {
    Camera camera = panel.camera();
    List<Direction> basis = List.of(camera.right(), camera.up(), camera.towardsViewer());
    double[] matrix = new double[12];
    for (int row = 0; row < 3; row++) {
      for (int axis = 0; axis < 3; axis++) {
        matrix[4 * row + axis] =
            (row == Y ? -1 : 1) * basis.get(row).along(axis) * panel.boxLength(axis);
        matrix[4 * row + 3] -= matrix[4 * row + axis] / 2;
      }
    }
    return new Projection(matrix);
  }

  /** Magnified about the origin, then moved. */
  public Projection placed(double factor, double x, double y) {
    double[] placed = new double[matrix.length];
    Arrays.setAll(placed, i -> factor * matrix[i]);
    placed[4 * X + 3] += x;
    placed[4 * Y + 3] += y;
    return new Projection(placed);
  }

  /** The change in x, y or depth from one end of an axis to the other. */
  public double along(int row, int axis) {
    return matrix[4 * row + axis];
  }

  public double project(int row, double u, double v, double w) {
    return matrix[4 * row] * u
        + matrix[4 * row + 1] * v
        + matrix[4 * row + 2] * w
        + matrix[4 * row + 3];
  }

  public Point2D point(double[] position) {
    return new Point2D.Double(
        project(X, position[0], position[1], position[2]),
        project(Y, position[0], position[1], position[2]));
  }

  /** Replaces the positions of an outline by their x, y and depth. */
  public void apply(Outline outline) {
    for (int vertex = 0; vertex < outline.size(); vertex++) {
      double u = outline.get(vertex, 0);
      double v = outline.get(vertex, 1);
      double w = outline.get(vertex, 2);
      for (int row = 0; row < 3; row++) {
        outline.set(vertex, row, project(row, u, v, w));
      }
    }
  }

  /** The rectangle around the box. */
  public Rectangle2D bounds() {
    double width = Math.abs(along(X, 0)) + Math.abs(along(X, 1)) + Math.abs(along(X, 2));
    double height = Math.abs(along(Y, 0)) + Math.abs(along(Y, 1)) + Math.abs(along(Y, 2));
    return new Rectangle2D.Double(
        project(X, 0.5, 0.5, 0.5) - width / 2,
        project(Y, 0.5, 0.5, 0.5) - height / 2,
        width,
        height);
  }

  /** Half the length of the box in data, as it appears near a value. Normals are scaled by it. */
  public static double halfSpan(Axis axis, double value) {
    Limits limits = axis.limits();
    return axis.scale() == Scale.LOG
        ? value * (Math.log(limits.high()) - Math.log(limits.low())) / 2
        : limits.high() / 2 - limits.low() / 2;
  }
}
