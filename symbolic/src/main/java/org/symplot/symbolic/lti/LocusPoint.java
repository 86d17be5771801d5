package org.symplot.symbolic.lti;

import org.apache.commons.numbers.complex.Complex;

/**
 * A point of a {@link RootLocus}.
 *
 * @param gain the gain, or the value of the parameter, that puts a closed-loop pole there
 * @param damping that pole, with its damping ratio and natural frequency
 * @param multiplicity how many branches are there at that gain
 */
public record LocusPoint(double gain, Damping damping, int multiplicity) {
  /** Where it is, in s or z. */
  public Complex position() {
    return damping.pole();
  }
}
