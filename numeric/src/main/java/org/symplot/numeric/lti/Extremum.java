package org.symplot.numeric.lti;

/**
 * The largest or least value of something along frequency.
 *
 * @param value the value
 * @param frequency the lowest frequency that has it, in rad/s; infinite if it is only approached,
 *     and NaN if it belongs to no frequency
 */
public record Extremum(double value, double frequency) {}
