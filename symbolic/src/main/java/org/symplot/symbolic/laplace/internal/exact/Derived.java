package org.symplot.symbolic.laplace.internal.exact;

import java.util.List;
import org.symplot.symbolic.internal.tree.Term;

/**
 * A formula and what goes with it.
 *
 * @param conditions the comparisons that must hold for it to be right
 */
public record Derived(Term formula, List<Term> conditions, List<String> warnings) {}
