package org.symplot.symbolic.locus.internal;

import org.apache.commons.numbers.complex.Complex;

/** Polynomials that depend on one real parameter. Thread-safe. */
interface Family {
  /** Two values of the parameter that agree to this share of their size are not split further. */
  double FINEST = 1e-14;

  /**
   * The roots at one value, as many as the highest degree. Those that a lower degree lacks are
   * infinite.
   *
   * @param guesses as many starting points, in any order; the nearer, the faster
   */
  Slice solve(double parameter, Complex[] guesses);

  /** Where to split the interval between two values, or NaN if it is too narrow. */
  double between(double from, double to);

  /** Whether a coefficient jumps between two values that are too close to split. */
  boolean jumps(double from, double to);
}
