package org.symplot.symbolic.lti;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.Expr;

/**
 * The Routh table of a characteristic polynomial. One in z is first mapped by z = (1 + w)/(1 − w).
 */
public final class RouthTable {

  private final List<List<Expr>> rows;
  private final List<Expr> conditions;

  RouthTable(List<List<Expr>> rows, List<Expr> conditions) {
    this.rows = rows.stream().map(List::copyOf).toList();
    this.conditions = List.copyOf(conditions);
  }

  /**
   * The rows, from the highest power down. They end early with a row that starts with zero, and
   * then no value of the parameters gives stability.
   */
  public List<List<Expr>> rows() {
    return rows;
  }

  /**
   * Polynomials that are all positive exactly where the system is stable, as long as the degree
   * does not drop. Those that are positive numbers are left out.
   */
  public List<Expr> conditions() {
    return conditions;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouthTable that
        && rows.equals(that.rows)
        && conditions.equals(that.conditions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows, conditions);
  }

  /** A line for each row, and one with the conditions. */
  @Override
  public String toString() {
    return rows.stream().map(row -> row + "\n").collect(Collectors.joining())
        + (conditions.isEmpty()
            ? "always stable"
            : conditions.stream()
                .map(side -> side + " > 0")
                .collect(Collectors.joining(" and ", "stable if ", "")));
  }
}
