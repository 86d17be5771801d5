package org.symplot.symbolic.laplace.internal.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Values for the parameters of a formula, at which to check it. They are the same every time. */
public final class Seeds {
  private static final int KINDS = 3;
  private static final int ATTEMPTS = 60;

  private Seeds() {}

  /**
   * Sets of values that meet the conditions: small ones, large ones, and ones of either sign. There
   * is one empty set if there are no names, and none if the conditions were never met.
   */
  public static List<Map<String, Term>> of(Collection<String> names, List<Term> conditions) {
    if (names.isEmpty()) {
      return List.of(Map.of());
    }
    List<Map<String, Term>> sets = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int kind = 0; kind < KINDS; kind++) {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        Map<String, Term> values = new HashMap<>();
        for (String name : names) {
          // Later attempts range further, for conditions such as a > 100.
          long reach = 1L << (attempt / 4);
          long size = kind == 0 ? random.nextLong(200, 900) : random.nextLong(1100, 2900 * reach);
          boolean negative = kind == 2 && (attempt == 0 || random.nextBoolean());
          values.put(name, Num.of(negative ? -size : size, 1009));
        }
        if (conditions.stream().allMatch(condition -> holds(condition, values))) {
          sets.add(values);
          break;
        }
      }
    }
    return sets;
  }

  /** The names in a term other than its variable. */
  public static Set<String> parameters(Term term, Sym variable) {
    Set<String> names = Names.free(term);
    names.remove(variable.name());
    return names;
  }

  private static boolean holds(Term condition, Map<String, Term> values) {
    Call test = (Call) Names.substitute(condition, values);
    if (!Names.free(test).isEmpty()) {
      return true;
    }
    Term gap = Terms.minus(test.arg(0), test.arg(1));
    return test.is(Fn.NOT_EQUAL)
        ? Signs.size(gap) > 0
        : Signs.of(gap) == (test.is(Fn.GREATER) ? 1 : -1);
  }
}
