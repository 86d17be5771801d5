package org.symplot.series.internal.surface;

import java.util.BitSet;
import java.util.List;
import org.symplot.series.internal.surface.Cutter.Edge;

/**
 * Cuts a mesh off at one side of the box. The new vertices are found by bisection on the surface
 * itself, so the rim is as smooth as the surface, even where that runs up to a pole.
 */
final class Clipping {
  private static final int STEPS = 24;

  /** A crossing this close to a vertex, as a share of the size, is that vertex. */
  private static final double SAME = 1e-12;

  private final Patch patch;
  private final Mesh mesh;
  private final Window window;
  private final int axis;
  private final int sign;
  private final double limit;

  private Clipping(Patch patch, Mesh mesh, Window window, int axis, int side) {
    this.patch = patch;
    this.mesh = mesh;
    this.window = window;
    this.axis = axis;
    sign = 2 * side - 1;
    limit = window.end(axis, side);
  }

  /** Clips at every side that the window cuts. */
  static void clip(Patch patch, Mesh mesh, Window window) {
    for (int end = 0; end < 6; end++) {
      if (window.isCut(end / 2, end % 2)) {
        Clipping side = new Clipping(patch, mesh, window, end / 2, end % 2);
        Cutter.cut(mesh, new BitSet(), side::isOutside, side::search);
      }
    }
  }

  private double beyond(double value) {
    return sign * (value - limit) / window.size(axis);
  }

  private boolean isOutside(int vertex) {
    return beyond(mesh.values[axis][vertex]) > SAME;
  }

  private int inner(Edge edge) {
    return isOutside(edge.from) ? edge.to : edge.from;
  }

  private void search(List<Edge> all) {
    List<Edge> edges =
        all.stream()
            .filter(edge -> edge.broken && beyond(mesh.values[axis][inner(edge)]) < -SAME)
            .toList();
    Spot[] in = edges.stream().map(edge -> mesh.spot(inner(edge))).toArray(Spot[]::new);
    Spot[] out =
        edges.stream()
            .map(edge -> mesh.spot(edge.from + edge.to - inner(edge)))
            .toArray(Spot[]::new);
    Spot[] near = in.clone();
    Spot[] far = out.clone();
    double[] u = new double[in.length];
    double[] v = new double[in.length];
    for (int step = 0; step < (patch.source().isSlow() ? 4 : STEPS); step++) {
      for (int i = 0; i < in.length; i++) {
        u[i] = Spot.between(near[i].u, far[i].u, 0.5);
        v[i] = Spot.between(near[i].v, far[i].v, 0.5);
      }
      double[][] values = patch.at(u, v);
      for (int i = 0; i < in.length; i++) {
        if (!Double.isNaN(values[Patch.Z][i])) {
          (beyond(values[axis][i]) > 0 ? far : near)[i] = Spot.of(u[i], v[i], values, i);
        }
      }
    }
    for (int i = 0; i < in.length; i++) {
      Spot found = crossing(near[i], far[i]);
      // An edge along a curved break can stray onto the other sheet, which does not count.
      int vertex = mesh.add(isBetween(found, in[i], out[i]) ? found : crossing(in[i], out[i]));
      mesh.exposed.set(vertex);
      edges.get(i).afterFrom = vertex;
      edges.get(i).beforeTo = vertex;
    }
  }

  private Spot crossing(Spot in, Spot out) {
    Spot spot = in.towards(out, (limit - in.values[axis]) / (out.values[axis] - in.values[axis]));
    spot.values[axis] = limit;
    return spot;
  }

  private boolean isBetween(Spot spot, Spot a, Spot b) {
    for (int k = 0; k < spot.values.length; k++) {
      double slack = 0.02 * window.size(k);
      if (!(spot.values[k] >= Math.min(a.values[k], b.values[k]) - slack
          && spot.values[k] <= Math.max(a.values[k], b.values[k]) + slack)) {
        return false;
      }
    }
    return true;
  }
}
