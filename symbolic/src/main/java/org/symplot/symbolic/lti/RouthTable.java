package org.symplot.symbolic.lti;

import java.util.List;
import org.symplot.symbolic.Expr;

/**
 * The Routh table of a characteristic polynomial. One in z is first mapped by z = (1 + w)/(1 − w).
 *
 * @param rows the rows, from the highest power down. They end early with a row that starts with
 *     zero, and then no value of the parameters gives stability
 * @param conditions polynomials that are all positive exactly where the system is stable, as long
 *     as the degree does not drop. Those that are positive numbers are left out
 */
public record RouthTable(List<List<Expr>> rows, List<Expr> conditions) {
  /** Keeps copies of the lists. */
  public RouthTable {
    rows = rows.stream().map(List::copyOf).toList();
    conditions = List.copyOf(conditions);
  }
}
