package org.symplot.numeric.kernel.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Keeps a few arrays of a block's length for each thread, so that its next job finds them cached.
 */
final class LanePool {
  /** The most points in a block. */
  static final int LONGEST = 2560;

  /**
   * With the array's header this makes nine cache lines, so that registers allocated in a row do
   * not lie a multiple of 4 KiB apart, where loads wait for unrelated stores.
   */
  private static final int STAGGER = 70;

  private static final int SHORT = 64;
  private static final int KEPT = 16;

  private static final ThreadLocal<Deque<double[]>> FREE = ThreadLocal.withInitial(ArrayDeque::new);

  private LanePool() {}

  /** An array with any contents, for at least {@code length} values, up to a block's. */
  static double[] take(int length) {
    if (length <= SHORT) {
      return new double[length];
    }
    double[] free = FREE.get().poll();
    return free == null ? new double[LONGEST + STAGGER] : free;
  }

  static void give(double[] lanes) {
    if (lanes.length > SHORT && FREE.get().size() < KEPT) {
      FREE.get().push(lanes);
    }
  }
}
