package org.symplot.symbolic.lti;

import java.util.List;
import org.symplot.numeric.internal.Numerals;

/** Times chosen to draw a response, and what they fail to show. Immutable. */
public final class SampleTimes {
  private final double[] times;
  private final List<String> warnings;

  SampleTimes(double[] times, List<String> warnings) {
    this.times = times;
    this.warnings = warnings;
  }

  /** Ascending, with both ends of the range. */
  public double[] times() {
    return times.clone();
  }

  /** An oscillation that is too fast for the samples, or an overflow. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return Numerals.list(times);
  }
}
