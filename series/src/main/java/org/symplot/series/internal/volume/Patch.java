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

  /** The cells in which a part of the surface was found beside a break. */
  final List<Box> cut = new ArrayList<>();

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
      Placed placed = new Placed(patch.mesh, vertices, triangles, patch.sharedCount / 2);
      for (int pair = 0; pair < patch.sharedCount; pair += 2) {
        int vertex = (int) patch.shared[pair];
        int own = vertices + vertex - placed.repeats;
        int index = table.putIfAbsent(patch.shared[pair + 1], own);
        if (index != own) {
          placed.repeat(vertex, index);
        }
      }
      vertices += patch.mesh.vertices - placed.repeats;
      triangles += patch.mesh.triangles;
      places.add(placed);
    }
    Mesh whole = Mesh.blank(vertices, triangles);
    Tasks.map(places, true, () -> placed -> placed.copyTo(whole));
    return whole;
  }

  /** A patch's mesh with its place in the whole. */
  private static final class Placed {
    private final Mesh part;
    private final int firstVertex;
    private final int firstTriangle;

    /** The vertices that an earlier patch has too, in order, and their indices in the whole. */
    private final int[] repeated;

    private final int[] originals;
    private int repeats;

    Placed(Mesh part, int firstVertex, int firstTriangle, int shared) {
      this.part = part;
      this.firstVertex = firstVertex;
      this.firstTriangle = firstTriangle;
      this.repeated = new int[shared];
      this.originals = new int[shared];
    }

    void repeat(int vertex, int original) {
      repeated[repeats] = vertex;
      originals[repeats++] = original;
    }

    Mesh copyTo(Mesh whole) {
      int[] indices = new int[part.vertices];
      int from = 0;
      for (int run = 0; run <= repeats; run++) {
        int to = run < repeats ? repeated[run] : part.vertices;
        int shift = firstVertex - run;
        for (int axis = 0; axis < 3 && from < to; axis++) {
          System.arraycopy(part.points[axis], from, whole.points[axis], from + shift, to - from);
          System.arraycopy(part.normals[axis], from, whole.normals[axis], from + shift, to - from);
        }
        for (int vertex = from; vertex < to; vertex++) {
          indices[vertex] = vertex + shift;
        }
        if (run < repeats) {
          indices[to] = originals[run];
        }
        from = to + 1;
      }
      for (int k = 0; k < 3 * part.triangles; k++) {
        whole.corners[3 * firstTriangle + k] = indices[part.corners[k]];
      }
      return whole;
    }
  }
}
