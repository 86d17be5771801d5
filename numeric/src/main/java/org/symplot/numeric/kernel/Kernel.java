package org.symplot.numeric.kernel;

import java.util.List;

/**
 * One or more expressions in real variables, compiled for numerical evaluation. Symplot alone
 * implements it. A kernel is immutable and thread-safe.
 *
 * <p>{@link #at}, {@link #apply} and {@link #real} give NaN where the value is undefined or not
 * real, and an infinity on overflow or at a pole. {@link #complex} gives principal values. Every
 * method throws {@link org.symplot.numeric.InputException} if the points do not match {@link
 * #inputs}. A long evaluation whose thread is interrupted ends with a {@link
 * java.util.concurrent.CancellationException} and leaves the thread's interrupt status set.
 */
public interface Kernel {
  /** The names of the variables, in the order in which their values are passed. */
  List<String> inputs();

  /** The number of expressions. */
  int outputCount();

  /** The first output at one point. It is cheap enough to call in a loop. */
  double at(double... point);

  /** The first output on {@link Points#columns columns} of values. */
  double[] apply(double[]... columns);

  /** Every output at every point, as {@code result[output][point]}. */
  double[][] real(Points points);

  /**
   * Overwrites {@code into[output][point]} with every output at every point. Each row of {@code
   * into} has the length {@code points.size()} and is an array of its own, not one of the points'.
   */
  void real(Points points, double[][] into);

  /** The principal values of every output. Where one is undefined, both its parts are NaN. */
  List<ComplexArray> complex(Points points);
}
