package org.symplot.numeric.kernel.internal.interval;

/** A function of one complex argument and real parameters, with f(conj z) = conj f(z). */
public interface Analytic {
  /** Fills in a jet whose rectangle does not cross a cut, although it may touch one from above. */
  void expand(Jet jet);

  /** Whether there is a cut along the negative real axis, given the first parameter. */
  default boolean hasCut(double order) {
    return false;
  }
}
