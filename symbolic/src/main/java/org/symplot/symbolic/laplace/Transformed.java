package org.symplot.symbolic.laplace;

import java.util.List;
import java.util.stream.Collectors;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.laplace.internal.exact.Derived;

/**
 * A forward transform, or partial fractions.
 *
 * @param formula the result
 * @param conditions comparisons such as {@code T > 0}, all of which must hold for it to be right
 * @param warnings each a cause and its fix
 */
public record Transformed(Expr formula, List<Expr> conditions, List<String> warnings) {
  /** Copies the lists. */
  public Transformed {
    conditions = List.copyOf(conditions);
    warnings = List.copyOf(warnings);
  }

  static Transformed of(Derived derived) {
    return new Transformed(
        Trees.expr(derived.formula()),
        derived.conditions().stream().map(Trees::expr).toList(),
        derived.warnings());
  }

  /** The formula and its conditions, as in {@code exp(-T*s)/s for T > 0}. */
  @Override
  public String toString() {
    return conditions.isEmpty()
        ? formula.toString()
        : conditions.stream()
            .map(Expr::toString)
            .collect(Collectors.joining(", ", formula + " for ", ""));
  }
}
