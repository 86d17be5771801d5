package org.symplot.numeric.kernel.internal;

/** A function without a native kernel. It is assumed to be slow, and must be thread-safe. */
@FunctionalInterface
public interface ExternalFunction {
  /**
   * Writes the values at the first {@code count} points of {@code re[argument][point]} and {@code
   * im[argument][point]}. No argument is NaN. An exception reaches the kernel's caller as it is.
   */
  void evaluate(double[][] re, double[][] im, int count, double[] outRe, double[] outIm);
}
