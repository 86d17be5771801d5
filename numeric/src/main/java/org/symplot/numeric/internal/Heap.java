package org.symplot.numeric.internal;

import org.symplot.numeric.InputException;

/**
 * Refuses a job that would exhaust Java's heap, before it has. The measure is the heap's greatest
 * size and not what is free, so that the answer does not depend on what else is running.
 */
public final class Heap {
  private static final double MEBIBYTE = 1 << 20;

  private Heap() {}

  /**
   * Lets a job take up to half of the heap.
   *
   * @param what starts the message: "The values"
   * @param remedy a clause in the imperative: "Take fewer points"
   */
  public static void require(double bytes, String what, String remedy) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap / 2.0) {
      throw new InputException(
          what
              + " would take about "
              + (long) Math.ceil(bytes / MEBIBYTE)
              + " MiB, and the limit is half of Java's heap of "
              + (heap >> 20)
              + " MiB. "
              + remedy
              + ", or raise the heap with -Xmx.");
    }
  }
}
