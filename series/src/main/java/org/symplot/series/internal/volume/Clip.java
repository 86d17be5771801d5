package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.symplot.series.internal.volume.Segments.Segment;

/** Cuts a mesh along the boundary of a solid, and keeps what is inside. */
final class Clip {
  private final Mesh mesh;
  private final double[] values;
  private final Mesh kept;
  private final Map<Long, Integer> vertices = new HashMap<>();
  private final List<Segment> cuts = new ArrayList<>();
  private final List<int[]> cutEdges = new ArrayList<>();
  private final int[] copies;

  private Clip(Mesh mesh, Field solid) {
    this.mesh = mesh;
    this.values = solid.at(mesh.points, mesh.vertices);
    this.kept = new Mesh(0, 0);
    this.copies = new int[mesh.vertices];
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      copies[vertex] = values[vertex] < 0 ? kept.vertex(mesh, vertex) : -1;
    }
  }

  static Mesh inside(Mesh mesh, Field solid) {
    Clip clip = new Clip(mesh, solid);
    clip.cutTriangles();
    Segments.findRoots(solid, clip.cuts, 1e-6);
    clip.placeCuts();
    return clip.kept;
  }

  private void cutTriangles() {
    int[] polygon = new int[4];
    for (int triangle = 0; triangle < mesh.triangles; triangle++) {
      int count = 0;
      for (int k = 0; k < 3; k++) {
        int from = mesh.corners[3 * triangle + k];
        int to = mesh.corners[3 * triangle + (k + 1) % 3];
        if (copies[from] >= 0) {
          polygon[count++] = copies[from];
        }
        if ((copies[from] < 0) != (copies[to] < 0)) {
          polygon[count++] = cut(Math.min(from, to), Math.max(from, to));
        }
      }
      kept.polygon(polygon, count);
    }
  }

  private int cut(int from, int to) {
    return vertices.computeIfAbsent(
        (long) from * mesh.vertices + to,
        edge -> {
          int vertex = kept.vertex(0, 0, 0);
          cuts.add(new Segment(vertex, mesh.point(from), mesh.point(to), values[from], values[to]));
          cutEdges.add(new int[] {from, to});
          return vertex;
        });
  }

  private void placeCuts() {
    double[] normal = new double[3];
    for (int k = 0; k < cuts.size(); k++) {
      Segment cut = cuts.get(k);
      int[] edge = cutEdges.get(k);
      double share = cut.root();
      for (int axis = 0; axis < 3; axis++) {
        double[] column = mesh.normals[axis];
        normal[axis] = (1 - share) * column[edge[0]] + share * column[edge[1]];
      }
      kept.move(cut.id, cut.at(share));
      kept.normal(cut.id, normal[0], normal[1], normal[2]);
    }
    kept.completeNormals();
  }
}
