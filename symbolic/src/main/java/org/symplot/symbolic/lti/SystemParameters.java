package org.symplot.symbolic.lti;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.SystemReader;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Term;

/** The ways of giving values to the parameters of a {@link TransferFunction}. */
abstract class SystemParameters {
  SystemParameters() {}

  /** The system that all these methods belong to. */
  abstract TransferFunction self();

  /**
   * The system with a number for one parameter.
   *
   * @throws InputException if it has no such parameter, as when that has had a value already
   */
  public TransferFunction with(String name, double value) {
    return substitute(name, Expr.number(value));
  }

  /**
   * The system with numbers for several parameters. A name that it does not have is passed over, so
   * that one set of values can serve several systems.
   */
  public TransferFunction with(Map<String, Double> values) {
    Map<String, Expr> own = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (self().names().contains(name)) {
            own.put(name, Expr.number(value));
          }
        });
    return substitute(own);
  }

  /** As {@link #substitute(String, Expr)}, from text such as {@code "2 zeta wn"}. */
  public TransferFunction substitute(String name, String formula) {
    return substitute(name, Expr.parse(formula));
  }

  /**
   * The system with a formula in place of one parameter.
   *
   * @throws InputException if it has no such parameter
   */
  public TransferFunction substitute(String name, Expr formula) {
    TransferFunction changed = substitute(Map.of(name, formula));
    if (!self().names().contains(name)) {
      List<String> open = self().parameters();
      throw new InputException(
          ("The system has no parameter " + name + ". ")
              + (open.isEmpty()
                  ? "Give the value to the system in which it is still open."
                  : "Use one of " + String.join(", ", open) + "."));
    }
    return changed;
  }

  /**
   * The system with formulas in place of several parameters, all at once. A name that it does not
   * have is passed over.
   */
  public TransferFunction substitute(Map<String, Expr> formulas) {
    TransferFunction system = self();
    TimeBase timeBase = system.timeBase();
    if (formulas.containsKey(timeBase.variable())) {
      throw new InputException(
          timeBase.variable() + " is the system's variable, not a parameter. Give it no value.");
    }
    if (Collections.disjoint(formulas.keySet(), system.names())) {
      return system;
    }
    Map<String, Term> terms = new HashMap<>();
    formulas.forEach((name, formula) -> terms.put(name, Trees.term(formula)));
    UnaryOperator<Term> change = term -> SystemReader.requireFormula(Names.substitute(term, terms));
    return system
        .realization()
        .map(
            states ->
                new SymbolicStateSpace(states.terms().map(change), timeBase).transferFunction())
        .orElseGet(
            () -> new TransferFunction(system.entries().map(change), timeBase, null).checked());
  }
}
