package org.symplot;

import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.series.MagnitudeCircles;
import org.symplot.series.NicholsGrid;
import org.symplot.series.NicholsSeries;
import org.symplot.series.NyquistSeries;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points for Nyquist plots and Nichols charts. */
abstract class NyquistEntries extends FrequencyEntries {
  NyquistEntries() {}

  /** The Nyquist plot of an open loop, given as text. */
  public static NyquistSeries nyquist(String loop) {
    return nyquist(tf(loop));
  }

  /** The Nyquist plot of an open loop. */
  public static NyquistSeries nyquist(TransferFunction loop) {
    return NyquistSeries.of(loop);
  }

  /** The Nyquist plot of measured data. */
  public static NyquistSeries nyquist(FrequencyResponseData loop) {
    return NyquistSeries.of(loop);
  }

  /** The Nichols chart of an open loop, given as text. */
  public static NicholsSeries nichols(String loop) {
    return nichols(tf(loop));
  }

  /** The Nichols chart of an open loop. */
  public static NicholsSeries nichols(TransferFunction loop) {
    return NicholsSeries.of(loop);
  }

  /** The Nichols chart of measured data. */
  public static NicholsSeries nichols(FrequencyResponseData loop) {
    return NicholsSeries.of(loop);
  }

  /** The circles of a Nyquist plot on which the closed loop has one magnitude. */
  public static MagnitudeCircles mCircles() {
    return MagnitudeCircles.of();
  }

  /** The grid of a Nichols chart. */
  public static NicholsGrid nGrid() {
    return NicholsGrid.of();
  }
}
