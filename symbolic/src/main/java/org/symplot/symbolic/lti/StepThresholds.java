package org.symplot.symbolic.lti;

import org.symplot.numeric.InputException;

/**
 * The levels that define the rise and settling times, as shares of the final value.
 *
 * @param riseFrom where the rise starts, from 0
 * @param riseTo where it ends, up to 1
 * @param settlingBand the half-width of the band about the final value, from 1e-9 and below 1
 */
public record StepThresholds(double riseFrom, double riseTo, double settlingBand) {
  /** A rise from 10% to 90%, and a band of 2%. */
  public static final StepThresholds DEFAULT = new StepThresholds(0.1, 0.9, 0.02);

  /** Refuses levels outside their ranges. */
  public StepThresholds {
    if (!(riseFrom >= 0 && riseFrom < riseTo && riseTo <= 1)) {
      throw new InputException(
          "The rise runs from "
              + riseFrom
              + " to "
              + riseTo
              + ". Give ascending shares between 0 and 1, such as 0.1 and 0.9.");
    }
    if (!(settlingBand >= 1e-9 && settlingBand < 1)) {
      throw new InputException(
          "The settling band is "
              + settlingBand
              + ". Give a share from 1e-9 and below 1, such as 0.02.");
    }
  }

  /** The same thresholds with other levels for the rise. */
  public StepThresholds withRise(double from, double to) {
    return new StepThresholds(from, to, settlingBand);
  }

  /** The same thresholds with another band. */
  public StepThresholds withSettlingBand(double band) {
    return new StepThresholds(riseFrom, riseTo, band);
  }
}
