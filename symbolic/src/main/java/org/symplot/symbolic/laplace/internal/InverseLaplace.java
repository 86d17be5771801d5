package org.symplot.symbolic.laplace.internal;

import java.util.List;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;

/** The function of t that has a given transform in s. Thread-safe. */
public final class InverseLaplace {
  private final ClosedForm form;

  private InverseLaplace(ClosedForm form) {
    this.form = form;
  }

  /**
   * Inverts a transform, or refuses it with an InputException.
   *
   * @param horizon the last time that matters to a loop with a delay; infinite if there is none
   */
  public static InverseLaplace of(Term transform, double horizon) {
    Term term = Names.withConstants(transform, List.of());
    return new InverseLaplace(new ClosedForm(RationalReader.read(term, new Sym("s"))));
  }

  /** The formula in t, for t ≥ 0. */
  public Term toTerm() {
    return form.toTerm();
  }

  /** The values without Dirac terms: zero before t = 0, and at a jump the limit from the right. */
  public double[] at(double[] times) {
    return form.at(times);
  }
}
