package org.symplot.symbolic.lti;

import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.analysis.internal.Root;

/**
 * How one pole rings and decays. A pole z counts as s = log(z)/dt.
 *
 * @param pole the pole, in s or z
 * @param ratio the damping ratio −Re s/|s|; 0 for s = 0
 * @param naturalFrequency |s|, in rad/s
 * @param timeConstant −1/Re s: infinite on the boundary, and negative for a mode that grows
 */
public record Damping(Complex pole, double ratio, double naturalFrequency, double timeConstant) {
  static Damping of(Root pole, TimeBase timeBase) {
    if (timeBase.isDiscrete() && pole.value().isZero()) {
      return new Damping(Complex.ZERO, 1, Double.POSITIVE_INFINITY, 0);
    }
    Complex s =
        timeBase.isDiscrete()
            ? pole.logarithm().divide(timeBase.samplingTime().orElse(1))
            : pole.toComplex();
    return pole.side() == 0
        ? new Damping(pole.toComplex(), 0, s.abs(), Double.POSITIVE_INFINITY)
        : new Damping(pole.toComplex(), -s.getReal() / s.abs(), s.abs(), -1 / s.getReal());
  }
}
