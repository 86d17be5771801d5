package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Normals from central differences of the surface itself, for the vertices whose triangles would
 * give poor ones: slivers at a rim, changes of size, and the open side of a seam. The other
 * vertices get NaN, which leaves them to their triangles.
 */
final class Normals {
  /** How far into a triangle the normal of a vertex on a break or a border is taken. */
  private static final double INSET = 0.03;

  private static final double STEP = 1e-3;

  private final Patch patch;
  private final Mesh mesh;
  private final BitSet inset;
  private final int[] vertices;

  /** For each vertex, its place among the corners of its largest triangle, or -1. */
  private final int[] places;

  private Normals(Patch patch, Mesh mesh, Window window) {
    this.patch = patch;
    this.mesh = mesh;
    BitSet wanted = (BitSet) mesh.uneven.clone();
    inset = (BitSet) mesh.exposed.clone();
    if (!wanted.isEmpty() || !patch.isGraph()) {
      markBorder();
      wanted.or(inset);
    }
    boolean usable = !patch.source().isSlow();
    for (int k = 0; k <= Patch.Z; k++) {
      usable &= !patch.isLogarithmic(k);
    }
    places = new int[usable && !wanted.isEmpty() ? mesh.vertices : 0];
    Arrays.fill(places, -1);
    double[] areas = new double[places.length];
    for (int place = 0; place < 3 * mesh.triangles && places.length > 0; place++) {
      int vertex = mesh.corners[place];
      if (wanted.get(vertex)) {
        double area =
            Math.abs(
                side(mesh.u, place, 1) * side(mesh.v, place, 2)
                    - side(mesh.v, place, 1) * side(mesh.u, place, 2));
        if (area > areas[vertex] && isPrecise(vertex, window)) {
          areas[vertex] = area;
          places[vertex] = place;
        }
      }
    }
    vertices = IntStream.range(0, places.length).filter(vertex -> places[vertex] >= 0).toArray();
  }

  /** The three components for every vertex, if any needs them. The mesh must not be welded yet. */
  static Optional<double[][]> of(Patch patch, Mesh mesh, Window window) {
    return new Normals(patch, mesh, window).compute();
  }

  private void markBorder() {
    double[] ends = {patch.low(0), patch.high(0), patch.low(1), patch.high(1)};
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      double u = mesh.u[vertex];
      double v = mesh.v[vertex];
      if (u == ends[0] || u == ends[1] || v == ends[2] || v == ends[3]) {
        inset.set(vertex);
      }
    }
  }

  /** Whether a small step still changes enough digits, which it does not far from the origin. */
  private boolean isPrecise(int vertex, Window window) {
    for (int k = 0; k <= Patch.Z; k++) {
      if (Math.abs(mesh.values[k][vertex]) > 1e5 * window.size(k)) {
        return false;
      }
    }
    return true;
  }

  /** The step from a corner to the next (1) or the one after (2). */
  private double side(double[] parameter, int place, int turn) {
    int other = place - place % 3 + (place + turn) % 3;
    return parameter[mesh.corners[other]] - parameter[mesh.corners[place]];
  }

  private Optional<double[][]> compute() {
    if (vertices.length == 0) {
      return Optional.empty();
    }
    double[][] values = patch.at(stencils(mesh.u), stencils(mesh.v));
    double[][] normals = new double[3][mesh.vertices];
    for (int k = 0; k < 3; k++) {
      Arrays.fill(normals[k], Double.NaN);
      double[] p = values[(k + 1) % 3];
      double[] q = values[(k + 2) % 3];
      for (int i = 0, at = 0; i < vertices.length; i++, at += 4) {
        normals[k][vertices[i]] =
            (p[at + 1] - p[at]) * (q[at + 3] - q[at + 2])
                - (q[at + 1] - q[at]) * (p[at + 3] - p[at + 2]);
      }
    }
    for (int vertex : vertices) {
      double length =
          Math.abs(normals[0][vertex])
              + Math.abs(normals[1][vertex])
              + Math.abs(normals[2][vertex]);
      for (double[] component : normals) {
        component[vertex] /= length;
      }
    }
    return Optional.of(normals);
  }

  private double[] stencils(double[] parameter) {
    double[] points = new double[4 * vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      double first = side(parameter, places[vertices[i]], 1);
      double second = side(parameter, places[vertices[i]], 2);
      double middle =
          parameter[vertices[i]] + (inset.get(vertices[i]) ? INSET * (first + second) : 0);
      points[4 * i] = middle - STEP * first;
      points[4 * i + 1] = middle + STEP * first;
      points[4 * i + 2] = middle - STEP * second;
      points[4 * i + 3] = middle + STEP * second;
    }
    return points;
  }
}
