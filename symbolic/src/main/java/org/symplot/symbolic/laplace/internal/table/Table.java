package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Seeds;

/** Looks up the inverse Laplace transform of each summand of a transform, and checks the sum. */
public final class Table {
  private Table() {}

  /**
   * The formula in t for a transform without delays.
   *
   * @param rational inverts what is rational
   * @throws InputException if the table does not have it
   */
  public static Term invert(Term transform, UnaryOperator<Term> rational, Conditions conditions) {
    List<Product> summands = Product.summands(transform);
    boolean logarithms = summands.stream().anyMatch(LogPairs::isLogarithm);
    List<Term> plain = new ArrayList<>();
    List<Term> logarithmic = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (Product summand : summands) {
      Term term = summand.toTerm();
      if (LogPairs.isLogarithm(summand) || (logarithms && !Parts.varies(term, S))) {
        logarithmic.add(term);
      } else if (summand.irrational().isEmpty()) {
        plain.add(term);
      } else {
        terms.add(checked(term, conditions, findings -> lookUp(summand, findings)));
      }
    }
    if (logarithms) {
      Term sum = Terms.plus(logarithmic);
      terms.add(checked(sum, conditions, findings -> LogPairs.invert(sum, rational, findings)));
    }
    if (!plain.isEmpty()) {
      terms.add(0, rational.apply(Terms.plus(plain)));
    }
    return Terms.plus(terms);
  }

  private static Optional<Term> lookUp(Product summand, Findings findings) {
    return PowerPairs.invert(summand, findings)
        .or(() -> RootPairs.invert(summand, findings))
        .or(() -> BesselPairs.invert(summand, findings));
  }

  /** An entry that fails its check was matched on the wrong branch, as for sqrt(-s). */
  private static Term checked(
      Term transform, Conditions conditions, Function<Findings, Optional<Term>> entry) {
    Findings findings = new Findings(conditions);
    Term formula = entry.apply(findings).orElseThrow(() -> unknown(transform));
    conditions.excludePoles(formula, T);
    boolean holds =
        findings.holds(
            Seeds.parameters(transform, S),
            values ->
                InversionCheck.holds(
                    Names.substitute(transform, values),
                    Names.substitute(formula, values),
                    1 / findings.fastest(values)));
    if (!holds) {
      throw unknown(transform);
    }
    return formula;
  }

  /** Whether a formula has a root or a logarithm of t, or divides by it. */
  public static boolean needsPositiveTime(Term formula) {
    return Names.contains(
        formula,
        part ->
            part instanceof Call call
                && (call.is(Fn.LOG)
                    || (call.is(Fn.POWER)
                        && !(call.arg(1) instanceof Num n && n.isInteger() && n.signum() > 0)))
                && Parts.varies(call.arg(0), T));
  }

  private static InputException unknown(Term transform) {
    return new InputException(
        "No closed form is known for the inverse Laplace transform of "
            + Parts.quote(transform)
            + ". Use the numeric method: it is the impulse response of a system with that transfer"
            + " function.");
  }
}
