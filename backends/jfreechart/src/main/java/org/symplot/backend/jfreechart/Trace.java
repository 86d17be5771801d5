package org.symplot.backend.jfreechart;

import java.util.Arrays;

/** A growing list of positions, as fractions of the axes. NaN lifts the pen. */
final class Trace {
  private double[] positions = new double[16];
  private int size;

  void add(double x, double y) {
    if (2 * size == positions.length) {
      positions = Arrays.copyOf(positions, 4 * size);
    }
    positions[2 * size] = x;
    positions[2 * size++ + 1] = y;
  }

  int size() {
    return size;
  }

  double x(int index) {
    return positions[2 * index];
  }

  double y(int index) {
    return positions[2 * index + 1];
  }

  /**
   * Keeps the ends and the extremes of each stretch that stays within one pixel column (M4
   * aggregation), so that no spike is lost. Where stretches adjoin, the extremes alone suffice.
   */
  Trace thinned(double columns) {
    Trace kept = new Trace();
    int first = 0;
    while (first < size) {
      double column = Math.floor(x(first) * columns);
      int last = first;
      int lowest = first;
      int highest = first;
      while (last + 1 < size && Math.floor(x(last + 1) * columns) == column) {
        last++;
        lowest = y(last) < y(lowest) ? last : lowest;
        highest = y(last) > y(highest) ? last : highest;
      }
      int early = Math.min(lowest, highest);
      int late = Math.max(lowest, highest);
      if (first < early && !adjoins(first - 1, column, columns)) {
        kept.add(x(first), y(first));
      }
      kept.add(x(early), y(early));
      if (late > early) {
        kept.add(x(late), y(late));
      }
      if (last > late && !adjoins(last + 1, column, columns)) {
        kept.add(x(last), y(last));
      }
      first = last + 1;
    }
    return kept;
  }

  private boolean adjoins(int index, double column, double columns) {
    return index >= 0 && index < size && Math.abs(Math.floor(x(index) * columns) - column) <= 1;
  }
}
