package org.symplot;

import org.symplot.series.Range;
import org.symplot.series.RootLocusSeries;
import org.symplot.symbolic.lti.TransferFunction;

/** The entry points for root loci. */
abstract class LocusEntries extends PoleEntries {
  LocusEntries() {}

  /** The closed-loop poles of an open loop L, the roots of 1 + K L, as K grows from 0. */
  public static RootLocusSeries rootLocus(TransferFunction loop) {
    return RootLocusSeries.of(loop);
  }

  /** The root locus of an open loop, from its text. */
  public static RootLocusSeries rootLocus(String loop) {
    return rootLocus(tf(loop));
  }

  /**
   * The poles of a system, or the roots of a characteristic polynomial, as any of its parameters
   * runs through a range. No loop is closed.
   */
  public static RootLocusSeries rootLocus(TransferFunction system, Range parameter) {
    return RootLocusSeries.over(system, parameter);
  }

  /** The locus over a parameter, from the text of a system or a characteristic polynomial. */
  public static RootLocusSeries rootLocus(String system, Range parameter) {
    return rootLocus(tf(system), parameter);
  }
}
