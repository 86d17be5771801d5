package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a grid, some of them split into quarters again and again. A cell with vertices of
 * finer neighbours on its sides becomes a fan about its middle, so there are no cracks, whatever
 * the difference in size. Across a seam the cells at the two ends of a range are neighbours.
 */
final class Quadtree {
  /** The side of a cell of the grid, in the whole units that name vertices. */
  static final int SIDE = 1 << 18;

  final Grid grid;
  final Mesh mesh;
  private final boolean[] seams;
  private final int width;
  private final long[] lengths;
  private final @Nullable Cell[] roots;
  private final Map<Long, Integer> added = new HashMap<>();

  Quadtree(Grid grid, boolean... seams) {
    this.grid = grid;
    this.seams = seams;
    mesh = new Mesh(grid);
    width = grid.us.length;
    lengths = new long[] {(long) SIDE * (width - 1), (long) SIDE * (grid.vs.length - 1)};
    roots = new Cell[grid.size()];
  }

  /** The cell of the grid with this number. */
  Cell root(int number) {
    Cell root = roots[number];
    if (root == null) {
      root =
          new Cell(
              (long) (number % width) * SIDE,
              (long) (number / width) * SIDE,
              SIDE,
              number,
              number + 1,
              number + width + 1,
              number + width);
      roots[number] = root;
    }
    return root;
  }

  /** The leaf that holds a point. */
  Cell leaf(Spot spot) {
    return leaf(place(0, spot.u), place(1, spot.v));
  }

  private long place(int direction, double parameter) {
    double share = (parameter - grid.patch.low(direction)) / grid.patch.length(direction);
    return Math.max(
        0, Math.min(lengths[direction] - 1, (long) (share * (double) lengths[direction])));
  }

  private Cell leaf(long column, long row) {
    Cell cell = root((int) (row / SIDE * width + column / SIDE));
    while (!cell.isLeaf()) {
      int half = cell.side / 2;
      cell =
          cell.quarters.get(
              (column < cell.column + half ? 0 : 1) + (row < cell.row + half ? 0 : 2));
    }
    return cell;
  }

  /** The u or v a share of the way across a cell. */
  double parameter(Cell cell, int direction, double share) {
    double[] axis = direction == 0 ? grid.us : grid.vs;
    long start = direction == 0 ? cell.column : cell.row;
    int index = (int) (start / SIDE);
    return Spot.between(
        axis[index], axis[index + 1], ((double) (start % SIDE) + share * cell.side) / SIDE);
  }

  /** The longer side of a cell, as a share of its range. */
  double share(Cell cell) {
    return (double) cell.side / (double) Math.min(lengths[0], lengths[1]);
  }

  /**
   * Splits a leaf.
   *
   * @param middles of the bottom, right, top and left side, and of the cell
   * @param neighbours is told of each leaf that gains a vertex on its side
   */
  void split(Cell cell, List<Spot> middles, BiConsumer<Cell, Spot> neighbours) {
    int half = cell.side / 2;
    long left = cell.column;
    long low = cell.row;
    int bottom = vertex(left + half, low, 1, -1, middles.get(0), neighbours);
    int right = vertex(left + cell.side, low + half, 0, 0, middles.get(1), neighbours);
    int top = vertex(left + half, low + cell.side, 1, 0, middles.get(2), neighbours);
    int back = vertex(left, low + half, 0, -1, middles.get(3), neighbours);
    int middle = mesh.add(middles.get(4));
    int[] c = cell.corners;
    cell.quarters =
        List.of(
            new Cell(left, low, half, c[0], bottom, middle, back),
            new Cell(left + half, low, half, bottom, c[1], right, middle),
            new Cell(left, low + half, half, back, middle, top, c[3]),
            new Cell(left + half, low + half, half, middle, right, c[2], top));
    cell.quarters.forEach(quarter -> quarter.bordered = cell.bordered);
  }

  /** The vertex on a side, beyond which the neighbour lies a step away in a direction. */
  private int vertex(
      long column,
      long row,
      int direction,
      int step,
      Spot spot,
      BiConsumer<Cell, Spot> neighbours) {
    Integer known = added.get(key(column, row));
    if (known != null) {
      return known;
    }
    int vertex = mesh.add(spot);
    added.put(key(column, row), vertex);
    long[] place = {column, row};
    Spot shared = spot;
    if (place[direction] == 0 || place[direction] == lengths[direction]) {
      if (!seams[direction]) {
        return vertex;
      }
      place[direction] = lengths[direction] - place[direction];
      double end = place[direction] == 0 ? grid.patch.low(direction) : grid.patch.high(direction);
      double[] u = {direction == 0 ? end : spot.u};
      double[] v = {direction == 1 ? end : spot.v};
      shared = Spot.of(u[0], v[0], Holes.filled(grid.patch, u, v), 0);
      added.put(key(place[0], place[1]), mesh.add(shared));
    }
    place[direction] += step;
    Cell neighbour = leaf(place[0], place[1]);
    neighbour.bordered = true;
    neighbours.accept(neighbour, shared);
    return vertex;
  }

  /** Two numbers below 2^32 as one. The odd factor spreads the hash codes. */
  static long key(long column, long row) {
    return (column << 32 | row) * 0x9E3779B97F4A7C15L;
  }

  /**
   * Fills the mesh with triangles, and returns those that may have a break.
   *
   * @param suspects the cells of the grid that may have one, for those that were never looked at
   */
  BitSet triangulate(BitSet suspects) {
    BitSet doubtful = new BitSet();
    List<Cell> fans = new ArrayList<>();
    for (int row = 0; row + 1 < grid.vs.length; row++) {
      for (int i = row * width; i < (row + 1) * width - 1; i++) {
        Cell root = roots[i];
        if (root == null) {
          join(i, i + 1, i + width + 1, i + width, suspects.get(i), doubtful);
        } else {
          root.unproven |= !root.examined && suspects.get(i);
          leaves(root, leaf -> triangulate(leaf, fans, doubtful));
        }
      }
    }
    double[] u = fans.stream().mapToDouble(cell -> parameter(cell, 0, 0.5)).toArray();
    double[] v = fans.stream().mapToDouble(cell -> parameter(cell, 1, 0.5)).toArray();
    double[][] middles = Holes.filled(grid.patch, u, v);
    for (int i = 0; i < u.length; i++) {
      int first = mesh.triangles;
      int middle = mesh.add(Spot.of(u[i], v[i], middles, i));
      Cell cell = fans.get(i);
      long right = cell.column + cell.side;
      long top = cell.row + cell.side;
      int[] c = cell.corners;
      fan(middle, c[0], c[1], cell.column, cell.row, right, cell.row);
      fan(middle, c[1], c[2], right, cell.row, right, top);
      fan(middle, c[2], c[3], right, top, cell.column, top);
      fan(middle, c[3], c[0], cell.column, top, cell.column, cell.row);
      doubtful.set(first, mesh.triangles, cell.isSuspect());
    }
    return doubtful;
  }

  private void triangulate(Cell leaf, List<Cell> fans, BitSet doubtful) {
    int[] c = leaf.corners;
    if (leaf.side < SIDE || leaf.bordered) {
      for (int corner : c) {
        mesh.uneven.set(corner);
      }
    }
    if (leaf.bordered && hasVertexOnASide(leaf)) {
      fans.add(leaf);
    } else {
      join(c[0], c[1], c[2], c[3], leaf.isSuspect(), doubtful);
    }
  }

  private boolean hasVertexOnASide(Cell leaf) {
    int half = leaf.side / 2;
    return half > 0
        && (added.containsKey(key(leaf.column + half, leaf.row))
            || added.containsKey(key(leaf.column + half, leaf.row + leaf.side))
            || added.containsKey(key(leaf.column, leaf.row + half))
            || added.containsKey(key(leaf.column + leaf.side, leaf.row + half)));
  }

  private static void leaves(Cell cell, Consumer<Cell> action) {
    if (cell.isLeaf()) {
      action.accept(cell);
    }
    cell.quarters.forEach(quarter -> leaves(quarter, action));
  }

  /** A graph's cell is split along its more level diagonal, which follows ridges. */
  private void join(int a, int b, int c, int d, boolean suspect, BitSet doubtful) {
    double[] z = mesh.values[Patch.Z];
    if (grid.patch.isGraph() && Math.abs(z[b] - z[d]) < Math.abs(z[a] - z[c])) {
      mesh.join(a, b, d);
      mesh.join(b, c, d);
    } else {
      mesh.join(a, b, c);
      mesh.join(a, c, d);
    }
    if (suspect) {
      doubtful.set(mesh.triangles - 2, mesh.triangles);
    }
  }

  private void fan(
      int middle, int from, int to, long column, long row, long endColumn, long endRow) {
    long midColumn = (column + endColumn) / 2;
    long midRow = (row + endRow) / 2;
    boolean divisible = Math.abs(endColumn - column + endRow - row) > 1;
    Integer between = divisible ? added.get(key(midColumn, midRow)) : null;
    if (between == null) {
      mesh.join(from, to, middle);
    } else {
      fan(middle, from, between, column, row, midColumn, midRow);
      fan(middle, between, to, midColumn, midRow, endColumn, endRow);
    }
  }
}
