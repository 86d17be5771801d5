package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Joins the vertices that a parametrisation makes twice: along a seam, and where a line of it
 * shrinks to a point. Sheets that merely touch or cross stay apart.
 *
 * <p>Twins of different colours, as when the colour is the angle that closes the seam, get exactly
 * the same position but remain two vertices.
 */
final class Welding {
  private static final double SAME = 1e-10;

  private final Patch patch;
  private final Mesh mesh;
  private final Window window;
  private final int[] parents;

  private Welding(Patch patch, Mesh mesh, Window window) {
    this.patch = patch;
    this.mesh = mesh;
    this.window = window;
    parents = new int[mesh.vertices];
    Arrays.setAll(parents, vertex -> vertex);
  }

  static void weld(Patch patch, Mesh mesh, Window window, boolean... seams) {
    new Welding(patch, mesh, window).run(seams);
  }

  static boolean coincide(double[][] values, int a, int b, Window window) {
    return agree(values, 0, a, b, window)
        && agree(values, 1, a, b, window)
        && agree(values, Patch.Z, a, b, window);
  }

  private static boolean agree(double[][] values, int k, int a, int b, Window window) {
    return Math.abs(values[k][a] - values[k][b])
        <= SAME * window.size(k) + 1e-15 * Math.abs(values[k][a]);
  }

  private void run(boolean[] seams) {
    int[] corners = mesh.takeTriangles();
    for (int i = 0; i < corners.length; i += 3) {
      merge(corners[i], corners[i + 1]);
      merge(corners[i + 1], corners[i + 2]);
      merge(corners[i + 2], corners[i]);
    }

    for (int direction = 0; direction < 2; direction++) {
      if (seams[direction]) {
        closeSeam(direction);
      }
    }
    int[] kept = parents.clone();
    for (int vertex = 0; vertex < kept.length; vertex++) {
      int root = root(vertex);
      if (root != vertex) {
        kept[vertex] = adopt(vertex, root);
      }
    }

    for (int i = 0; i < corners.length; i += 3) {
      int a = corners[i];
      int b = corners[i + 1];
      int c = corners[i + 2];
      if (parents[a] != parents[b] && parents[b] != parents[c] && parents[c] != parents[a]) {
        mesh.join(kept[a], kept[b], kept[c]);
      }
    }
  }

  /** Moves a vertex onto its twin, and returns the one of them that its triangles are to use. */
  private int adopt(int vertex, int root) {
    for (int k = 0; k <= Patch.Z; k++) {
      mesh.values[k][vertex] = mesh.values[k][root];
    }
    if (mesh.values.length > Patch.COLOUR
        && !agree(mesh.values, Patch.COLOUR, vertex, root, window)) {
      return vertex;
    }
    mesh.welded.set(root);
    return root;
  }

  private void closeSeam(int direction) {
    double[] across = direction == 0 ? mesh.u : mesh.v;
    double[] along = direction == 0 ? mesh.v : mesh.u;
    double low = patch.low(direction);
    double high = patch.high(direction);
    Map<Double, Integer> twins = new HashMap<>();
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      if (across[vertex] == low || across[vertex] == high) {
        merge(twins.merge(along[vertex], vertex, Math::min), vertex);
      }
    }
  }

  private void merge(int a, int b) {
    if (coincide(mesh.values, a, b, window)) {
      int one = root(a);
      int other = root(b);
      parents[Math.max(one, other)] = Math.min(one, other);
    }
  }

  private int root(int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      root = parents[root];
    }
    parents[vertex] = root;
    return root;
  }
}
