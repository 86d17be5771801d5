package org.symplot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.laplace.Inverse;
import org.symplot.symbolic.laplace.Transformed;
import org.symplot.symbolic.laplace.Transforms;
import org.symplot.symbolic.solve.Fit;
import org.symplot.symbolic.solve.Integral;
import org.symplot.symbolic.solve.Minima;
import org.symplot.symbolic.solve.Roots;
import org.symplot.symbolic.solve.Solution;

/** The entry points of {@link Symplot} for formulas, ranges, transforms and solvers. */
public abstract class FormulaEntries {
  FormulaEntries() {}

  /** Reads a formula. */
  public static Expr expr(String formula) {
    return Expr.parse(formula);
  }

  /** Takes over one of Symja's expressions. */
  public static Expr expr(IExpr formula) {
    return Expr.of(formula);
  }

  /** A variable from low to high. */
  public static Range range(String variable, double low, double high) {
    return Range.of(variable, low, high);
  }

  /**
   * A variable between two formulas, such as {@code range("x", "0", "2pi")}. They may hold
   * parameters.
   */
  public static Range range(String variable, String low, String high) {
    return Range.of(variable, expr(low), expr(high));
  }

  /** As {@link #range(String, String, String)}, from a number: {@code range("t", 0, "2pi")}. */
  public static Range range(String variable, double low, String high) {
    return range(variable, Expr.number(low), expr(high));
  }

  /** As {@link #range(String, String, String)}, up to a number. */
  public static Range range(String variable, String low, double high) {
    return range(variable, expr(low), Expr.number(high));
  }

  /** A variable between two formulas, which may hold parameters. */
  public static Range range(String variable, Expr low, Expr high) {
    return Range.of(variable, low, high);
  }

  /** As {@link #range(String, Expr, Expr)}, from Symja. */
  public static Range range(String variable, IExpr low, IExpr high) {
    return range(variable, expr(low), expr(high));
  }

  /** The one-sided Laplace transform in s of a signal in t; see {@link Transforms#laplace}. */
  public static Transformed laplace(Expr signal) {
    return Transforms.laplace(signal);
  }

  /** As {@link #laplace(Expr)}, from text. */
  public static Transformed laplace(String signal) {
    return laplace(expr(signal));
  }

  /** As {@link #laplace(Expr)}, from Symja. */
  public static Transformed laplace(IExpr signal) {
    return laplace(expr(signal));
  }

  /**
   * The function of t with this Laplace transform in s. For a loop with a delay, see {@link
   * Transforms#inverseLaplace(Expr, double)}.
   */
  public static Inverse ilaplace(Expr transform) {
    return Transforms.inverseLaplace(transform);
  }

  /** As {@link #ilaplace(Expr)}, from text. */
  public static Inverse ilaplace(String transform) {
    return ilaplace(expr(transform));
  }

  /** As {@link #ilaplace(Expr)}, from Symja. */
  public static Inverse ilaplace(IExpr transform) {
    return ilaplace(expr(transform));
  }

  /** The one-sided z transform of a sequence in n; see {@link Transforms#z}. */
  public static Transformed ztransform(Expr sequence) {
    return Transforms.z(sequence);
  }

  /** As {@link #ztransform(Expr)}, from text. */
  public static Transformed ztransform(String sequence) {
    return ztransform(expr(sequence));
  }

  /** As {@link #ztransform(Expr)}, from Symja. */
  public static Transformed ztransform(IExpr sequence) {
    return ztransform(expr(sequence));
  }

  /** The sequence in n with this z transform, which is a causal ratio of polynomials. */
  public static Inverse iztransform(Expr transform) {
    return Transforms.inverseZ(transform);
  }

  /** As {@link #iztransform(Expr)}, from text. */
  public static Inverse iztransform(String transform) {
    return iztransform(expr(transform));
  }

  /** As {@link #iztransform(Expr)}, from Symja. */
  public static Inverse iztransform(IExpr transform) {
    return iztransform(expr(transform));
  }

  /** The partial fractions of a ratio of polynomials in a variable. */
  public static Transformed apart(Expr ratio, String variable) {
    return Transforms.partialFractions(ratio, variable);
  }

  /** As {@link #apart(Expr, String)}, from text. */
  public static Transformed apart(String ratio, String variable) {
    return apart(expr(ratio), variable);
  }

  /** As {@link #apart(Expr, String)}, from Symja. */
  public static Transformed apart(IExpr ratio, String variable) {
    return apart(expr(ratio), variable);
  }

  /**
   * The integral over one to four ranges whose ends are numbers. For ends that are infinite or
   * depend on each other, see {@link Integral#of}.
   */
  public static Integral integrate(Expr formula, Range... ranges) {
    return Integral.of(
        formula,
        Stream.of(ranges)
            .map(
                range ->
                    new Integral.Over(
                        range.variable(), Expr.number(range.low()), Expr.number(range.high())))
            .toArray(Integral.Over[]::new));
  }

  /** As {@link #integrate(Expr, Range...)}, from text. */
  public static Integral integrate(String formula, Range... ranges) {
    return integrate(expr(formula), ranges);
  }

  /** As {@link #integrate(Expr, Range...)}, from Symja. */
  public static Integral integrate(IExpr formula, Range... ranges) {
    return integrate(expr(formula), ranges);
  }

  /**
   * The minimum within a range for each unknown, which may lie on the border. From a start, see
   * {@link Minima#near}.
   */
  public static Solution minimize(Expr formula, Range... ranges) {
    Map<String, Double> lows = new HashMap<>();
    Map<String, Double> highs = new HashMap<>();
    for (Range range : ranges) {
      if (lows.put(range.variable(), range.low()) != null) {
        throw new InputException(range.variable() + " has two ranges. Give each unknown one.");
      }
      highs.put(range.variable(), range.high());
    }
    return Minima.within(formula, lows, highs);
  }

  /** As {@link #minimize(Expr, Range...)}, from text. */
  public static Solution minimize(String formula, Range... ranges) {
    return minimize(expr(formula), ranges);
  }

  /** As {@link #minimize(Expr, Range...)}, from Symja. */
  public static Solution minimize(IExpr formula, Range... ranges) {
    return minimize(expr(formula), ranges);
  }

  /**
   * The real solutions of an equation within a range, in rising order; see {@link Roots#within}.
   * For several unknowns, see {@link Roots#near}.
   */
  public static List<Solution> solve(Expr equation, Range range) {
    return Roots.within(equation, range.variable(), range.low(), range.high());
  }

  /** As {@link #solve(Expr, Range)}, from text. */
  public static List<Solution> solve(String equation, Range range) {
    return solve(expr(equation), range);
  }

  /** As {@link #solve(Expr, Range)}, from Symja. */
  public static List<Solution> solve(IExpr equation, Range range) {
    return solve(expr(equation), range);
  }

  /**
   * The least-squares fit of a model to data, from a start for each parameter. The name that is
   * left over stands for x. For weights, see {@link Fit}.
   */
  public static Fit fit(Expr model, double[] x, double[] y, Map<String, Double> start) {
    return Fit.of(model, x, y, start);
  }

  /** As {@link #fit(Expr, double[], double[], Map)}, from text. */
  public static Fit fit(String model, double[] x, double[] y, Map<String, Double> start) {
    return fit(expr(model), x, y, start);
  }

  /** As {@link #fit(Expr, double[], double[], Map)}, from Symja. */
  public static Fit fit(IExpr model, double[] x, double[] y, Map<String, Double> start) {
    return fit(expr(model), x, y, start);
  }

  /** The label of formulas that were given as text: as they were written, and typeset. */
  static Label written(String... formulas) {
    List<String> typeset = Stream.of(formulas).map(text -> expr(text).toLatex()).toList();
    return formulas.length == 1
        ? Label.of(formulas[0], typeset.get(0))
        : Label.of(
            "(" + String.join(", ", formulas) + ")",
            "\\left(" + String.join(", ", typeset) + "\\right)");
  }
}
