package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.series.internal.volume.Segments.Segment;

/** Moves the vertices of a patch along their edges onto the surface, and gives them normals. */
final class Placement {
  /** After a Newton step of this share of an edge, about its cube remains. */
  private static final double SHORT_STEP = 0.03;

  private static final double TOLERANCE = 1e-6;

  private record Vertex(Mesh mesh, int index) {}

  private final Block block;
  final Patch patch;
  private final Mesh mesh;
  private final List<int[]> centres = new ArrayList<>();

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

  /** Leaves a vertex inside a cell for later. Its index is followed by those of its neighbours. */
  void deferCentre(int[] fan) {
    centres.add(fan);
  }

  /** Places the remaining vertices of several patches in step, since each has only a few. */
  static void finish(Field field, Grid grid, List<Placement> all) {
    List<Segment> segments = new ArrayList<>();
    for (Placement each : all) {
      segments.addAll(each.patch.unplaced);
      segments.addAll(each.patch.rim);
    }
    Segments.findRoots(field, segments, TOLERANCE);
    List<Vertex> smooth = new ArrayList<>();
    for (Placement each : all) {
      each.patch.rim.forEach(each::moveToRoot);
      for (Segment segment : each.patch.unplaced) {
        each.moveToRoot(segment);
        // The wall that a jump gives a solid has no gradient.
        if (!field.isSolid() || !segment.isBroken()) {
          smooth.add(new Vertex(each.mesh, segment.id));
        }
      }
      each.patch.unplaced.clear();
      each.patch.rim.clear();
    }
    giveNormals(field, grid, smooth);
    all.stream().filter(each -> !each.centres.isEmpty()).forEach(Placement::placeCentres);
  }

  private void moveToRoot(Segment segment) {
    mesh.move(segment.id, segment.at(segment.root()));
  }

  /** From the mean of the neighbours, Newton steps down the gradient, each under half a cell. */
  private void placeCentres() {
    for (int[] fan : centres) {
      for (double[] column : mesh.points) {
        column[fan[0]] =
            Arrays.stream(fan).skip(1).mapToDouble(v -> column[v]).average().orElseThrow();
      }
    }
    List<Vertex> vertices = centres.stream().map(fan -> new Vertex(mesh, fan[0])).toList();
    for (int round = 0; round < 3; round++) {
      double[][] points = columns(vertices);
      Gradients at = Gradients.wary(block.field, block.grid, points);
      for (int k = 0; k < vertices.size(); k++) {
        double rise = at.rise(points, k);
        double distance = at.values[k] / rise;
        for (int axis = 0; axis < 3 && Math.abs(distance) < 0.5; axis++) {
          double cell = block.grid.step(axis, points[axis][k]);
          double moved = points[axis][k] - distance * (at.slopes[axis][k] * cell / rise) * cell;
          double[] line = block.axes[axis];
          mesh.points[axis][vertices.get(k).index] =
              Math.max(line[0], Math.min(line[line.length - 1], moved));
        }
      }
    }
    giveNormals(block.field, block.grid, vertices);
  }

  private static void giveNormals(Field field, Grid grid, List<Vertex> vertices) {
    if (!vertices.isEmpty()) {
      Gradients at = Gradients.wary(field, grid, columns(vertices));
      for (int k = 0; k < vertices.size(); k++) {
        at.giveNormal(k, vertices.get(k).mesh, vertices.get(k).index);
      }
    }
  }

  private static double[][] columns(List<Vertex> vertices) {
    double[][] columns = new double[3][vertices.size()];
    for (int k = 0; k < vertices.size(); k++) {
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][k] = vertices.get(k).mesh.points[axis][vertices.get(k).index];
      }
    }
    return columns;
  }
}
