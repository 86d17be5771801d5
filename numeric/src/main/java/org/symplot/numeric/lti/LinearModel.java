package org.symplot.numeric.lti;

import org.apache.commons.numbers.complex.Complex;

/** What all models in doubles share. Every one is immutable. Frequencies are in rad/s. */
public sealed interface LinearModel
    permits StateSpace, ZeroPoleGain, SecondOrderSections, FrequencyResponseData {
  /** How much of the unit circle a grid covers. */
  enum Circle {
    /** From zero up to the Nyquist frequency, which is left out. */
    HALF,
    /** From zero up to the sampling frequency, which is left out. */
    WHOLE
  }

  /** Continuous or discrete. */
  TimeBase timeBase();

  /** The number of inputs. */
  int inputs();

  /** The number of outputs. */
  int outputs();

  /**
   * The transfer matrix at a value of s or z, by output and input. At a pole an entry has an
   * infinite real part, and NaN as its imaginary part.
   */
  Complex[][] at(Complex point);

  /**
   * The values at s = iω or z = exp(iωT), in the order given. T is 1 if the sampling time is not
   * specified.
   */
  FrequencyResponseData frequencyResponse(double... frequencies);

  /** The response of a discrete system at evenly spaced points of the unit circle. */
  default FrequencyResponseData frequencyResponse(int points, Circle circle) {
    return frequencyResponse(Frequencies.onCircle(points, circle, timeBase()));
  }

  /** The model for LaTeX's math mode, with six significant digits. */
  String toLatex();
}
