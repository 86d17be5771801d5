package org.symplot.symbolic.laplace.internal;

import java.util.Optional;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** The transform in z of a signal in n. */
public final class ForwardZ {
  private ForwardZ() {}

  /** The transform, if one is known. */
  public static Optional<Term> of(Term signal) {
    Term v = new Sym("z");
    return signal instanceof Num
        ? Optional.of(Terms.times(signal, Terms.divide(v, Terms.minus(v, Num.ONE))))
        : Optional.empty();
  }
}
