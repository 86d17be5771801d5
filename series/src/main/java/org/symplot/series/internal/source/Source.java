package org.symplot.series.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@link Definition} whose parameters have values: real functions of real variables, ready to be
 * sampled. Values come as {@code [output][point]}, and one that is not finite is a gap.
 */
public sealed interface Source permits FormulaSource, OpaqueSource {
  /** The names of the variables. */
  List<String> variables();

  /** The number of functions. */
  int outputs();

  /** The values at points, given as one column for each variable. */
  double[][] at(double[]... columns);

  /** The values on a grid, with one axis for each variable and the first axis fastest. */
  double[][] grid(double[]... axes);

  /**
   * The outputs at points, followed by the outputs with each variable in turn taken from {@code
   * moved}. It may write into {@code spare}, which has the shape of the result.
   */
  default double[][] around(double[][] spare, double[][] columns, double[][] moved) {
    List<double[]> all = new ArrayList<>(List.of(at(columns)));
    for (int variable = 0; variable < columns.length; variable++) {
      double[][] beside = columns.clone();
      beside[variable] = moved[variable];
      all.addAll(List.of(at(beside)));
    }
    return all.toArray(double[][]::new);
  }

  /** Like {@link #grid}. It may write into {@code spare}, which has the shape of the result. */
  default double[][] gridInto(double[][] spare, double[]... axes) {
    return grid(axes);
  }

  /** A new interval evaluator for one thread, if the functions are formulas. */
  Optional<Boxes> intervals();

  /** Whether several threads may ask for values at once, which a lambda is never asked. */
  boolean isThreadSafe();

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

  /** A warning if a value at a point is off by more than the tolerance through rounding. */
  Optional<String> checkRounding(double[] point, double tolerance);
}
