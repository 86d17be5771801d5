package org.symplot.numeric.response.internal;

import org.symplot.numeric.kernel.ComplexArray;

/** A function of the complex frequency s. Thread-safe. */
@FunctionalInterface
public interface Transform {
  /** The values at points with these real and imaginary parts. */
  ComplexArray at(double[] re, double[] im);

  /** The real part of the value on the real axis. */
  default double at(double s) {
    return at(new double[] {s}, new double[] {0}).re()[0];
  }
}
