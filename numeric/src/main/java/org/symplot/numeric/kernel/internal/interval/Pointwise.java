package org.symplot.numeric.kernel.internal.interval;

/** A real function in doubles, as the kernel computes it. It must be thread-safe. */
@FunctionalInterface
public interface Pointwise {
  /** The value, or NaN. The array has at least four entries, and those not needed are arbitrary. */
  double at(double[] arguments);
}
