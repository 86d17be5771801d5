package org.symplot.symbolic.analysis.internal;

/**
 * A step response as its deviation from the final value, in units of that value: it starts at −1
 * unless there is feedthrough, and tends to 0. If the final value is zero the unit is another.
 */
public interface Trace {
  /** A deviation and its time, which is infinite for the limit. */
  record Extreme(double time, double deviation) {}

  double finalValue();

  /** The output that a deviation of 1 stands for. */
  double unit();

  /** The first time at which the deviation reaches a level from below, or infinity. */
  double firstAt(double level);

  /** The time from which the deviation stays within ±band. */
  double settlesWithin(double band);

  /** The earliest point where sign × deviation is largest. */
  Extreme extreme(int sign);
}
