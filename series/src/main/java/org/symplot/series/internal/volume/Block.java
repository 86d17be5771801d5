package org.symplot.series.internal.volume;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The values of a field on a box of the grid, with x fastest. Edge {@code 3 * point + axis} starts
 * at that point, and a cell is known by its lowest point.
 */
final class Block {
  /** A value this small beside its neighbour's is zero but for rounding. */
  private static final double ROUNDING = 1e-12;

  /** A direction in cells that no simple formula singles out. */
  private static final double[] ASKEW = {0.83, 0.47, 0.29};

  final Field field;
  final Grid grid;
  final Box box;
  final double[][] axes;
  final double[] values;
  final int[] strides;

  /** The points at which the formula has no value, and its limit stands in. */
  final BitSet mended = new BitSet();

  /** The values last until the spares serve another block. */
  Block(Field field, Grid grid, Octree.Leaf leaf, Spares spares) {
    this.field = field;
    this.grid = grid;
    this.box = leaf.box();
    this.axes = grid.axes(box);
    this.strides = new int[] {1, axes[0].length, axes[0].length * axes[1].length};
    this.values = field.gridInto(spares.values(strides[2] * axes[2].length), axes);
    if (leaf.kind() != Octree.Kind.WHOLE) {
      mend();
    }
    for (int face = 0; face < Cube.FACES; face++) {
      int axis = face / 2;
      if (face % 2 == 0 ? box.low(axis) == 0 : box.high(axis) == grid.whole.high(axis)) {
        claimZerosOnWall(face);
      }
    }
  }

  int index(int point, int axis) {
    return point / strides[axis] % axes[axis].length;
  }

  double[] point(int point) {
    return new double[] {
      axes[0][index(point, 0)], axes[1][index(point, 1)], axes[2][index(point, 2)]
    };
  }

  /** A cell as a box of the whole grid. */
  Box cell(int cell) {
    return Box.of(a -> box.low(a) + index(cell, a), a -> box.low(a) + index(cell, a) + 1);
  }

  int corner(int cell, int corner) {
    return cell + (corner & 1) + ((corner >> 1) & 1) * strides[1] + (corner >> 2) * strides[2];
  }

  /** The block's number for one of {@link Cube}'s edges of a cell. */
  int edge(int cell, int edge) {
    return 3 * corner(cell, edge / 3) + edge % 3;
  }

  /** The point at which an edge ends. */
  int end(int edge) {
    return edge / 3 + strides[edge % 3];
  }

  /** A number for a kind of vertex at a point, which is the same in every block. */
  long key(int i, int j, int k, int kind) {
    long row = (long) (box.z0() + k) * grid.axes[1].length + box.y0() + j;
    return ((row * grid.axes[0].length + box.x0() + i) << 5) | kind;
  }

  /** A bit for each point, set where the value is negative, with spare words at the end. */
  long[] signs() {
    long[] words = new long[values.length / 64 + 3];
    int whole = values.length & -8;
    for (int i = 0; i < whole; i += 8) {
      long low = sign(i) | (sign(i + 1) << 1) | (sign(i + 2) << 2) | (sign(i + 3) << 3);
      long high = sign(i + 4) | (sign(i + 5) << 1) | (sign(i + 6) << 2) | (sign(i + 7) << 3);
      words[i >> 6] |= (low | (high << 4)) << i;
    }
    for (int i = whole; i < values.length; i++) {
      words[i >> 6] |= sign(i) << i;
    }
    return words;
  }

  /** Adding zero turns -0 into +0. */
  private long sign(int point) {
    return Double.doubleToRawLongBits(values[point] + 0.0) >>> 63;
  }

  /** Fills removable gaps, such as that of sin(x)/x, where both sides close in on one value. */
  private void mend() {
    int[] gaps =
        IntStream.range(0, values.length).filter(p -> !Double.isFinite(values[p])).toArray();
    double[] probes = beside(gaps, 1e-2);
    int[] narrow =
        IntStream.range(0, gaps.length)
            .filter(k -> Double.isFinite(probes[k]))
            .map(k -> gaps[k])
            .toArray();
    double[][] near = {beside(narrow, -1e-4), beside(narrow, 1e-4)};
    double[][] far = {beside(narrow, -1e-2), beside(narrow, 1e-2)};
    for (int k = 0; k < narrow.length; k++) {
      double limit = (near[0][k] + near[1][k]) / 2;
      if (Double.isFinite(limit)
          && Math.abs(near[1][k] - near[0][k])
              <= 0.1 * Math.abs(far[1][k] - far[0][k]) + 1e-4 * Math.abs(limit)) {
        values[narrow[k]] = limit;
        mended.set(narrow[k]);
      }
    }
  }

  private double[] beside(int[] points, double cells) {
    double[][] columns = new double[3][points.length];
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < points.length; k++) {
        double at = axes[axis][index(points[k], axis)];
        columns[axis][k] = at + cells * ASKEW[axis] * grid.step(axis, at);
      }
    }
    return field.at(columns);
  }

  /**
   * Gives a zero on a wall of the grid the sign opposite to its neighbour inside, so that a surface
   * that lies in the wall is drawn, and one that touches it stays closed.
   */
  private void claimZerosOnWall(int face) {
    int axis = face / 2;
    int first = axis == 0 ? 1 : 0;
    int second = 3 - axis - first;
    int across = face % 2 == 0 ? strides[axis] : -strides[axis];
    for (int v = 0; v <= box.cells(second); v++) {
      int row = face % 2 * box.cells(axis) * strides[axis] + v * strides[second];
      int inward = across + inward(second, v);
      for (int u = 0; u <= box.cells(first); u++) {
        int point = row + u * strides[first];
        double inside = values[point + inward + inward(first, u)];
        if (Math.abs(values[point]) < ROUNDING * Math.abs(inside)
            && isZero(point, point + inward + inward(first, u))) {
          values[point] = Math.copySign(Double.MIN_NORMAL, -inside);
        }
      }
    }
  }

  /** Tells a zero from a value that is only dwarfed by a pole at the next point. */
  private boolean isZero(int point, int inside) {
    double[] from = point(point);
    double[] to = point(inside);
    double[][] halfway = new double[3][];
    Arrays.setAll(halfway, axis -> new double[] {(from[axis] + to[axis]) / 2});
    return Double.isFinite(values[inside])
        && (values[point] == 0
            || Math.abs(values[point]) < ROUNDING * Math.abs(field.at(halfway)[0]));
  }

  private int inward(int axis, int index) {
    int global = box.low(axis) + index;
    return global == 0 ? strides[axis] : global == grid.whole.high(axis) ? -strides[axis] : 0;
  }
}
