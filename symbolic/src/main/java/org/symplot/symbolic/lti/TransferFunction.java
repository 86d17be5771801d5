package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.Input;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.RationalShape;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;
import org.symplot.symbolic.laplace.internal.rational.WrittenRatio;

/**
 * A continuous system with one input and one output, as a ratio of real polynomials in s. Immutable
 * and thread-safe.
 *
 * <p>Decimals are exact fractions, and common factors cancel exactly. Every other name in the
 * formula is a parameter, which needs a value before there is a response.
 */
public final class TransferFunction {
  private static final Sym S = new Sym("s");

  private final Expr formula;
  private final Term term;
  private final List<String> parameters;

  /** Null while a name may still get a value. */
  private final @Nullable RationalFunction function;

  private TransferFunction(Expr formula) {
    this.formula = formula;
    term = Names.withConstants(Trees.term(formula), List.of());
    parameters = formula.variables().stream().filter(name -> !name.equals(S.name())).toList();
    RationalShape.require(term, S);
    // An i, j or I may yet be given a real value, so it is not refused here.
    boolean open = !parameters.isEmpty() || Names.contains(term, part -> part == Const.I);
    function = open ? null : read(term);
  }

  private static RationalFunction read(Term term) {
    return TimeLimit.on("Bringing the system to lowest terms", () -> RationalReader.read(term, S));
  }

  /**
   * Reads a formula in s, such as {@code (s + 2)/(s^2 + 2 zeta s + 1)}.
   *
   * @throws InputException if it cannot be read, is not rational in s, or has a degree above 100
   */
  public static TransferFunction parse(String text) {
    return of(Expr.parse(text));
  }

  /** The system that an expression in s describes; refuses what {@link #parse} refuses. */
  public static TransferFunction of(Expr formula) {
    return new TransferFunction(formula);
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
        Term power = degree == 0 ? Num.ONE : Terms.power(S, Num.of(degree));
        terms.add(Terms.times(Terms.number(coefficients[k]), power));
      }
    }
    return Terms.plus(terms);
  }

  /** The names that still need a value, in order of appearance. */
  public List<String> parameters() {
    return parameters;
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
    if (values.containsKey(S.name())) {
      throw new InputException("s is the system's variable, not a parameter. Give it no value.");
    }
    return of(formula.substitute(values));
  }

  /** The polynomial above {@link #denominator}. */
  public Expr numerator() {
    return Trees.expr(
        parameters.isEmpty()
            ? function().numerator().toTerm(S)
            : WrittenRatio.of(term).numerator());
  }

  /**
   * The denominator in lowest terms, multiplied out and monic. While there are parameters it stays
   * as it was written, and only factors that are written alike cancel.
   */
  public Expr denominator() {
    return Trees.expr(
        parameters.isEmpty()
            ? function().denominator().toTerm(S)
            : WrittenRatio.of(term).denominator());
  }

  /**
   * The roots in lowest terms, rounded to doubles. A repeated root is repeated exactly.
   *
   * @throws InputException if a parameter has no value, or a number does not fit a double
   */
  public ZeroPoleGain toZeroPoleGain() {
    RootModel model = TimeLimit.on("Finding the roots", () -> Spectrum.model(function()));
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

  /** The response to a unit impulse. */
  public TimeResponse impulse() {
    return new TimeResponse(function(), Input.IMPULSE);
  }

  /** The response to a unit step. */
  public TimeResponse step() {
    return new TimeResponse(function(), Input.STEP);
  }

  /** The response to a ramp of unit slope. */
  public TimeResponse ramp() {
    return new TimeResponse(function(), Input.RAMP);
  }

  /** The {@linkplain TimeResponse#closedForm closed form} of the impulse response. */
  public Expr impulseResponse() {
    return impulse().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm closed form} of the step response. */
  public Expr stepResponse() {
    return step().closedForm();
  }

  /** The {@linkplain TimeResponse#closedForm closed form} of the ramp response. */
  public Expr rampResponse() {
    return ramp().closedForm();
  }

  private RationalFunction function() {
    if (!parameters.isEmpty()) {
      throw new InputException(
          "The system has no value for "
              + String.join(", ", parameters)
              + ". Its variable is s; set every other name, as in "
              + parameters.get(0)
              + "=1.");
    }
    return function == null ? read(term) : function;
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
