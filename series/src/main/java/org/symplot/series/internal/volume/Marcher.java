package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.volume.Octree.Kind;
import org.symplot.series.internal.volume.Octree.Leaf;

/**
 * Marching cubes on one block after another. Signs are packed into words, so that edges and cells
 * without a change of sign are passed over some sixty at a time. It is scratch space for one
 * thread.
 */
final class Marcher implements Function<List<Leaf>, List<Patch>> {
  /** The cells that one word of signs covers, with the bit for the last one's far side. */
  private static final int RUN = 63;

  private final Field field;
  private final Grid grid;
  private final Optional<Bounds> bounds;
  private final Spares spares;
  private final int[] offsets = new int[Cube.EDGES];
  private final List<int[]> centres = new ArrayList<>();
  private int[] vertexOnEdge = new int[0];

  /** For each vertex on a whole edge, the edge and the coordinate at which it ends. */
  private int[] edges = new int[0];

  private double[] ends = new double[0];

  /** The indices of each listed edge's start, ten bits for each axis, which saves divisions. */
  private int[] places = new int[0];

  Marcher(Field field, Grid grid) {
    this.field = field;
    this.grid = grid;
    this.bounds = field.bounds();
    this.spares = new Spares(field, grid);
  }

  @Override
  public List<Patch> apply(List<Leaf> leaves) {
    List<Placement> placements = leaves.stream().map(this::march).toList();
    Placement.finish(field, grid, placements);
    return placements.stream().map(placement -> placement.patch).toList();
  }

  private Placement march(Leaf leaf) {
    Block block = new Block(field, grid, leaf, spares);
    Breaks breaks =
        leaf.kind() == Kind.WHOLE || field.isSolid()
            ? null
            : new Breaks(block, leaf.kind() == Kind.SUSPECT ? bounds.orElseThrow() : null);
    long[] signs = block.signs();
    int count = findEdges(block, signs);
    Patch patch = new Patch(count);
    for (int k = 0; k < count; k++) {
      if (breaks == null || isWhole(block, breaks, edges[k])) {
        addVertex(block, patch, edges[k], places[k]);
      }
    }
    Placement placement = new Placement(block, patch);
    if (leaf.kind() == Kind.WHOLE) {
      placement.polish(edges, ends, spares);
    } else {
      placement.defer(edges);
    }
    BitSet broken = breaks == null ? null : breaks.cells();
    if (count > 0) {
      addTriangles(block, signs, patch, broken);
    }
    if (breaks != null && broken != null) {
      broken.stream().forEach(new BrokenCells(block, breaks, patch, e -> vertexOnEdge[e])::mesh);
    }
    centres.forEach(placement::deferCentre);
    centres.clear();
    return placement;
  }

  private static boolean isWhole(Block block, Breaks breaks, int edge) {
    return Double.isFinite(block.values[edge / 3])
        && Double.isFinite(block.values[block.end(edge)])
        && breaks.on(edge) == null;
  }

  /** Lists the edges whose ends differ in sign. */
  private int findEdges(Block block, long[] signs) {
    if (vertexOnEdge.length < 3 * block.values.length) {
      vertexOnEdge = new int[Math.max(3 * block.values.length, vertexOnEdge.length * 3 / 2)];
    }
    Box box = block.box;
    int count = 0;
    for (int k = 0; k <= box.cells(2); k++) {
      for (int j = 0; j <= box.cells(1); j++) {
        for (int i = 0; i <= box.cells(0); i += RUN) {
          int point = i + j * block.strides[1] + k * block.strides[2];
          int place = i | (j << 10) | (k << 20);
          if (count + 3 * RUN > edges.length) {
            edges = Arrays.copyOf(edges, 2 * (count + 3 * RUN));
            places = Arrays.copyOf(places, edges.length);
            ends = new double[edges.length];
          }
          long here = window(signs, point);
          long points = first(box.cells(0) + 1 - i);
          count = list((here ^ (here >>> 1)) & first(box.cells(0) - i), 3 * point, place, count);
          if (j < box.cells(1)) {
            long changes = here ^ window(signs, point + block.strides[1]);
            count = list(changes & points, 3 * point + 1, place, count);
          }
          if (k < box.cells(2)) {
            long changes = here ^ window(signs, point + block.strides[2]);
            count = list(changes & points, 3 * point + 2, place, count);
          }
        }
      }
    }

    return count;
  }

  private int list(long changes, int firstEdge, int firstPlace, int listed) {
    int count = listed;
    for (long rest = changes; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      places[count] = firstPlace + bit;
      edges[count++] = firstEdge + 3 * bit;
    }
    return count;
  }

  /** Adds a vertex at the start of its edge. */
  private void addVertex(Block block, Patch patch, int edge, int place) {
    int axis = edge % 3;
    int i = place & 1023;
    int j = (place >> 10) & 1023;
    int k = place >> 20;
    int vertex = patch.mesh.vertex(block.axes[0][i], block.axes[1][j], block.axes[2][k]);
    vertexOnEdge[edge] = vertex;
    edges[vertex] = edge;
    ends[vertex] = block.axes[axis][1 + ((place >> (10 * axis)) & 1023)];
    Box box = block.box;
    int sides = side(i, box.cells(0)) | (side(j, box.cells(1)) << 1) | (side(k, box.cells(2)) << 2);
    if ((sides & ~(1 << axis)) != 0) {
      patch.share(vertex, block.key(i, j, k, axis));
    }
  }

  private void addTriangles(Block block, long[] signs, Patch patch, @Nullable BitSet broken) {
    Arrays.setAll(offsets, edge -> block.edge(0, edge));
    Box box = block.box;
    for (int k = 0; k < box.cells(2); k++) {
      for (int j = 0; j < box.cells(1); j++) {
        for (int i = 0; i < box.cells(0); i += RUN) {
          int start = i + j * block.strides[1] + k * block.strides[2];
          long a = window(signs, start);
          long b = window(signs, start + block.strides[1]);
          long c = window(signs, start + block.strides[2]);
          long d = window(signs, start + block.strides[1] + block.strides[2]);
          long any = a | b | c | d;
          long all = a & b & c & d;
          long mixed = (any | (any >>> 1)) & ~(all & (all >>> 1)) & first(box.cells(0) - i);
          for (; mixed != 0; mixed &= mixed - 1) {
            int bit = Long.numberOfTrailingZeros(mixed);
            int pattern =
                pair(a, bit) | (pair(b, bit) << 2) | (pair(c, bit) << 4) | (pair(d, bit) << 6);
            if (broken == null || (!broken.get(start + bit) && hasValues(block, start + bit))) {
              addCell(block, patch.mesh, start + bit, pattern);
              patch.occupied |= 1 << ((i + bit) / Octree.LEAF);
            }
          }
        }
      }
    }
  }

  private static boolean hasValues(Block block, int cell) {
    for (int corner = 0; corner < Cube.CORNERS; corner++) {
      if (!Double.isFinite(block.values[block.corner(cell, corner)])) {
        return false;
      }
    }
    return true;
  }

  private void addCell(Block block, Mesh mesh, int cell, int pattern) {
    int ambiguous = CellCases.ambiguousFaces(pattern);
    if (ambiguous != 0) {
      addAmbiguousCell(block, mesh, cell, pattern, ambiguous);
      return;
    }
    int[] triangles = CellCases.triangles(pattern, 0);
    for (int k = 0; k < triangles.length; k += 3) {
      mesh.triangle(
          vertex(cell, triangles[k]),
          vertex(cell, triangles[k + 1]),
          vertex(cell, triangles[k + 2]));
    }
  }

  private void addAmbiguousCell(Block block, Mesh mesh, int cell, int pattern, int ambiguous) {
    int joined = 0;
    double[] round = new double[4];
    for (int faces = ambiguous; faces != 0; faces &= faces - 1) {
      int face = Integer.numberOfTrailingZeros(faces);
      Arrays.setAll(round, step -> block.values[block.corner(cell, Cube.corner(face, step))]);
      joined |= Cube.joinsNegatives(round[0], round[1], round[2], round[3]) ? 1 << face : 0;
    }
    int[] triangles = CellCases.triangles(pattern, joined);
    int[] fan = new int[triangles.length];
    int size = 0;
    for (int k = 0; k < triangles.length; k += 3) {
      boolean central = triangles[k] == CellCases.CENTRE;
      if (central && size == 0) {
        fan[size++] = mesh.vertex(0, 0, 0);
      }
      int second = vertex(cell, triangles[k + 1]);
      if (central) {
        fan[size++] = second;
      }
      int first = central ? fan[0] : vertex(cell, triangles[k]);
      mesh.triangle(first, second, vertex(cell, triangles[k + 2]));
    }
    if (size > 0) {
      centres.add(Arrays.copyOf(fan, size));
    }
  }

  private int vertex(int cell, int edge) {
    return vertexOnEdge[3 * cell + offsets[edge]];
  }

  /** 1 for the first and the last index, and else 0, without a branch to mispredict. */
  private static int side(int index, int last) {
    return (index * (last - index) - 1) >>> 31;
  }

  private static int pair(long word, int bit) {
    return (int) (word >>> bit) & 3;
  }

  /** The 64 signs from a point on. */
  private static long window(long[] signs, int point) {
    return (signs[point >> 6] >>> point) | ((signs[(point >> 6) + 1] << 1) << ~point);
  }

  /** A mask of the lowest bits, for one run at most. */
  private static long first(int count) {
    return (1L << Math.min(count, RUN)) - 1;
  }
}
