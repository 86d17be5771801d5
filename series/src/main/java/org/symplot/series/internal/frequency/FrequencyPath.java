package org.symplot.series.internal.frequency;

import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Margins;

/** The frequency response from one input to one output, of a formula or of measured data. */
public sealed interface FrequencyPath permits ModelPath, MeasuredPath {
  /** What tells it from the other paths of its system; empty if it is the only one. */
  String name();

  /** The frequencies, in rad/s, over which it shows its character. */
  Limits naturalRange();

  /** The response at as many frequencies of a span as a chart needs. */
  Sweep sweep(Span span, Chart chart);

  /** The response at this many evenly spaced frequencies. Measured data keeps its own. */
  Sweep sweep(Span span, int count);

  /** The margins, with the path as an open loop. */
  Margins margins();

  /** The time before which nothing reaches the output, where that is known. */
  double delay();

  /** What a sweep is drawn on, which decides where it needs points. */
  enum Chart {
    /** Against the frequency, where the lag of a delay is a smooth curve. */
    BODE,
    /** The same with the phase wrapped, where every turn of a delay shows. */
    WRAPPED,
    /** Against itself, where every turn shows, and so does every approach to −1. */
    POLAR
  }
}
