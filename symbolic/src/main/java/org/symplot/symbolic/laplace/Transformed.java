package org.symplot.symbolic.laplace;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.laplace.internal.exact.Derived;

/** A forward transform, or partial fractions. */
public final class Transformed {

  private final Expr formula;
  private final List<Expr> conditions;
  private final List<String> warnings;

  Transformed(Expr formula, List<Expr> conditions, List<String> warnings) {
    this.formula = formula;
    this.conditions = List.copyOf(conditions);
    this.warnings = List.copyOf(warnings);
  }

  /** The transform, or the sum of fractions. */
  public Expr formula() {
    return formula;
  }

  /** Comparisons such as {@code T > 0}, all of which must hold for it to be right. */
  public List<Expr> conditions() {
    return conditions;
  }

  /** What to beware of, each with its cause and remedy. */
  public List<String> warnings() {
    return warnings;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transformed that
        && formula.equals(that.formula)
        && conditions.equals(that.conditions)
        && warnings.equals(that.warnings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(formula, conditions, warnings);
  }
}
