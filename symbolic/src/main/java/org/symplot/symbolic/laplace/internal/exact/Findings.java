package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Term;

/**
 * What turns up on the way to a formula and its check needs: the conditions on the parameters, and
 * the rates that set its time scale. Not thread-safe.
 */
public final class Findings {
  private final Conditions conditions;
  private final List<Term> rates = new ArrayList<>();

  public Findings(Conditions conditions) {
    this.conditions = conditions;
  }

  public Conditions conditions() {
    return conditions;
  }

  public void addRate(Term rate) {
    rates.add(rate);
  }

  public void addRate(Ratio rate) {
    addRate(rate.toTerm());
  }

  /** The largest modulus of a rate at given values, or 1 if all are 0. */
  public double fastest(Map<String, Term> values) {
    double fastest =
        rates.stream().mapToDouble(r -> Signs.size(Names.substitute(r, values))).max().orElse(0);
    return fastest > 0 ? fastest : 1;
  }

  /** Whether a test passes at seeded values of the parameters that meet the conditions. */
  public boolean holds(Set<String> parameters, Predicate<Map<String, Term>> test) {
    List<Map<String, Term>> seeds = Seeds.of(parameters, conditions.toList());
    return !seeds.isEmpty() && seeds.stream().allMatch(test);
  }
}
