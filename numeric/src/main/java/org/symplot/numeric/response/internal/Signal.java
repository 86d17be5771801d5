package org.symplot.numeric.response.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A function of time that is zero until it starts, without its Dirac terms. At a jump it has the
 * limit from the right. In discrete time its argument counts samples. Thread-safe.
 */
public interface Signal {
  /** Times that differ by this share of their size are the same time, rounded differently. */
  double ROUNDING = 0x1p-49;

  /** The values at ascending times of this signal delayed. Where they overflow, not finite. */
  double[] at(double[] t, double delay);

  /** Estimates of the absolute errors of {@link #at}. A method that is exact has only rounding. */
  default double[] errors(double[] t, double delay) {
    return Arrays.stream(at(t, delay)).map(y -> 1e-14 * Math.abs(y)).toArray();
  }

  /** Times up to the end, in any order, among which are all jumps, kinks and narrow features. */
  default DoubleStream landmarks(double end) {
    return DoubleStream.of(0);
  }

  /** The times of the Dirac terms up to the end, in any order. */
  default DoubleStream impulses(double end) {
    return DoubleStream.empty();
  }

  /** The time since a delay, which is exactly zero if the two differ only by rounding. */
  static double since(double time, double delay) {
    return Math.abs(time - delay) <= ROUNDING * Math.abs(delay) ? 0 : time - delay;
  }
}
