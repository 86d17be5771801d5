package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.series.internal.volume.Segments.Segment;

/** One block's part of a mesh. */
final class Patch {
  final Mesh mesh;

  /** The segments on which vertices are still to be found. */
  final List<Segment> unplaced = new ArrayList<>();

  /** The same for vertices at a break, where the gradient is of no use. */
  final List<Segment> rim = new ArrayList<>();

  /** A bit for each leaf of the block in which the sign changes. */
  int occupied;

  /** Pairs of a vertex that other blocks may have too, and its key. */
  private long[] shared = new long[64];

  private int sharedCount;

  Patch(int vertexRoom) {
    mesh = new Mesh(vertexRoom, 2 * vertexRoom);
  }

  void share(int vertex, long key) {
    if (sharedCount == shared.length) {
      shared = Arrays.copyOf(shared, 2 * sharedCount);
    }
    shared[sharedCount++] = vertex;
    shared[sharedCount++] = key;
  }

  /** One mesh, in which vertices with one key are one vertex: that of the first patch. */
  static Mesh weld(List<Patch> patches) {
    int keys = patches.stream().mapToInt(patch -> patch.sharedCount / 2).sum();
    KeyTable table = new KeyTable(keys);
    List<Placed> places = new ArrayList<>();
    int vertices = 0;
    int triangles = 0;
    for (Patch patch : patches) {
      Placed placed = new Placed(patch.mesh, vertices, triangles);
      int pair = 0;
      for (int vertex = 0; vertex < patch.mesh.vertices; vertex++) {
        int index = vertices;
        if (pair < patch.sharedCount && patch.shared[pair] == vertex) {
          index = table.putIfAbsent(patch.shared[pair + 1], vertices);
          pair += 2;
        }
        placed.indices[vertex] = index;
        vertices += index == vertices ? 1 : 0;
      }
      triangles += patch.mesh.triangles;
      places.add(placed);
    }
    Mesh whole = new Mesh(vertices, triangles);
    whole.vertices = vertices;
    whole.triangles = triangles;
    Tasks.map(places, true, () -> placed -> placed.copyTo(whole));
    return whole;
  }

  /** A patch's mesh with its place in the whole. */
  private static final class Placed {
    private final Mesh part;
    private final int[] indices;
    private final int firstVertex;
    private final int firstTriangle;

    Placed(Mesh part, int firstVertex, int firstTriangle) {
      this.part = part;
      this.indices = new int[part.vertices];
      this.firstVertex = firstVertex;
      this.firstTriangle = firstTriangle;
    }

    Mesh copyTo(Mesh whole) {
      for (int axis = 0; axis < 3; axis++) {
        copy(part.points[axis], whole.points[axis]);
        copy(part.normals[axis], whole.normals[axis]);
      }
      for (int k = 0; k < 3 * part.triangles; k++) {
        whole.corners[3 * firstTriangle + k] = indices[part.corners[k]];
      }
      return whole;
    }

    private void copy(double[] from, double[] to) {
      for (int vertex = 0; vertex < indices.length; vertex++) {
        if (indices[vertex] >= firstVertex) {
          to[indices[vertex]] = from[vertex];
        }
      }
    }
  }
}
