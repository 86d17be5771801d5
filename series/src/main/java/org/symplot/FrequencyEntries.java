package org.symplot;

import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.series.BodeSeries;
import org.symplot.series.SingularValueSeries;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points for plots against frequency. */
abstract class FrequencyEntries extends ResponseEntries {
  FrequencyEntries() {}

  /** The magnitude and phase of a system, given as text, against frequency. */
  public static BodeSeries bode(String system) {
    return bode(tf(system));
  }

  /** The magnitude and phase of a system against frequency. */
  public static BodeSeries bode(TransferFunction system) {
    return BodeSeries.of(system);
  }

  /** The magnitude and phase of measured data against frequency. */
  public static BodeSeries bode(FrequencyResponseData data) {
    return BodeSeries.of(data);
  }

  /** The singular values of a system, given as text, against frequency. */
  public static SingularValueSeries singularValues(String system) {
    return singularValues(tf(system));
  }

  /** The singular values of a system against frequency. */
  public static SingularValueSeries singularValues(TransferFunction system) {
    return SingularValueSeries.of(system);
  }

  /** The singular values of measured data against frequency. */
  public static SingularValueSeries singularValues(FrequencyResponseData data) {
    return SingularValueSeries.of(data);
  }
}
