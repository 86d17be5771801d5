package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/** A linear time-invariant system, as a matrix of exact formulas in s or z. Immutable. */
public final class TransferFunction implements SystemAnalysis, SystemResponses {
  private final Expr formula;
  private final List<List<Term>> rows;
  private final TimeBase timeBase;
  private final Map<Term, Shape> shapes = new ConcurrentHashMap<>();

  private TransferFunction(Expr formula, TimeBase timeBase) {
    this.formula = formula;
    this.timeBase = timeBase;
    rows =
        Terms.operands(Fn.LIST, Trees.term(formula)).stream()
            .map(row -> Terms.operands(Fn.LIST, row))
            .toList();
  }

  /** Reads a formula in s, such as {@code (s + 2)/(s^2 + 2 zeta s + 1)}. */
  public static TransferFunction parse(String text) {
    return parse(text, TimeBase.CONTINUOUS);
  }

  /** Reads a formula in the time base's variable. */
  public static TransferFunction parse(String text, TimeBase timeBase) {
    return of(Trees.expr(Parser.parse(text, Set.of("feedback"))), timeBase);
  }

  /** The system that an expression in s describes. */
  public static TransferFunction of(Expr formula) {
    return of(formula, TimeBase.CONTINUOUS);
  }

  /** The system that an expression in the time base's variable describes. */
  public static TransferFunction of(Expr formula, TimeBase timeBase) {
    return new TransferFunction(formula, timeBase);
  }

  /**
   * The ratio of two polynomials, each given from its highest power down. A coefficient counts as
   * the decimal that it prints as, so 0.1 is a tenth.
   */
  public static TransferFunction of(double[] numerator, double[] denominator) {
    return of(Trees.expr(Terms.divide(polynomial(numerator), polynomial(denominator))));
  }

  private static Term polynomial(double[] coefficients) {
    if (coefficients.length == 0) {
      throw new InputException("A polynomial has no coefficients. Give at least one.");
    }
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < coefficients.length; k++) {
      int degree = coefficients.length - 1 - k;
      if (coefficients[k] != 0) {
        Term power = degree == 0 ? Num.ONE : Terms.power(new Sym("s"), Num.of(degree));
        terms.add(Terms.times(Terms.number(coefficients[k]), power));
      }
    }
    return Terms.plus(terms);
  }

  /** The names that still need a value, in order of appearance. */
  public List<String> parameters() {
    return formula.variables().stream().filter(name -> !name.equals(timeBase.variable())).toList();
  }

  /** The system with a value for one parameter. */
  public TransferFunction with(String name, double value) {
    return with(name, Expr.number(value));
  }

  /** The system with an expression in place of one parameter. */
  public TransferFunction with(String name, Expr value) {
    return with(Map.of(name, value));
  }

  /**
   * The system with several parameters replaced at once. A name that it does not have is passed
   * over, so that one set of values can serve several systems.
   */
  public TransferFunction with(Map<String, Expr> values) {
    if (values.containsKey(timeBase.variable())) {
      throw new InputException(
          timeBase.variable() + " is the system's variable, not a parameter. Give it no value.");
    }
    return of(formula.substitute(values), timeBase);
  }

  @Override
  public TransferFunction transferFunction() {
    return this;
  }

  /** Whether the system is continuous or discrete. */
  public TimeBase timeBase() {
    return timeBase;
  }

  /** The number of inputs. */
  public int inputs() {
    return rows.get(0).size();
  }

  /** The number of outputs. */
  public int outputs() {
    return rows.size();
  }

  /** The path from one input to one output, both counted from 0. */
  public TransferFunction select(int output, int input) {
    return of(Trees.expr(rows.get(output).get(input)), timeBase);
  }

  /** The system's variable, s or z. */
  Sym variable() {
    return new Sym(timeBase.variable());
  }

  /**
   * The kind of function that the system is. It is found once.
   *
   * @throws InputException if a parameter has no value, or there are several inputs or outputs
   */
  Shape shape() {
    List<String> parameters = parameters();
    if (!parameters.isEmpty()) {
      throw new InputException(
          "The system has no value for "
              + String.join(", ", parameters)
              + ". Its variable is "
              + timeBase.variable()
              + "; set every other name, as in "
              + parameters.get(0)
              + "=1.");
    }
    if (inputs() * outputs() > 1) {
      throw new InputException("The system has several inputs or outputs. Select one of each.");
    }
    return shapes.computeIfAbsent(
        rows.get(0).get(0),
        term ->
            TimeLimit.on("Bringing the system to lowest terms", () -> Shape.of(term, variable())));
  }

  /** The polynomial above {@link #denominator}. */
  public Expr numerator() {
    return Trees.expr(
        parameters().isEmpty() && shape() instanceof Shape.Rational rational
            ? rational.function().numerator().toTerm(variable())
            : Ratio.of(Trees.term(formula)).numerator().toTerm());
  }

  /** The denominator in lowest terms. */
  public Expr denominator() {
    return Trees.expr(
        parameters().isEmpty() && shape() instanceof Shape.Rational rational
            ? rational.function().denominator().toTerm(variable())
            : Ratio.of(Trees.term(formula)).denominator().toTerm());
  }

  /**
   * The roots in lowest terms, rounded to doubles. A repeated root is repeated exactly.
   *
   * @throws InputException if a parameter has no value, or a number does not fit a double
   */
  public ZeroPoleGain toZeroPoleGain() {
    RootModel model =
        TimeLimit.on(
            "Finding the roots", () -> Spectrum.model(((Shape.Rational) shape()).function()));
    return ZeroPoleGain.of(
        doubles(model.zeros()),
        doubles(model.poles()),
        round(BigComplex.of(model.gain())).getReal());
  }

  private static List<Complex> doubles(List<BigComplex> roots) {
    return Cascade.withConjugates(roots).stream().map(TransferFunction::round).toList();
  }

  private static Complex round(BigComplex number) {
    if (!number.isZero() && Math.abs(number.decades()) > 307) {
      throw new InputException(
          "The system's gain or one of its roots is about 1e"
              + Math.round(number.decades())
              + ", which a double cannot hold. Use other units.");
    }
    return Complex.ofCartesian(number.real(), number.imaginary());
  }

  /** The formula as it was written. */
  public Expr toExpr() {
    return formula;
  }

  /** The formula as LaTeX. */
  public String toLatex() {
    return formula.toLatex();
  }

  /** The formula as text, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return formula.toString();
  }

  /** Whether the other is a system with the same formula. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TransferFunction system && formula.equals(system.formula);
  }

  @Override
  public int hashCode() {
    return formula.hashCode();
  }
}
