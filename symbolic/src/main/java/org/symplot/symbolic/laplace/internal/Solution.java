package org.symplot.symbolic.laplace.internal;

import java.util.List;
import org.symplot.symbolic.internal.tree.Term;

/** An inverse transform. */
public interface Solution {
  /** The formula. */
  Term toTerm();

  /** The comparisons that must hold for the formula to be right. */
  List<Term> conditions();

  List<String> warnings();

  /**
   * The values, with as many digits as the terms of the formula cancel.
   *
   * @throws InputException if there are parameters or complex coefficients
   */
  double[] at(double[] points);
}
