package org.symplot.symbolic.laplace.internal;

import java.util.List;
import java.util.Set;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.exact.Seeds;

/** What the inverse transforms refuse alike. */
final class Refusals {
  private Refusals() {}

  /** For a transform with parameters, or else with complex coefficients. */
  static InputException noValues(Term transform, Sym variable) {
    Set<String> parameters = Seeds.parameters(transform, variable);
    return parameters.isEmpty()
        ? new InputException(
            "The transform has complex coefficients, so its inverse has no real values. Evaluate"
                + " its formula, or give i, j or I a value if it is a parameter.")
        : Spelling.noValue(parameters, List.of());
  }
}
