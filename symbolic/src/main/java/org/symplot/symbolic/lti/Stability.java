package org.symplot.symbolic.lti;

/** Where a system's poles lie with respect to the imaginary axis, or the unit circle. */
public enum Stability {
  /** Every mode decays. */
  STABLE,
  /** No mode grows, but some last: there are simple poles on the boundary. */
  MARGINAL,
  /** A mode grows: a pole lies beyond the boundary, or is repeated on it. */
  UNSTABLE
}
