package org.symplot.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Label;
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
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;

/** A formula with its kernel. It can tell why it has a gap, and what its exact value is. */
final class FormulaSource implements Source {
  private final Expr formula;
  private final Term term;
  private final Kernel kernel;

  FormulaSource(Expr formula, String... inputs) {
    this.formula = formula;
    this.term = Trees.term(formula);
    this.kernel = formula.lambdify(inputs);
  }

  @Override
  public double[] values(double[]... axes) {
    return kernel.real(Points.grid(axes))[0];
  }

  @Override
  public Label label() {
    return Label.of(formula.toString(), formula.toLatex());
  }

  @Override
  public boolean isSlow() {
    return Diagnosis.usesFallback(term);
  }

  @Override
  public List<String> warnings() {
    return Names.contains(term, part -> part.is(Fn.DIRAC))
        ? List.of(
            quote(term)
                + " has a Dirac impulse, which is not drawn. Use a narrow pulse to show where it is.")
        : List.of();
  }

  @Override
  public String explainGap(double[] point, String where) {
    Term culprit = Diagnosis.culprit(term, kernel.inputs(), single(point));
    ComplexArray complex = kernel.complex(single(point)).get(0);
    String at = " at " + describe(point);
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
    Value exact = exact(point);
    if (!Double.isNaN(exact.re())) {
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

  @Override
  public Optional<String> checkRounding(double[] point, double tolerance) {
    double drawn = kernel.at(point);
    Value exact = exact(point);
    if (!(exact.isReal()
        && Math.abs(drawn - exact.re()) > tolerance + 1e-9 * Math.abs(exact.re()))) {
      return Optional.empty();
    }
    return Optional.of(
        ("Rounding errors distort " + quote(term) + ": at " + describe(point))
            + (" it is drawn as " + Sampling.brief(drawn) + " but is " + Sampling.brief(exact.re()))
            + ". Rewrite it so that large terms do not cancel, for example with simplify or expm1.");
  }

  private Value exact(double[] point) {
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

  private String describe(double[] point) {
    List<String> parts = new ArrayList<>();
    for (int i = point.length - 1; i >= 0; i--) {
      parts.add(kernel.inputs().get(i) + " = " + Sampling.brief(point[i]));
    }
    return String.join(", ", parts);
  }

  private static Points single(double[] point) {
    double[][] columns = new double[point.length][];
    for (int i = 0; i < point.length; i++) {
      columns[i] = new double[] {point[i]};
    }
    return Points.columns(columns);
  }

  private static String quote(Term part) {
    return Spelling.shorten(Trees.expr(part).toString());
  }
}
