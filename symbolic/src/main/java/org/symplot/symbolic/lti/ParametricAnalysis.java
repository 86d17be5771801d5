package org.symplot.symbolic.lti;

import java.util.List;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.analysis.internal.Routh;
import org.symplot.symbolic.analysis.internal.StableRange;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Term;

/** Stability in terms of a system's parameters. */
final class ParametricAnalysis {
  private ParametricAnalysis() {}

  static RouthTable routhTable(TransferFunction system) {
    Routh routh = new Routh(characteristic(system), system.timeBase());
    return new RouthTable(
        routh.rows().stream().map(ParametricAnalysis::written).toList(),
        written(routh.conditions()));
  }

  private static List<Expr> written(List<Ratio> ratios) {
    return ratios.stream().map(ratio -> Trees.expr(ratio.toTerm())).toList();
  }

  static List<ParameterInterval> stableRange(TransferFunction system, String parameter) {
    if (!system.parameters().contains(parameter)) {
      throw new InputException(
          "The system has no parameter "
              + parameter
              + ". Name one of "
              + system.parameters()
              + ".");
    }
    TransferFunction.requireValues(
        system.parameters().stream().filter(name -> !name.equals(parameter)).toList(),
        system.timeBase());
    Ratio polynomial = characteristic(system);
    int degree = polynomial.coefficients(system.variable()).size() - 1;
    // Where the degree falls below the numerator's, the system is improper or its loop ill-posed.
    int least = degree;
    if (system.realization().isEmpty() && PoleAnalysis.isSinglePath(system)) {
      least =
          Math.max(
              0,
              Math.min(
                  degree,
                  rationalPart(system).numerator().coefficients(system.variable()).size() - 1));
    }
    return new StableRange(polynomial, least, parameter, system.timeBase())
        .spans().stream()
            .map(
                span ->
                    new ParameterInterval(
                        Trees.expr(span.low()),
                        span.includesLow(),
                        Trees.expr(span.high()),
                        span.includesHigh()))
            .toList();
  }

  /** That of the realisation, or else the least common denominator of the entries. */
  private static Ratio characteristic(TransferFunction system) {
    Ratio common = Ratio.ONE;
    Optional<SymbolicStateSpace> states = system.realization();
    if (states.isPresent()) {
      common = real(Trees.term(states.get().characteristicPolynomial())).numerator();
    } else {
      for (int k = 0; k < system.outputs() * system.inputs(); k++) {
        Ratio entry = rationalPart(system.select(k / system.inputs(), k % system.inputs()));
        common = common.times(entry.times(common).denominator());
      }
    }
    List<Ratio> coefficients = common.coefficients(system.variable());
    return coefficients
        .get(coefficients.size() - 1)
        .number()
        .map(Ratio::of)
        .map(common::dividedBy)
        .orElse(common);
  }

  /** A single path without its delays outside any loop, which move no pole. */
  private static Ratio rationalPart(TransferFunction path) {
    Ratio ratio = real(path.entry());
    for (Ratio.Power factor : ratio.factors()) {
      if (factor.base().isRationalIn(path.variable())) {
        continue;
      }
      if (!factor.base().toTerm().is(Fn.EXP) || !isDelay(factor.base(), path)) {
        throw new InputException(
            "The Routh table needs a ratio of polynomials, with no delay in a loop or a sum. Use a"
                + " Padé approximation, or the gain margins of the open loop.");
      }
      ratio = ratio.dividedBy(factor.base().pow(factor.exponent()));
    }
    return ratio;
  }

  private static boolean isDelay(Ratio exponential, TransferFunction path) {
    Ratio exponent = Ratio.of(((Call) exponential.toTerm()).arg(0));
    return !path.timeBase().isDiscrete()
        && !exponent.dividedBy(Ratio.of(path.variable())).dependsOn(path.variable());
  }

  private static Ratio real(Term formula) {
    Term term = Names.withConstants(formula, List.of());
    Ratio ratio = Ratio.of(term);
    if (Names.contains(ratio.toTerm(), part -> part == Const.I)) {
      throw new InputException(
          "The Routh table needs real coefficients. Rename i, j or I if it is a parameter, or give"
              + " every parameter a value and ask for the stability.");
    }
    return ratio;
  }
}
