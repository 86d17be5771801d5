package org.symplot.symbolic.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.complex.Complex;

/** The frequency response of a system with one input and one output. */
public sealed interface Curve permits RationalCurve, DelayedCurve {
  /** The limit towards s = 0 or z = 1 along the real axis from above. */
  Complex dcGain();

  /** Where the magnitude is 1, ascending. */
  List<Point> gainCrossovers();

  /** Where the value is real and negative, ascending; of infinitely many, enough for the worst. */
  List<Point> phaseCrossovers();

  /** The largest magnitude, at the lowest frequency that has it. */
  Point peak();

  /** The magnitude that is reached again and again, or approached, as the frequency grows. */
  double highFrequencyGain();

  /** 1/(1 + L), unless 1 + L is zero everywhere. */
  Optional<Curve> sensitivity();

  /** The frequency nearest 0 where the magnitude is this share of a finite DC gain, or infinity. */
  double firstAt(double share);

  /** The energy of the impulse response of a stable system. */
  double energy();

  /** The clockwise turns about −1, or nothing if the curve passes through it. */
  OptionalInt encirclements();
}
