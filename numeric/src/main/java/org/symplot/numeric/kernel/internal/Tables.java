package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import org.symplot.numeric.internal.Heap;

/** Allocates results and hoisted values, and refuses what would exhaust the heap. */
final class Tables {
  private Tables() {}

  static double[][] allocate(int rows, int length) {
    Heap.require((double) Double.BYTES * rows * length, "The values", "Take fewer points");
    double[][] table = new double[rows][];
    Arrays.setAll(table, row -> new double[length]);
    return table;
  }
}
