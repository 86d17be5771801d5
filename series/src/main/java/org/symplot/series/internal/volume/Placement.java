package org.symplot.series.internal.volume;

import java.util.Arrays;
import java.util.List;
import org.symplot.series.internal.volume.Segments.Segment;

/** Moves the vertices of a patch along their edges onto the surface, and gives them normals. */
final class Placement {
  /** After a Newton step of this share of an edge, about its cube remains. */
  private static final double SHORT_STEP = 0.03;

  private static final double TOLERANCE = 1e-6;

  private final Block block;
  private final Patch patch;
  private final Mesh mesh;

  // For each vertex of a batch: the coordinate at which its edge starts, and the change along it.
  private final double[] starts;
  private final double[] changes;

  Placement(Block block, Patch patch) {
    this.block = block;
    this.patch = patch;
    this.mesh = patch.mesh;
    starts = new double[Math.min(Spares.BATCH, mesh.vertices)];
    changes = new double[starts.length];
  }

  /**
   * Linear interpolation and one Newton step, with the gradient that the normal needs anyway. Where
   * the field is not nearly straight along the edge, the vertex is left to a bracketing search.
   *
   * @param edges the edge at whose start each vertex lies
   * @param ends the coordinate at which that edge ends
   */
  void polish(int[] edges, double[] ends, Spares spares) {
    for (int first = 0; first < mesh.vertices; first += Spares.BATCH) {
      int count = Math.min(Spares.BATCH, mesh.vertices - first);
      polish(edges, ends, first, count, spares.gradients(count));
    }
  }

  private void polish(int[] edges, double[] ends, int first, int count, Gradients at) {
    for (int vertex = first; vertex < first + count; vertex++) {
      double[] column = mesh.points[edges[vertex] % 3];
      double from = block.values[edges[vertex] / 3];
      double change = block.values[block.end(edges[vertex])] - from;
      starts[vertex - first] = column[vertex];
      changes[vertex - first] = change;
      column[vertex] -= from / change * (ends[vertex] - column[vertex]);
    }
    at.measure(mesh.points, first, count, 1);
    for (int k = 0; k < count; k++) {
      int vertex = first + k;
      int axis = edges[vertex] % 3;
      double length = ends[vertex] - starts[k];
      double slope = at.slopes[axis][k];
      double step = at.values[k] / slope;
      double change = Math.abs(changes[k]);
      if (Math.abs(step) <= SHORT_STEP * length
          && Math.abs(slope * length - changes[k]) <= change / 4) {
        double moved = mesh.points[axis][vertex] - step;
        double least = starts[k] + Segments.MARGIN * length;
        double most = ends[vertex] - Segments.MARGIN * length;
        mesh.points[axis][vertex] = moved < least ? least : moved > most ? most : moved;
        at.giveNormal(k, mesh, vertex);
      } else {
        defer(vertex, edges[vertex]);
      }
    }
  }

  /** Leaves all vertices to the bracketing search. */
  void defer(int[] edges) {
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      defer(vertex, edges[vertex]);
    }
  }

  private void defer(int vertex, int edge) {
    int start = edge / 3;
    int end = block.end(edge);
    patch.unplaced.add(
        new Segment(
            vertex, block.point(start), block.point(end), block.values[start], block.values[end]));
  }

  /**
   * Places the remaining vertices.
   *
   * @param centres for each vertex inside a cell, its index and then those of its neighbours
   */
  void finish(List<int[]> centres) {
    for (List<Segment> segments : List.of(patch.unplaced, patch.rim)) {
      Segments.findRoots(block.field, segments, TOLERANCE);
      segments.forEach(segment -> mesh.move(segment.id, segment.at(segment.root())));
    }
    // The wall that a jump gives a solid has no gradient.
    boolean solid = block.field.isSolid();
    giveNormals(
        patch.unplaced.stream().filter(s -> !solid || !s.isBroken()).mapToInt(s -> s.id).toArray());
    patch.unplaced.clear();
    patch.rim.clear();
    if (!centres.isEmpty()) {
      placeCentres(centres);
    }
  }

  /** From the mean of the neighbours, Newton steps down the gradient, each under half a cell. */
  private void placeCentres(List<int[]> centres) {
    for (int[] fan : centres) {
      for (double[] column : mesh.points) {
        column[fan[0]] =
            Arrays.stream(fan).skip(1).mapToDouble(v -> column[v]).average().orElseThrow();
      }
    }
    int[] vertices = centres.stream().mapToInt(fan -> fan[0]).toArray();
    for (int round = 0; round < 3; round++) {
      double[][] points = columns(vertices);
      Gradients at = Gradients.wary(block.field, block.grid, points);
      for (int k = 0; k < vertices.length; k++) {
        double rise = at.rise(points, k);
        double distance = at.values[k] / rise;
        for (int axis = 0; axis < 3 && Math.abs(distance) < 0.5; axis++) {
          double cell = block.grid.step(axis, points[axis][k]);
          double moved = points[axis][k] - distance * (at.slopes[axis][k] * cell / rise) * cell;
          double[] line = block.axes[axis];
          mesh.points[axis][vertices[k]] =
              Math.max(line[0], Math.min(line[line.length - 1], moved));
        }
      }
    }
    giveNormals(vertices);
  }

  private void giveNormals(int[] vertices) {
    if (vertices.length > 0) {
      Gradients at = Gradients.wary(block.field, block.grid, columns(vertices));
      for (int k = 0; k < vertices.length; k++) {
        at.giveNormal(k, mesh, vertices[k]);
      }
    }
  }

  private double[][] columns(int[] vertices) {
    double[][] columns = new double[3][vertices.length];
    for (int axis = 0; axis < 3; axis++) {
      double[] all = mesh.points[axis];
      Arrays.setAll(columns[axis], k -> all[vertices[k]]);
    }
    return columns;
  }
}
