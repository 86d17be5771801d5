package org.symplot;

import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.ControlAxes;
import org.symplot.series.DampingGrid;
import org.symplot.series.PoleZeroSeries;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points for pole-zero maps and their grids. */
abstract class PoleEntries extends NyquistEntries {
  PoleEntries() {}

  /** A system's poles and zeros. */
  public static PoleZeroSeries poleZeroMap(TransferFunction system) {
    return PoleZeroSeries.of(system);
  }

  /** A system's poles and zeros, from its text. */
  public static PoleZeroSeries poleZeroMap(String system) {
    return poleZeroMap(tf(system));
  }

  /** Lines of constant damping ratio and natural frequency in the s plane. */
  public static DampingGrid sGrid() {
    return DampingGrid.of(TimeBase.CONTINUOUS);
  }

  /** The same in the z plane, with time counted in samples. */
  public static DampingGrid zGrid() {
    return DampingGrid.of(TimeBase.DISCRETE);
  }

  /** The same in the z plane, for a sampling time in seconds. */
  public static DampingGrid zGrid(double samplingTime) {
    return DampingGrid.of(TimeBase.sampled(samplingTime));
  }

  /** The real and the imaginary axis. */
  public static ControlAxes controlAxes() {
    return ControlAxes.of();
  }
}
