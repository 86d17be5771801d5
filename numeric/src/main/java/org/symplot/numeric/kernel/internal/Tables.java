package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import org.symplot.numeric.InputException;

/** Allocates results and hoisted values, and refuses what would exhaust the heap. */
final class Tables {
  private Tables() {}

  static double[][] allocate(int rows, int length) {
    long bytes = (long) Double.BYTES * rows * length;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap / 2) {
      throw new InputException(
          "The values need "
              + (bytes >> 20)
              + " MiB, and the limit is half of Java's heap of "
              + (heap >> 20)
              + " MiB. Take fewer points, or raise the heap with -Xmx.");
    }
    double[][] table = new double[rows][];
    Arrays.setAll(table, row -> new double[length]);
    return table;
  }
}
