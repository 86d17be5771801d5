package org.symplot.symbolic.lti;

/**
 * A peak or a notch that a pole or a zero can put into a frequency response.
 *
 * @param frequency where it is centred, in rad/s; 0 for a real root
 * @param width the root's distance from the stability boundary, in rad/s; 0 where the gain is
 *     infinite or zero
 */
public record Resonance(double frequency, double width) {}
