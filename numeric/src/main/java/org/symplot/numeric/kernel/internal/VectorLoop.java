package org.symplot.numeric.kernel.internal;

import java.util.Map;

/** A function of one or two arrays, on the Vector API. */
@FunctionalInterface
public interface VectorLoop {
  /**
   * Lengths of arrays are multiples of this, so that a loop can overrun instead of ending short.
   */
  int PADDING = 32;

  /** What the separately compiled package provides. */
  interface Library {
    Map<Op, VectorLoop> loops();

    /** The number of doubles in a vector. */
    int vectorLength();
  }

  /** Computes at least the first {@code n} elements. The result may be one of the operands. */
  void run(double[] a, double[] b, double[] out, int n);
}
