package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Seeds;
import org.symplot.symbolic.laplace.internal.exact.Signs;

/**
 * Sums of logarithms and arctangents that vanish for large s. Their derivative is rational, and is
 * the transform of −t f(t).
 */
final class LogPairs {
  private static final Set<Fn> FUNCTIONS =
      Set.of(Fn.LOG, Fn.LOG1P, Fn.ATAN, Fn.ACOT, Fn.ATANH, Fn.ACOTH);

  private LogPairs() {}

  static boolean isLogarithm(Product product) {
    return product.irrational().size() == 1
        && !Parts.varies(product.rational(), S)
        && FUNCTIONS.stream().anyMatch(product.irrational().get(0)::is);
  }

  static Optional<Term> invert(Term sum, UnaryOperator<Term> rational, Findings findings) {
    Ratio slope = Ratio.of(derivative(sum));
    if (!slope.isRationalIn(S)) {
      return Optional.empty();
    }
    // No pole is beyond twice the largest of these.
    List<Ratio> c = slope.denominator().coefficients(S);
    int degree = c.size() - 1;
    for (int k = 0; k < degree; k++) {
      findings.addRate(
          Terms.power(c.get(k).dividedBy(c.get(degree)).toTerm(), Num.of(1, degree - k)));
    }
    boolean vanishes =
        findings.holds(
            Seeds.parameters(sum, S),
            values -> {
              Term far = Terms.times(Terms.number(findings.fastest(values)), Terms.number(1e30));
              Term near = Terms.times(Terms.number(findings.fastest(values)), Num.of(7));
              Term given = Names.substitute(sum, values);
              return Signs.size(Parts.substitute(given, S, far))
                  <= 1e-10 * Signs.size(Parts.substitute(given, S, near));
            });
    return vanishes
        ? Optional.of(Terms.divide(rational.apply(slope.negate().toTerm()), T))
        : Optional.empty();
  }

  /** For large s, acot and acoth are atan and atanh of the reciprocal. */
  private static Term derivative(Term sum) {
    Term plain = Parts.replace(sum, Fn.ACOT, call -> Fn.ATAN.of(Terms.reciprocal(call.arg(0))));
    plain = Parts.replace(plain, Fn.ACOTH, call -> Fn.ATANH.of(Terms.reciprocal(call.arg(0))));
    return Derivative.of(plain, S.name(), 1);
  }
}
