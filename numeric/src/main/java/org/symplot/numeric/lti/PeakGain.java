package org.symplot.numeric.lti;

/**
 * The H-infinity norm: the largest singular value of the frequency response.
 *
 * @param gain the norm, which is infinite for a system that is not stable
 * @param frequency where it is reached, in rad/s: infinite if it is only approached, and NaN for a
 *     system that is not stable
 */
public record PeakGain(double gain, double frequency) {}
