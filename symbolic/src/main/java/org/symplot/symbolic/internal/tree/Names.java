package org.symplot.symbolic.internal.tree;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds and replaces the names in a term. The names e, E, i, j and I stay names in the tree, so
 * that they can still be given a value; {@link #withConstants} gives the rest their usual meaning.
 */
public final class Names {
  private static final Map<String, Term> CONSTANTS =
      Map.of("e", Terms.E, "E", Terms.E, "i", Const.I, "j", Const.I, "I", Const.I);

  private Names() {}

  /** Whether a name means a constant unless it is given a value. */
  public static boolean defaultsToConstant(String name) {
    return CONSTANTS.containsKey(name);
  }

  /** Every name outside the indices of sums and products, in order of appearance. */
  public static Set<String> free(Term term) {
    Set<String> found = new LinkedHashSet<>();
    collect(term, Set.of(), found);
    return found;
  }

  /** The free names that need a value. */
  public static Set<String> variables(Term term) {
    Set<String> found = free(term);
    found.removeAll(CONSTANTS.keySet());
    return found;
  }

  /** Whether the term or any part of it passes the test. */
  public static boolean contains(Term term, Predicate<Term> test) {
    if (test.test(term)) {
      return true;
    }
    if (term instanceof Call call) {
      for (Term arg : call.args()) {
        if (contains(arg, test)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Turns e, E, i, j and I into constants, except those that are to be variables. */
  public static Term withConstants(Term term, Collection<String> variables) {
    Map<String, Term> constants = new HashMap<>(CONSTANTS);
    constants.keySet().removeAll(variables);
    return substitute(term, constants);
  }

  /** Replaces free names, all at once. An index is renamed where it would capture a new name. */
  public static Term substitute(Term term, Map<String, Term> values) {
    if (term instanceof Sym sym) {
      return values.getOrDefault(sym.name(), term);
    }
    if (!(term instanceof Call call) || values.isEmpty()) {
      return term;
    }
    if (!call.bindsIndex()) {
      return call.map(arg -> substitute(arg, values));
    }
    String index = index(call);
    Set<String> taken = new HashSet<>();
    for (String name : free(call.arg(0))) {
      if (!name.equals(index)) {
        taken.addAll(free(values.getOrDefault(name, new Sym(name))));
      }
    }
    String renamed = index;
    for (int suffix = 1; taken.contains(renamed); suffix++) {
      renamed = index + "_" + suffix;
    }
    Map<String, Term> inside = new HashMap<>(values);
    inside.put(index, new Sym(renamed));
    return Terms.call(
        call.head(),
        List.of(
            substitute(call.arg(0), inside),
            new Sym(renamed),
            substitute(call.arg(2), values),
            substitute(call.arg(3), values)));
  }

  /** The name of the index of a sum or product. */
  public static String index(Call loop) {
    return ((Sym) loop.arg(1)).name();
  }

  private static void collect(Term term, Set<String> bound, Set<String> found) {
    if (term instanceof Sym sym && !bound.contains(sym.name())) {
      found.add(sym.name());
    } else if (term instanceof Call call && call.bindsIndex()) {
      Set<String> inside = new HashSet<>(bound);
      inside.add(index(call));
      collect(call.arg(0), inside, found);
      collect(call.arg(2), bound, found);
      collect(call.arg(3), bound, found);
    } else if (term instanceof Call call) {
      for (Term arg : call.args()) {
        collect(arg, bound, found);
      }
    }
  }
}
