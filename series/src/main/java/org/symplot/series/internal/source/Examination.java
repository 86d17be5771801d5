package org.symplot.series.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.compile.Diagnosis;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;

/** One formula at one point: why it has a gap there, and whether rounding distorts it. */
final class Examination {
  private final Expr formula;
  private final Term term;
  private final Kernel kernel;
  private final double[] point;
  private final int variables;

  /** The first inputs are variables, and the rest parameters. */
  Examination(Expr formula, List<String> inputs, double[] point, int variables) {
    this.formula = formula;
    this.term = Trees.term(formula);
    this.kernel = formula.lambdify(inputs.toArray(String[]::new));
    this.point = point;
    this.variables = variables;
  }

  boolean isGap() {
    return !Double.isFinite(kernel.at(point));
  }

  String explainGap(String where) {
    Points single =
        Points.columns(
            Arrays.stream(point).mapToObj(v -> new double[] {v}).toArray(double[][]::new));
    Term culprit = Diagnosis.culprit(term, kernel.inputs(), single);
    ComplexArray complex = kernel.complex(single).get(0);
    String at = variables == 0 ? "" : " at " + describe();
    if (Double.isFinite(complex.re()[0]) && Double.isFinite(complex.im()[0])) {
      boolean root =
          culprit instanceof Call power
              && power.is(Fn.POWER)
              && power.arg(1) instanceof Num exponent
              && exponent.denominator().testBit(0)
              && !exponent.isInteger();
      return (quote(term) + " is not real " + where + ", which leaves a gap: ")
          + (quote(culprit) + " is complex" + at + ". ")
          + (root ? "Powers are principal values; cbrt(x) is the real root. " : "")
          + "Plot re(...), im(...) or abs(...) to see a complex value.";
    }
    if (!Double.isNaN(exact().re())) {
      return (quote(term)
              + " leaves the range of double precision "
              + where
              + ", which leaves a gap: ")
          + (quote(culprit) + " cannot be held" + at + ". ")
          + "Rewrite it so that no part passes 1.8e308, or narrow the range.";
    }
    return (quote(term) + " has no value " + where + ", which leaves a gap: ")
        + (quote(culprit) + " is undefined" + at)
        + (Diagnosis.usesFallback(culprit) ? ", or Symja cannot compute it." : ".")
        + " Narrow the range if that is not meant.";
  }

  Optional<String> checkRounding(double tolerance) {
    double drawn = kernel.at(point);
    Value exact = exact();
    if (!(exact.isReal()
        && Math.abs(drawn - exact.re()) > tolerance + 1e-9 * Math.abs(exact.re()))) {
      return Optional.empty();
    }
    return Optional.of(
        ("Rounding errors distort " + quote(term) + ": at " + describe())
            + (" it is drawn as " + Sampling.brief(drawn) + " but is " + Sampling.brief(exact.re()))
            + ". Rewrite it so that large terms do not cancel, for example with simplify or expm1.");
  }

  private Value exact() {
    Map<String, Expr> values = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      values.put(kernel.inputs().get(i), Expr.number(point[i]));
    }
    try {
      return formula.substitute(values).evaluate();
    } catch (InputException tooLargeToHoldExactly) {
      return new Value(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
    }
  }

  private String describe() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      parts.add(kernel.inputs().get(i) + " = " + Sampling.brief(point[i]));
    }
    return String.join(", ", parts);
  }

  static String quote(Term part) {
    return Spelling.shorten(Trees.expr(part).toString());
  }
}
