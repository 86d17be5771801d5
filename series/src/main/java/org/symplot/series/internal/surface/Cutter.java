package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Replaces each triangle that has a broken edge by the pieces that hang together. An edge is
 * examined once for both its triangles, so the pieces of neighbours meet.
 */
final class Cutter {
  /** An edge, and the vertices up to which the surface goes on from either end. */
  static final class Edge {
    final int from;
    final int to;
    boolean broken;
    int afterFrom;
    int beforeTo;

    Edge(int from, int to, boolean broken) {
      this.from = from;
      this.to = to;
      this.broken = broken;
      afterFrom = from;
      beforeTo = to;
    }

    int reachFrom(int end) {
      return end == from ? afterFrom : beforeTo;
    }
  }

  private final Mesh mesh;
  private final IntPredicate absent;
  private final Map<Long, Edge> known = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();

  private Cutter(Mesh mesh, IntPredicate absent) {
    this.mesh = mesh;
    this.absent = absent;
  }

  /**
   * Cuts the doubtful triangles and those with an absent corner.
   *
   * @param search finds where edges break; those with an absent end are known to
   */
  static void cut(Mesh mesh, BitSet doubtful, IntPredicate absent, Consumer<List<Edge>> search) {
    boolean needed = !doubtful.isEmpty();
    for (int vertex = 0; vertex < mesh.vertices && !needed; vertex++) {
      needed = absent.test(vertex);
    }
    if (needed) {
      new Cutter(mesh, absent).run(doubtful, search);
    }
  }

  private void run(BitSet doubtful, Consumer<List<Edge>> search) {
    int[] corners = mesh.takeTriangles();
    List<Integer> starts = new ArrayList<>();
    List<Edge> sides = new ArrayList<>();
    for (int i = 0; i < corners.length; i += 3) {
      int missing = 0;
      for (int corner = i; corner < i + 3; corner++) {
        missing += absent.test(corners[corner]) ? 1 : 0;
      }
      if (missing == 0 && !doubtful.get(i / 3)) {
        mesh.join(corners[i], corners[i + 1], corners[i + 2]);
      } else if (missing < 3) {
        starts.add(i);
        for (int side = 0; side < 3; side++) {
          sides.add(edge(corners[i + side], corners[i + (side + 1) % 3]));
        }
      }
    }
    search.accept(edges);
    for (int t = 0; t < starts.size(); t++) {
      rebuild(corners, starts.get(t), sides.subList(3 * t, 3 * t + 3));
    }
  }

  private Edge edge(int a, int b) {
    int from = Math.min(a, b);
    int to = Math.max(a, b);
    long key = Quadtree.key(from, to);
    Edge edge = known.get(key);
    if (edge == null) {
      edge = new Edge(from, to, absent.test(from) || absent.test(to));
      known.put(key, edge);
      if (!absent.test(from) || !absent.test(to)) {
        edges.add(edge);
      }
    }
    return edge;
  }

  private void rebuild(int[] corners, int start, List<Edge> sides) {
    if (!sides.get(0).broken && !sides.get(1).broken && !sides.get(2).broken) {
      mesh.join(corners[start], corners[start + 1], corners[start + 2]);
      return;
    }
    for (int turn = 0; turn < 3; turn++) {
      int a = corners[start + turn];
      int b = corners[start + (turn + 1) % 3];
      int c = corners[start + (turn + 2) % 3];
      Edge ab = sides.get(turn);
      Edge bc = sides.get((turn + 1) % 3);
      Edge ca = sides.get((turn + 2) % 3);
      mesh.uneven.set(a);
      mesh.exposed.set(a);
      if (ab.broken && ca.broken && !absent.test(a)) {
        mesh.join(a, ab.reachFrom(a), ca.reachFrom(a));
      } else if (!ab.broken && bc.broken && ca.broken) {
        mesh.join(a, b, bc.reachFrom(b));
        mesh.join(a, bc.reachFrom(b), ca.reachFrom(a));
      } else if (ab.broken && !bc.broken && !ca.broken) {
        // The break ends inside the triangle, as at a branch point, so it leaves a slit.
        mesh.join(a, ab.reachFrom(a), c);
        mesh.join(ab.reachFrom(b), b, c);
      }
    }
  }
}
