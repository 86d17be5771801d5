package org.symplot.numeric.kernel.internal;

/** A generated loop for a {@link FusedRun}. */
interface FusedLoop {
  /**
   * Both arrays have an entry for each input and then for each output: in {@code numbers} if it is
   * uniform, else in {@code lanes}, whose arrays are padded as for a {@link VectorLoop}.
   */
  void run(double[][] lanes, double[] numbers, int n);
}
