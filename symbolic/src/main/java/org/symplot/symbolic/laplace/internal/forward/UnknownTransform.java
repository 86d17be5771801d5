package org.symplot.symbolic.laplace.internal.forward;

import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.exact.Parts;

/** A signal has a part whose transform is not known, or does not exist. */
public final class UnknownTransform extends InputException {
  private static final long serialVersionUID = 1L;

  UnknownTransform(Term part) {
    super(
        "No transform is known for "
            + Parts.quote(part)
            + ". Write the signal with powers, exponentials, sines, steps and impulses, or work"
            + " with its samples.");
  }
}
