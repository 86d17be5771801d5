package org.symplot.series.internal.surface;

/**
 * Which side of a surface is its front, which is lit more brightly and is the outside of a solid.
 */
public enum Facing {
  /** The side from which u and v run anticlockwise: the top of a graph. */
  AS_GIVEN,
  /** The outside, if the surface is closed or curls round like a tube. */
  OUTWARDS,
  /** Away from the origin, also where a radius is negative. Lobes traced twice then look alike. */
  FROM_ORIGIN;

  void turn(Mesh mesh) {
    if (this == AS_GIVEN || (this == OUTWARDS && !isInsideOut(mesh))) {
      return;
    }
    int[] corners = mesh.corners;
    double[] normal = new double[3];
    for (int i = 0; i < 3 * mesh.triangles; i += 3) {
      if (this == OUTWARDS || flux(mesh, i, normal) < 0) {
        int second = corners[i + 1];
        corners[i + 1] = corners[i + 2];
        corners[i + 2] = second;
      }
    }
  }

  /** Whether the normals mostly cancel, and enclose a negative volume about the centre of area. */
  private static boolean isInsideOut(Mesh mesh) {
    double[] normal = new double[3];
    double[] net = new double[3];
    double[] moment = new double[3];
    double area = 0;
    double volume = 0;
    for (int i = 0; i < 3 * mesh.triangles; i += 3) {
      volume += flux(mesh, i, normal);
      double size = length(normal);
      area += size;
      for (int k = 0; k < 3; k++) {
        net[k] += normal[k];
        moment[k] += size * mesh.values[k][mesh.corners[i]];
      }
    }
    for (int k = 0; k < 3; k++) {
      volume -= net[k] * moment[k] / area;
    }
    return volume < 0 && length(net) < area / 2;
  }

  private static double length(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }

  /** Sets a triangle's normal, twice its area long, and returns its product with the position. */
  private static double flux(Mesh mesh, int start, double[] normal) {
    int a = mesh.corners[start];
    int b = mesh.corners[start + 1];
    int c = mesh.corners[start + 2];
    double[] x = mesh.values[0];
    double[] y = mesh.values[1];
    double[] z = mesh.values[Patch.Z];
    normal[0] = (y[b] - y[a]) * (z[c] - z[a]) - (z[b] - z[a]) * (y[c] - y[a]);
    normal[1] = (z[b] - z[a]) * (x[c] - x[a]) - (x[b] - x[a]) * (z[c] - z[a]);
    normal[2] = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    return normal[0] * x[a] + normal[1] * y[a] + normal[2] * z[a];
  }
}
