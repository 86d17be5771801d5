package org.symplot.numeric.lti;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.statespace.Quadruple;

/** The checks on sampling times, and on times that must be whole samples. */
final class Samples {
  private Samples() {}

  /** Whether a time is whole samples, but for rounding. */
  static boolean isWhole(double time, double interval) {
    double samples = time / interval;
    return Math.abs(samples - Math.rint(samples)) <= 1e-12 * Math.abs(samples);
  }

  /** A delay as a number of samples. */
  static int ofDelay(double delay, double interval) {
    if (!isWhole(delay, interval)) {
      throw new InputException(
          "The delay "
              + delay
              + " is not a whole number of samples of "
              + interval
              + ". Use a sampling time that divides it, or discretise the continuous system with"
              + " a zero-order hold, or replace the delay with pade() first.");
    }
    long samples = Math.round(delay / interval);
    Quadruple.requireOrder(samples);
    return (int) samples;
  }

  static void requireDelay(double delay) {
    if (!(delay >= 0) || Double.isInfinite(delay)) {
      throw new InputException(
          "The delay is " + delay + ". Give a finite delay that is not negative.");
    }
  }

  /** The time base into which a continuous system goes. */
  static TimeBase target(TimeBase source, double samplingTime) {
    if (source.isDiscrete()) {
      throw new InputException(
          "The system is discrete already. To resample it, use toContinuous() first.");
    }
    return TimeBase.sampled(samplingTime);
  }

  /** The sampling time of a system that becomes continuous. */
  static double source(TimeBase source) {
    return source
        .samplingTime()
        .orElseThrow(
            () ->
                new InputException(
                    source.isDiscrete()
                        ? "The sampling time is not specified. Give the system one."
                        : "The system is continuous already. Use it as it is."));
  }

  /** Refuses a root that is exp(sT) of no root of a real system. */
  static void requireLogarithm(Complex root, String kind) {
    if (root.getImaginary() == 0 && root.getReal() <= 0) {
      throw new InputException(
          "The "
              + kind
              + " at z = "
              + Notation.TEXT.number(root.getReal())
              + " has no real logarithm, so no continuous system of this order gives it. Use"
              + " Tustin's method.");
    }
  }
}
