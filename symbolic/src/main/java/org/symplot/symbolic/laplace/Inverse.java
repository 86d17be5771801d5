package org.symplot.symbolic.laplace;

import java.util.List;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.laplace.internal.InverseLaplace;
import org.symplot.symbolic.laplace.internal.Solution;

/** An inverse Laplace or z transform: its formula, and its values. Thread-safe. */
public final class Inverse {
  private final Solution solution;

  Inverse(Solution solution) {
    this.solution = solution;
  }

  /**
   * The formula in t or n, from 0 on. {@code dirac(t, k)} is the k-th derivative of the impulse.
   *
   * @throws org.symplot.numeric.InputException if a loop has too many echoes to write out; {@link
   *     #at} still answers
   */
  public Expr formula() {
    return Trees.expr(solution.toTerm());
  }

  /** Comparisons such as {@code tau != 0} or {@code t < 10}, all of which the formula needs. */
  public List<Expr> conditions() {
    return solution.conditions().stream().map(Trees::expr).toList();
  }

  /** What the formula and its values do not show alike: Dirac terms, and digits that cancel. */
  public List<String> warnings() {
    return solution.warnings();
  }

  /** The formula with its conditions, and only the warnings that concern the formula. */
  public Transformed written() {
    List<String> warnings =
        warnings().stream().filter(warning -> !warning.equals(InverseLaplace.IMPULSES)).toList();
    return new Transformed(formula(), conditions(), warnings);
  }

  /**
   * The values at times or sample numbers in any order, accurate also where the terms of the
   * formula cancel. They are zero before 0, the limit from the right at a jump, and leave out Dirac
   * terms.
   *
   * @throws org.symplot.numeric.InputException if there are parameters or complex coefficients
   */
  public double[] at(double... points) {
    return solution.at(points);
  }

  /** The formula and its conditions, as in {@code sin(w*t)/w for w != 0}. */
  @Override
  public String toString() {
    return written().toString();
  }
}
