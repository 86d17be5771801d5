package org.symplot.series;

/** What can be marked on a step response; see {@link ResponseSeries#annotate}. */
public enum StepFeature {
  /** The two ends of the rise, and the time between them. */
  RISE,
  /** The greatest value, with its time and the overshoot. */
  PEAK,
  /** The final value, the band about it, and the time from which the response stays in that. */
  SETTLING
}
