package org.symplot.symbolic.lti;

import java.util.OptionalDouble;

/**
 * The figures of a step response that has a final value. Times are in seconds from the step, and in
 * discrete time they are those of samples. What is measured against the final value is missing if
 * that is zero.
 *
 * @param finalValue the limit of the response
 * @param riseStart when it first reaches the lower threshold
 * @param riseTime from first reaching the lower threshold to first reaching the upper
 * @param settlingTime from when the response stays in the band; if the final value is zero, the
 *     band is a share of the peak
 * @param overshoot how far it passes the final value, in percent of that
 * @param undershoot how far it goes the wrong way from zero, in percent of the final value
 * @param peak the largest absolute value
 * @param peakTime when that is first reached; infinite if it is only approached
 */
public record StepMetrics(
    double finalValue,
    OptionalDouble riseStart,
    OptionalDouble riseTime,
    double settlingTime,
    OptionalDouble overshoot,
    OptionalDouble undershoot,
    double peak,
    double peakTime) {}
