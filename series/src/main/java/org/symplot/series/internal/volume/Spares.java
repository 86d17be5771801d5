package org.symplot.series.internal.volume;

import java.util.HashMap;
import java.util.Map;

/**
 * The arrays that one thread uses for block after block. New ones would have to be cleared and
 * brought into the cache, which takes longer than filling them. Blocks come in a few sizes only.
 */
final class Spares {
  /** The gradients of this many vertices fit the second-level cache with room to spare. */
  static final int BATCH = 1024;

  private static final int GRAIN = 128;

  private final Field field;
  private final Grid grid;
  private final Map<Integer, double[][]> values = new HashMap<>();
  private final Map<Integer, Gradients> gradients = new HashMap<>();

  Spares(Field field, Grid grid) {
    this.field = field;
    this.grid = grid;
  }

  /** An array of this length for each output of the field's source. */
  double[][] values(int length) {
    return values.computeIfAbsent(length, key -> new double[field.source().outputs()][key]);
  }

  Gradients gradients(int count) {
    int room = (count + GRAIN - 1) / GRAIN * GRAIN;
    return gradients.computeIfAbsent(room, key -> new Gradients(field, grid, key));
  }
}
