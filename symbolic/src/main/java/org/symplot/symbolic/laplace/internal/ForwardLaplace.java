package org.symplot.symbolic.laplace.internal;

import java.util.Optional;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** The transform in s of a signal in t. */
public final class ForwardLaplace {
  private ForwardLaplace() {}

  /** The transform, if one is known. */
  public static Optional<Term> of(Term signal) {
    Term v = new Sym("s");
    return signal instanceof Num
        ? Optional.of(Terms.times(signal, Terms.reciprocal(v)))
        : Optional.empty();
  }
}
