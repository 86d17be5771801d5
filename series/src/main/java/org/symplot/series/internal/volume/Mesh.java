package org.symplot.series.internal.volume;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.symplot.mark.MeshMark;
import org.symplot.mark.internal.Handover;

/** Triangles with shared vertices, in arrays that grow. A normal that is not known is NaN. */
public final class Mesh {
  final double[][] points = new double[3][];
  final double[][] normals = new double[3][];
  int[] corners;
  int vertices;
  int triangles;

  Mesh(int vertexRoom, int triangleRoom) {
    Arrays.setAll(points, axis -> new double[vertexRoom]);
    Arrays.setAll(normals, axis -> new double[vertexRoom]);
    corners = new int[3 * triangleRoom];
  }

  /** With these numbers of vertices and triangles, all zero. The cores share the clearing. */
  static Mesh blank(int vertices, int triangles) {
    Mesh mesh = new Mesh(0, 0);
    mesh.vertices = vertices;
    mesh.triangles = triangles;
    IntStream.range(0, 7)
        .parallel()
        .forEach(
            k -> {
              if (k == 6) {
                mesh.corners = new int[3 * triangles];
              } else {
                (k < 3 ? mesh.points : mesh.normals)[k % 3] = new double[vertices];
              }
            });
    return mesh;
  }

  /** The vertices, as a column for each axis. */
  public double[][] columns() {
    resize(vertices);
    return points;
  }

  /** The mark shares the arrays, so the mesh must not change afterwards. */
  public MeshMark mark() {
    trim();
    return Handover.mesh(points, normals, corners);
  }

  /** Adds a vertex without a normal, and returns its index. */
  int vertex(double x, double y, double z) {
    if (vertices == points[0].length) {
      resize(vertices + vertices / 2 + 16);
    }
    points[0][vertices] = x;
    points[1][vertices] = y;
    points[2][vertices] = z;
    normals[0][vertices] = Double.NaN;
    return vertices++;
  }

  /** Adds a vertex of another mesh. */
  int vertex(Mesh other, int index) {
    int added = vertex(other.points[0][index], other.points[1][index], other.points[2][index]);
    for (int axis = 0; axis < 3; axis++) {
      normals[axis][added] = other.normals[axis][index];
    }
    return added;
  }

  double[] point(int vertex) {
    return new double[] {points[0][vertex], points[1][vertex], points[2][vertex]};
  }

  void move(int vertex, double[] point) {
    for (int axis = 0; axis < 3; axis++) {
      points[axis][vertex] = point[axis];
    }
  }

  /** Sets a normal from a vector of any length. One without a direction leaves it unknown. */
  void normal(int vertex, double x, double y, double z) {
    double square = x * x + y * y + z * z;
    double size =
        square > 1e-200 && square < 1e200 ? Math.sqrt(square) : Math.hypot(Math.hypot(x, y), z);
    double scale = Double.isFinite(size) ? 1 / size : Double.NaN;
    normals[0][vertex] = x * scale;
    normals[1][vertex] = y * scale;
    normals[2][vertex] = z * scale;
  }

  /** A vertex's unit normal in the space in which the cells of a grid are cubes. */
  double[] normalInCells(Grid grid, int vertex) {
    double x = normals[0][vertex] * grid.step(0, points[0][vertex]);
    double y = normals[1][vertex] * grid.step(1, points[1][vertex]);
    double z = normals[2][vertex] * grid.step(2, points[2][vertex]);
    double length = Math.sqrt(x * x + y * y + z * z);
    return new double[] {x / length, y / length, z / length};
  }

  void triangle(int a, int b, int c) {
    int at = 3 * triangles++;
    if (at == corners.length) {
      corners = Arrays.copyOf(corners, 3 * (triangles + triangles / 2 + 16));
    }
    corners[at] = a;
    corners[at + 1] = b;
    corners[at + 2] = c;
  }

  /** Adds the triangles from the first corner of a polygon. */
  void polygon(int[] around, int count) {
    for (int k = 2; k < count; k++) {
      triangle(around[0], around[k - 1], around[k]);
    }
  }

  /** Adds the chosen triangles of another mesh, with the vertices that they use. */
  Mesh add(Mesh other, IntPredicate chosen) {
    int[] copies = new int[other.vertices];
    Arrays.fill(copies, -1);
    int[] three = new int[3];
    for (int triangle = 0; triangle < other.triangles; triangle++) {
      if (chosen.test(triangle)) {
        for (int k = 0; k < 3; k++) {
          int old = other.corners[3 * triangle + k];
          copies[old] = copies[old] < 0 ? vertex(other, old) : copies[old];
          three[k] = copies[old];
        }
        polygon(three, 3);
      }
    }
    return this;
  }

  /** Writes a triangle's normal, whose length is twice its area. */
  void faceNormal(int triangle, double[] into) {
    int a = corners[3 * triangle];
    int b = corners[3 * triangle + 1];
    int c = corners[3 * triangle + 2];
    for (int axis = 0; axis < 3; axis++) {
      double[] u = points[(axis + 1) % 3];
      double[] v = points[(axis + 2) % 3];
      into[axis] = (u[b] - u[a]) * (v[c] - v[a]) - (v[b] - v[a]) * (u[c] - u[a]);
    }
  }

  /** Gives each vertex without a normal the mean of its triangles', weighted by area. */
  void completeNormals() {
    int first = 0;
    while (first < vertices && Double.isFinite(normals[0][first])) {
      first++;
    }
    if (first == vertices) {
      return;
    }
    int[] slots = new int[vertices];
    int unknown = 0;
    for (int vertex = 0; vertex < vertices; vertex++) {
      slots[vertex] = Double.isFinite(normals[0][vertex]) ? -1 : 3 * unknown++;
    }

    double[] sums = new double[3 * unknown];
    double[] face = new double[3];
    for (int k = 0; k < 3 * triangles; k++) {
      int slot = slots[corners[k]];
      if (slot >= 0) {
        faceNormal(k / 3, face);
        for (int axis = 0; axis < 3; axis++) {
          sums[slot + axis] += face[axis];
        }
      }
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      int slot = slots[vertex];
      if (slot >= 0) {
        normal(vertex, sums[slot], sums[slot + 1], sums[slot + 2]);
        if (!Double.isFinite(normals[0][vertex])) {
          normal(vertex, 0, 0, 1);
        }
      }
    }
  }

  void trim() {
    resize(vertices);
    corners = corners.length == 3 * triangles ? corners : Arrays.copyOf(corners, 3 * triangles);
  }

  private void resize(int room) {
    for (int axis = 0; axis < 3 && points[axis].length != room; axis++) {
      points[axis] = Arrays.copyOf(points[axis], room);
      normals[axis] = Arrays.copyOf(normals[axis], room);
    }
  }
}
