package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The connected parts of a mesh, and how well the grid resolves each. */
final class Components {
  /** One part. Areas are in cells. */
  static final class Part {
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private double area;
    private double loss;

    private Part() {
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    /** The cells that it lies in. */
    Box box() {
      return Box.of(a -> (int) Math.floor(low[a] + 1e-6), a -> (int) Math.ceil(high[a] - 1e-6));
    }

    double area() {
      return area;
    }

    /**
     * The mean of 1 - cos over the angles between its triangles and the true normals. That is about
     * the share by which its area is off.
     */
    double roughness() {
      return area > 0 ? loss / area : 0;
    }
  }

  final List<Part> parts = new ArrayList<>();
  private final Mesh mesh;
  private final int[] partOfVertex;

  Components(Mesh mesh, Grid grid) {
    this.mesh = mesh;
    int[] parents = new int[mesh.vertices];
    Arrays.setAll(parents, vertex -> vertex);
    for (int k = 0; k < 3 * mesh.triangles; k++) {
      int one = root(parents, mesh.corners[k]);
      int other = root(parents, mesh.corners[k - k % 3]);
      parents[Math.max(one, other)] = Math.min(one, other);
    }
    partOfVertex = new int[mesh.vertices];
    Mesh inCells = new Mesh(mesh.vertices, 0);
    inCells.corners = mesh.corners;
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      int root = root(parents, vertex);
      partOfVertex[vertex] = root == vertex ? parts.size() : partOfVertex[root];
      if (root == vertex) {
        parts.add(new Part());
      }
      Part part = parts.get(partOfVertex[vertex]);
      double[] normal = mesh.normalInCells(grid, vertex);
      for (int axis = 0; axis < 3; axis++) {
        double position = grid.position(axis, mesh.points[axis][vertex]);
        part.low[axis] = Math.min(part.low[axis], position);
        part.high[axis] = Math.max(part.high[axis], position);
        inCells.points[axis][vertex] = position;
        inCells.normals[axis][vertex] = normal[axis];
      }
    }
    measure(inCells);
  }

  /** The mesh of the chosen parts. */
  Mesh only(Predicate<Part> chosen) {
    boolean[] kept = new boolean[parts.size()];
    for (int k = 0; k < kept.length; k++) {
      kept[k] = chosen.test(parts.get(k));
    }
    return new Mesh(mesh.vertices, mesh.triangles)
        .add(mesh, triangle -> kept[partOfVertex[mesh.corners[3 * triangle]]]);
  }

  private void measure(Mesh inCells) {
    double[] face = new double[3];
    for (int triangle = 0; triangle < mesh.triangles; triangle++) {
      inCells.faceNormal(triangle, face);
      double area = Math.sqrt(face[0] * face[0] + face[1] * face[1] + face[2] * face[2]) / 2;
      double projected = 0;
      for (int k = 3 * triangle; k < 3 * triangle + 3; k++) {
        for (int axis = 0; axis < 3; axis++) {
          projected += face[axis] * inCells.normals[axis][mesh.corners[k]] / 6;
        }
      }
      Part part = parts.get(partOfVertex[mesh.corners[3 * triangle]]);
      part.area += area;
      part.loss += area - projected;
    }
  }

  private static int root(int[] parents, int vertex) {
    int at = vertex;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
