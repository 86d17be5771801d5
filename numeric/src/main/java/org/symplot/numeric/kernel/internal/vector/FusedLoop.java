package org.symplot.numeric.kernel.internal.vector;

/** The generated loop of a {@link Recipe}. */
public interface FusedLoop {
  /**
   * Lengths of arrays are multiples of this, so that a loop can overrun instead of ending short.
   */
  int PADDING = 32;

  /**
   * Computes the points from {@code from} up to {@code n}; the last vector may overrun. The arrays
   * have an entry for each of the recipe's slots: in {@code numbers} if it is uniform, else in
   * {@code lanes} from its offset on.
   *
   * @return the start of the first vector that needs scalar code, of which nothing was stored, or
   *     else {@code n}
   */
  int run(double[][] lanes, int[] offsets, double[] numbers, int from, int n);
}
