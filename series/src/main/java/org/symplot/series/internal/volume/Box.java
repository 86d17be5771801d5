package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The cells between two points of a grid. */
record Box(int x0, int y0, int z0, int x1, int y1, int z1) {
  static Box of(IntUnaryOperator low, IntUnaryOperator high) {
    return new Box(
        low.applyAsInt(0),
        low.applyAsInt(1),
        low.applyAsInt(2),
        high.applyAsInt(0),
        high.applyAsInt(1),
        high.applyAsInt(2));
  }

  int low(int axis) {
    return axis == 0 ? x0 : axis == 1 ? y0 : z0;
  }

  int high(int axis) {
    return axis == 0 ? x1 : axis == 1 ? y1 : z1;
  }

  int cells(int axis) {
    return high(axis) - low(axis);
  }

  long volume() {
    return (long) cells(0) * cells(1) * cells(2);
  }

  /** Up to eight parts, cut at a multiple of the unit. A box within one unit is its only part. */
  List<Box> split(int unit) {
    int[] cut = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      cut[axis] = low(axis) + (cells(axis) + unit - 1) / unit / 2 * unit;
    }
    List<Box> parts = new ArrayList<>(Cube.CORNERS);
    for (int corner = 0; corner < Cube.CORNERS; corner++) {
      int upper = corner;
      Box part =
          of(
              axis -> ((upper >> axis) & 1) == 0 ? low(axis) : cut[axis],
              axis -> ((upper >> axis) & 1) == 0 ? cut[axis] : high(axis));
      if (part.volume() > 0) {
        parts.add(part);
      }
    }
    return parts;
  }

  boolean fits(int unit) {
    return cells(0) <= unit && cells(1) <= unit && cells(2) <= unit;
  }

  Box grown(int cells, Box limit) {
    return of(
        axis -> Math.max(limit.low(axis), low(axis) - cells),
        axis -> Math.min(limit.high(axis), high(axis) + cells));
  }

  Box with(Box other) {
    return of(
        axis -> Math.min(low(axis), other.low(axis)),
        axis -> Math.max(high(axis), other.high(axis)));
  }

  boolean holds(Box other) {
    return with(other).equals(this);
  }

  /** Whether the boxes have a point in common. */
  boolean meets(Box other) {
    return x0 <= other.x1
        && other.x0 <= x1
        && y0 <= other.y1
        && other.y0 <= y1
        && z0 <= other.z1
        && other.z0 <= z1;
  }
}
