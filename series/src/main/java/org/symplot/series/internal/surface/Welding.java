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

  /** Welds, turns a closed surface to face outwards, and tells whether it had to be turned. */
  static boolean weld(Patch patch, Mesh mesh, Window window, boolean... seams) {
    return new Welding(patch, mesh, window).run(seams);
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

  private boolean run(boolean[] seams) {
    int[] corners = mesh.takeTriangles();
    for (int i = 0; i < corners.length; i += 3) {
      merge(corners[i], corners[i + 1]);
      merge(corners[i + 1], corners[i + 2]);
      merge(corners[i + 2], corners[i]);
    }
    boolean closed = true;
    for (int direction = 0; direction < 2; direction++) {
      closed &= closeSides(direction, seams[direction]);
    }
    int[] kept = parents.clone();
    for (int vertex = 0; vertex < kept.length; vertex++) {
      int root = root(vertex);
      if (root != vertex) {
        kept[vertex] = adopt(vertex, root);
      }
    }
    boolean inverted = closed && volume(corners) < 0;
    for (int i = 0; i < corners.length; i += 3) {
      int a = corners[i];
      int b = corners[inverted ? i + 2 : i + 1];
      int c = corners[inverted ? i + 1 : i + 2];
      if (parents[a] != parents[b] && parents[b] != parents[c] && parents[c] != parents[a]) {
        mesh.join(kept[a], kept[b], kept[c]);
      }
    }
    return inverted;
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

  /** Merges the two ends of a range if they are a seam, and tells whether they leave no opening. */
  private boolean closeSides(int direction, boolean seam) {
    double[] across = direction == 0 ? mesh.u : mesh.v;
    double[] along = direction == 0 ? mesh.v : mesh.u;
    double[] ends = {patch.low(direction), patch.high(direction)};
    Map<Double, Integer> twins = new HashMap<>();
    int[] first = {-1, -1};
    boolean points = true;
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      int side = across[vertex] == ends[0] ? 0 : across[vertex] == ends[1] ? 1 : -1;
      if (side >= 0) {
        first[side] = first[side] < 0 ? vertex : first[side];
        points &= coincide(mesh.values, vertex, first[side], window);
        Integer twin = seam ? twins.putIfAbsent(along[vertex], vertex) : null;
        if (twin != null) {
          merge(twin, vertex);
        }
      }
    }
    return seam || points;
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

  /** A multiple of the enclosed volume, which is negative if the triangles face inwards. */
  private double volume(int[] corners) {
    double[] x = mesh.values[0];
    double[] y = mesh.values[1];
    double[] z = mesh.values[Patch.Z];
    double sum = 0;
    for (int i = 0; i < corners.length; i += 3) {
      int a = corners[i];
      int b = corners[i + 1];
      int c = corners[i + 2];
      double shadow = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
      sum += shadow * (z[a] + z[b] + z[c] - 3 * z[corners[0]]);
    }
    return sum;
  }
}
