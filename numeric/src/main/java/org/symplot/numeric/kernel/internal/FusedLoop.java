package org.symplot.numeric.kernel.internal;

/** A generated loop for a {@link FusedRun}. */
interface FusedLoop {
  /**
   * The arrays have an entry for each input and then for each output: in {@code numbers} if it is
   * uniform, else in {@code lanes} from its offset on. The last vector may overrun {@code n}.
   */
  void run(double[][] lanes, int[] offsets, double[] numbers, int n);
}
