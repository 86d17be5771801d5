package org.symplot.symbolic.laplace.internal.exact;

import org.symplot.numeric.InputException;

/** A denominator does not split into linear and quadratic factors that can be written exactly. */
public final class NoExactForm extends InputException {
  private static final long serialVersionUID = 1L;

  NoExactForm() {
    super(
        "The denominator has a factor of degree 3 or more that does not split, so its roots have no"
            + " usable formula. Give the parameters values.");
  }
}
