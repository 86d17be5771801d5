package org.symplot.series;

import java.util.List;
import java.util.Optional;
import org.symplot.mark.Label;

/** A real function to sample: a formula or a Java lambda. */
sealed interface Source permits FormulaSource, LambdaSource {
  /** The values on a grid, with one axis for each input and the last axis fastest. NaN is a gap. */
  double[] values(double[]... axes);

  /** Its name in legends and on axes. */
  Label label();

  /** Whether a point takes so long that few should be sampled. */
  boolean isSlow();

  /** What a plot cannot show, wherever it is sampled. */
  List<String> warnings();

  /**
   * Why there is a gap at a point, and what to do about it.
   *
   * @param where the extent of the gaps, to end a sentence: "for x from -1 to 0"
   */
  String explainGap(double[] point, String where);

  /** A warning if the value at a point is off by more than the tolerance through rounding. */
  Optional<String> checkRounding(double[] point, double tolerance);
}
