package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The triangles of a cell for every pattern of signs, derived by tracing the surface's loops over
 * the faces. Neighbours trace the face they share alike and in opposite directions, and no loop is
 * cut along a face, so every edge of the mesh lies in exactly two triangles.
 */
final class CellCases {
  /** Stands for an extra vertex inside the cell, for a loop that cannot be filled without one. */
  static final int CENTRE = Cube.EDGES;

  private static final int[] AMBIGUOUS = new int[256];
  private static final int[][] TRIANGLES = new int[256 << Cube.FACES][];

  static {
    for (int signs = 0; signs < 256; signs++) {
      for (int face = 0; face < Cube.FACES; face++) {
        AMBIGUOUS[signs] |= crossings(signs, face).length == 4 ? 1 << face : 0;
      }
      for (int joined = 0; joined < 1 << Cube.FACES; joined++) {
        if ((joined & ~AMBIGUOUS[signs]) == 0) {
          TRIANGLES[(joined << 8) | signs] = derive(signs, joined);
        }
      }
    }
  }

  private CellCases() {}

  /** The faces whose signs alternate, for a cell with a bit set for each negative corner. */
  static int ambiguousFaces(int signs) {
    return AMBIGUOUS[signs];
  }

  /**
   * Three edges for each triangle, whose front faces the positive side. The array is shared.
   *
   * @param joined those ambiguous faces on which the negative corners are joined
   */
  static int[] triangles(int signs, int joined) {
    return TRIANGLES[(joined << 8) | signs];
  }

  private static int[] derive(int signs, int joined) {
    int[] next = new int[Cube.EDGES];
    Arrays.fill(next, -1);
    for (int face = 0; face < Cube.FACES; face++) {
      int[] steps = crossings(signs, face);
      int partner = ((joined >> face) & 1) == 0 ? 1 : steps.length - 1;
      for (int k = 0; k < steps.length; k++) {
        if (!isNegative(signs, face, steps[k])) {
          next[Cube.edge(face, steps[k])] = Cube.edge(face, steps[(k + partner) % steps.length]);
        }
      }
    }
    List<Integer> triangles = new ArrayList<>();
    for (int start = 0; start < Cube.EDGES; start++) {
      List<Integer> loop = new ArrayList<>();
      for (int edge = start; next[edge] >= 0; ) {
        loop.add(edge);
        int following = next[edge];
        next[edge] = -1;
        edge = following;
      }
      triangles.addAll(fill(loop).orElseGet(() -> fan(loop)));
    }
    return triangles.stream().mapToInt(edge -> edge).toArray();
  }

  /** Cuts a polygon into triangles along diagonals that pass through the inside of the cell. */
  private static Optional<List<Integer>> fill(List<Integer> polygon) {
    int last = polygon.size() - 1;
    if (last < 2) {
      return Optional.of(List.of());
    }
    for (int turn = 0; turn < last - 1; turn++) {
      int apex = 1 + ((last - 1) / 2 + turn) % (last - 1);
      if (mayJoin(polygon, 0, apex) && mayJoin(polygon, apex, last)) {
        Optional<List<Integer>> before = fill(polygon.subList(0, apex + 1));
        Optional<List<Integer>> after = fill(polygon.subList(apex, last + 1));
        if (before.isPresent() && after.isPresent()) {
          List<Integer> all = new ArrayList<>(before.get());
          all.addAll(after.get());
          all.addAll(List.of(polygon.get(0), polygon.get(apex), polygon.get(last)));
          return Optional.of(all);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean mayJoin(List<Integer> polygon, int from, int to) {
    return to == from + 1 || (Cube.faces(polygon.get(from)) & Cube.faces(polygon.get(to))) == 0;
  }

  private static List<Integer> fan(List<Integer> loop) {
    List<Integer> triangles = new ArrayList<>();
    for (int k = 0; k < loop.size(); k++) {
      triangles.addAll(List.of(CENTRE, loop.get(k), loop.get((k + 1) % loop.size())));
    }
    return triangles;
  }

  private static int[] crossings(int signs, int face) {
    return IntStream.range(0, 4)
        .filter(step -> isNegative(signs, face, step) != isNegative(signs, face, step + 1))
        .toArray();
  }

  private static boolean isNegative(int signs, int face, int step) {
    return ((signs >> Cube.corner(face, step)) & 1) != 0;
  }
}
