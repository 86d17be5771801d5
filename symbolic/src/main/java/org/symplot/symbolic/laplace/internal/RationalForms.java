package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.N;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Derived;
import org.symplot.symbolic.laplace.internal.exact.ExactFractions;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Seeds;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * Finds and checks the formulas of a rational function: exact ones where there are any, and else
 * with decimals.
 */
public final class RationalForms {
  /** Beyond this order, roots and constants in the coefficients give decimals. */
  private static final int MAX_EXACT_ORDER = 40;

  private final Form form;
  private final Sym variable;

  RationalForms(Form form, Sym variable) {
    this.form = form;
    this.variable = variable;
  }

  /** The partial fractions of a ratio of polynomials in the variable. */
  public static Derived partialFractions(Term given, Sym variable) {
    Term function = Names.withConstants(given, List.of(variable.name()));
    if (!Parts.isRational(function, variable)) {
      throw new InputException(
          "Partial fractions need a ratio of polynomials in "
              + variable.name()
              + ", which "
              + Parts.quote(function)
              + " is not. Take delays and other factors out first.");
    }
    return TimeLimit.on(
        "Finding the partial fractions",
        () -> {
          Term formula = new RationalForms(Form.FRACTIONS, variable).of(function);
          Conditions conditions = new Conditions();
          conditions.excludePoles(formula, variable);
          return new Derived(formula, conditions.toList(), List.of());
        });
  }

  Term of(Term function) {
    if (!Seeds.parameters(function, variable).isEmpty()) {
      return exact(function)
          .orElseThrow(
              () ->
                  new InputException(
                      "No formula with parameters passed its check; two poles may be equal in a"
                          + " way that the algebra does not see. Give the parameters values."));
    }
    if (!ComplexParts.isComplex(function)) {
      return of(function, closedForm(function));
    }
    ComplexParts parts = ComplexParts.of(function);
    return attempt(function)
        .orElseGet(() -> Terms.plus(of(parts.re()), Tidy.product(Const.I, of(parts.im()))));
  }

  /** For a real function without parameters, whose fractions in decimals are at hand. */
  Term of(Term function, ClosedForm fractions) {
    if (form == Form.TIME && fractions.isExact()) {
      return fractions.toTerm();
    }
    Optional<Term> exact =
        fractions.mayBeExact(MAX_EXACT_ORDER) ? attempt(function) : Optional.empty();
    return exact.orElseGet(
        () -> form == Form.TIME ? fractions.toTerm() : decimal(function, fractions));
  }

  ClosedForm closedForm(Term function) {
    RationalFunction read = RationalReader.read(function, variable);
    return new ClosedForm(
        form == Form.SEQUENCE ? read.times(RationalFunction.VARIABLE.pow(-1)) : read);
  }

  private Term decimal(Term function, ClosedForm fractions) {
    // The digits that cancel are not known beforehand, and the check finds them.
    for (int digits = 15; digits < Scalar.PRECISION.getPrecision(); digits += digits / 3) {
      Term formula = form.write(fractions.inDecimals(digits), variable);
      if (FormulaCheck.holds(form, function, variable, formula)) {
        return formula;
      }
    }
    throw new InputException(
        "The terms of the formula cancel in more than 80 digits, because poles nearly coincide."
            + " Make them equal.");
  }

  private Optional<Term> attempt(Term function) {
    try {
      return exact(function);
    } catch (InputException notExact) {
      return Optional.empty();
    }
  }

  private Optional<Term> exact(Term function) {
    Term expanded = form == Form.SEQUENCE ? Terms.divide(function, variable) : function;
    Term formula = form.write(ExactFractions.of(expanded, variable), variable);
    Conditions conditions = new Conditions();
    conditions.excludePoles(formula, form == Form.TIME ? T : form == Form.SEQUENCE ? N : variable);
    conditions.excludePoles(function, variable);
    List<Map<String, Term>> seeds =
        Seeds.of(Seeds.parameters(function, variable), conditions.toList());
    for (Map<String, Term> values : seeds) {
      Term given = Names.substitute(function, values);
      if (!FormulaCheck.holds(form, given, variable, Names.substitute(formula, values))) {
        return Optional.empty();
      }
    }
    return seeds.isEmpty() ? Optional.empty() : Optional.of(formula);
  }
}
