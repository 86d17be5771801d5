package org.symplot.numeric.kernel.internal;

/** A function without a native kernel. It is assumed to be slow, and must be thread-safe. */
@FunctionalInterface
public interface ExternalFunction {
  /**
   * Writes the values at the first {@code count} points of {@code re[argument][point]} and {@code
   * im[argument][point]}. No argument is NaN. An exception reaches the kernel's caller as it is.
   */
  void evaluate(double[][] re, double[][] im, int count, double[] outRe, double[] outIm);

  /**
   * Whether a pole is known at which the last argument is real and between these, inclusive. False
   * promises nothing.
   */
  default boolean hasPoleBetween(double low, double high) {
    return false;
  }
}
