package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.BitSet;

/** A mesh under construction. It starts with the points of a grid, under the same numbers. */
final class Mesh {
  double[] u;
  double[] v;
  final double[][] values;
  int vertices;

  /** Three vertices for each triangle, anticlockwise in (u, v). */
  int[] corners;

  int triangles;

  /** The vertices whose triangles are too uneven to give a good normal. */
  final BitSet uneven = new BitSet();

  /** The vertices that may lie on a break. */
  final BitSet exposed = new BitSet();

  /** The vertices that stand for several values of (u, v). */
  final BitSet welded = new BitSet();

  Mesh(Grid grid) {
    // The grid's arrays are full, so they are copied before a vertex is added.
    u = grid.u;
    v = grid.v;
    values = grid.values.clone();
    vertices = grid.size();
    corners = new int[6 * (grid.us.length - 1) * (grid.vs.length - 1)];
  }

  int add(Spot spot) {
    if (vertices == u.length) {
      int room = vertices + vertices / 2 + 16;
      u = Arrays.copyOf(u, room);
      v = Arrays.copyOf(v, room);
      Arrays.setAll(values, k -> Arrays.copyOf(values[k], room));
    }
    u[vertices] = spot.u;
    v[vertices] = spot.v;
    for (int k = 0; k < values.length; k++) {
      values[k][vertices] = spot.values[k];
    }
    uneven.set(vertices);
    return vertices++;
  }

  Spot spot(int vertex) {
    return Spot.of(u[vertex], v[vertex], values, vertex);
  }

  boolean isGap(int vertex) {
    return Double.isNaN(values[Patch.Z][vertex]);
  }

  /** Adds a triangle, unless two of its corners are the same. */
  void join(int a, int b, int c) {
    if (a == b || b == c || c == a) {
      return;
    }
    if (3 * triangles == corners.length) {
      corners = Arrays.copyOf(corners, 3 * (triangles + triangles / 2 + 16));
    }
    corners[3 * triangles] = a;
    corners[3 * triangles + 1] = b;
    corners[3 * triangles + 2] = c;
    triangles++;
  }

  /** Hands over the corners of all triangles, and starts again with none. */
  int[] takeTriangles() {
    int[] taken = Arrays.copyOf(corners, 3 * triangles);
    triangles = 0;
    return taken;
  }
}
