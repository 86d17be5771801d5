package org.symplot.backend.software.internal;

import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.scene.Panel3D;

/**
 * The unit normals of a mesh as the viewer sees them: x right, y down, depth towards the viewer.
 */
final class Normals {
  /** Positions are held within this many box lengths, so that products of four stay finite. */
  private static final double FAR = 1e30;

  /** A vertex normal at a smaller cosine to its face's belongs to a crease, and is not used. */
  private static final double CREASE = 0.2;

  private final float[] faces;
  private final float[] vertices;
  private final boolean[] fronts;

  /** From the positions of the vertices in the unit box, three numbers each. */
  Normals(MeshMark mesh, double[] positions, Panel3D panel) {
    Projection view = Projection.of(panel);
    faces = new float[3 * mesh.triangleCount()];
    vertices = new float[positions.length];
    fronts = new boolean[mesh.triangleCount()];
    double[] sides = new double[6];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      addFace(mesh, triangle, positions, view, sides);
    }
    Coordinates given = mesh.normals().orElse(null);
    for (int vertex = 0; vertex < positions.length / 3; vertex++) {
      if (given != null && !given.isGap(vertex)) {
        setGiven(vertex, given, mesh.points(), panel, view);
      }
      store(
          vertices,
          vertex,
          vertices[3 * vertex],
          vertices[3 * vertex + 1],
          vertices[3 * vertex + 2]);
    }
  }

  /**
   * Weights faces by area, up to that of the box. On a grid this amounts to central differences,
   * which keep sharp ridges smooth.
   */
  private void addFace(
      MeshMark mesh, int triangle, double[] positions, Projection view, double[] sides) {
    for (int side = 0; side < 2; side++) {
      int from = 3 * mesh.vertex(triangle, side);
      int to = 3 * mesh.vertex(triangle, side + 1);
      double u = near(positions[to] - positions[from]);
      double v = near(positions[to + 1] - positions[from + 1]);
      double w = near(positions[to + 2] - positions[from + 2]);
      for (int row = 0; row < 3; row++) {
        sides[3 * side + row] =
            view.along(row, 0) * u + view.along(row, 1) * v + view.along(row, 2) * w;
      }
    }
    double x = sides[1] * sides[5] - sides[2] * sides[4];
    double y = sides[2] * sides[3] - sides[0] * sides[5];
    double z = sides[0] * sides[4] - sides[1] * sides[3];
    store(faces, triangle, x, y, z);
    // With y running down, anticlockwise corners give a normal that points away.
    fronts[triangle] = z <= 0;
    double weight = 1 / Math.max(1, Math.abs(x) + Math.abs(y) + Math.abs(z));
    for (int corner = 0; corner < 3; corner++) {
      int at = 3 * mesh.vertex(triangle, corner);
      vertices[at] += (float) (weight * x);
      vertices[at + 1] += (float) (weight * y);
      vertices[at + 2] += (float) (weight * z);
    }
  }

  /** A normal grows along an axis by the factor by which the box shrinks the data at its vertex. */
  private void setGiven(
      int vertex, Coordinates given, Coordinates points, Panel3D panel, Projection view) {
    double[] seen = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double halfSpan = Projection.halfSpan(panel.axes().get(axis), points.along(axis).get(vertex));
      double length = panel.boxLength(axis);
      double component = given.along(axis).get(vertex) * halfSpan / (length * length);
      for (int row = 0; row < 3; row++) {
        seen[row] += view.along(row, axis) * component;
      }
    }
    store(vertices, vertex, seen[0], seen[1], seen[2]);
  }

  private static double near(double distance) {
    return distance > FAR ? FAR : distance < -FAR ? -FAR : distance;
  }

  /** Stores the unit vector on the viewer's side; one without a direction faces the viewer. */
  private static void store(float[] into, int index, double x, double y, double z) {
    double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), z);
    boolean usable = length != 0 && Double.isFinite(length);
    double scale = 1 / length;
    into[3 * index] = usable ? (float) (x * scale) : 0;
    into[3 * index + 1] = usable ? (float) (y * scale) : 0;
    into[3 * index + 2] = usable ? (float) (z * scale) : 1;
  }

  boolean showsFront(int triangle) {
    return fronts[triangle];
  }

  float slope(int triangle) {
    return Band.slope(faces[3 * triangle], faces[3 * triangle + 1], faces[3 * triangle + 2]);
  }

  /** Sets three fields of a corner to its vertex's normal, on the side of the face that is seen. */
  void set(Outline polygon, int corner, int firstField, int triangle, int vertex) {
    double cosine = 0;
    for (int row = 0; row < 3; row++) {
      cosine += faces[3 * triangle + row] * vertices[3 * vertex + row];
    }
    for (int row = 0; row < 3; row++) {
      polygon.set(
          corner,
          firstField + row,
          Math.abs(cosine) < CREASE
              ? faces[3 * triangle + row]
              : Math.signum(cosine) * vertices[3 * vertex + row]);
    }
  }
}
