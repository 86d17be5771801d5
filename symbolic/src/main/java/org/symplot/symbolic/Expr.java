package org.symplot.symbolic;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.symja.Symja;
import org.symplot.symbolic.internal.symja.Translator;
import org.symplot.symbolic.internal.syntax.LatexPrinter;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * A formula with exact numbers. It is immutable and safe to share between threads.
 *
 * <p>The names {@code e}, {@code E}, {@code i}, {@code j} and {@code I} mean Euler's number and the
 * imaginary unit, unless they have been substituted or are inputs of {@link #lambdify}. Methods
 * refuse bad input with an {@link InputException}.
 */
public final class Expr {
  private final Term term;

  private Expr(Term term) {
    this.term = term;
  }

  /** Reads a formula such as {@code 8s^2 + sin(ω t)/2}. Reading it has no side effect. */
  public static Expr parse(String text) {
    return new Expr(Parser.parse(text));
  }

  /** Takes over one of Symja's expressions, as it stands. Symbols go by their names. */
  public static Expr of(IExpr expression) {
    return new Expr(Translator.fromSymja(expression));
  }

  /** A variable. */
  public static Expr symbol(String name) {
    return new Expr(new Sym(Parser.variableName(name)));
  }

  /** A whole number. */
  public static Expr number(long value) {
    return new Expr(Num.of(value));
  }

  /** The shortest decimal that rounds to this double: 0.1 is exactly one tenth. */
  public static Expr number(double value) {
    return new Expr(Terms.number(value));
  }

  /** A decimal, exactly. */
  public static Expr number(BigDecimal value) {
    return new Expr(Num.of(value));
  }

  /** The sum. */
  public Expr plus(Expr other) {
    return new Expr(Terms.plus(term, other.term));
  }

  /** The sum. */
  public Expr plus(double other) {
    return plus(number(other));
  }

  /** The difference. */
  public Expr minus(Expr other) {
    return plus(other.negate());
  }

  /** The difference. */
  public Expr minus(double other) {
    return minus(number(other));
  }

  /** The product. */
  public Expr times(Expr other) {
    return new Expr(Terms.times(term, other.term));
  }

  /** The product. */
  public Expr times(double other) {
    return times(number(other));
  }

  /** The quotient. */
  public Expr dividedBy(Expr other) {
    return new Expr(Terms.divide(term, other.term));
  }

  /** The quotient. */
  public Expr dividedBy(double other) {
    return dividedBy(number(other));
  }

  /** The principal value of the power. */
  public Expr pow(Expr exponent) {
    return new Expr(Terms.power(term, exponent.term));
  }

  /** The principal value of the power. */
  public Expr pow(double exponent) {
    return pow(number(exponent));
  }

  /** The negative. */
  public Expr negate() {
    return new Expr(Terms.negate(term));
  }

  /**
   * Replaces names all at once, so that two can be swapped. Names that do not occur are ignored.
   */
  public Expr substitute(Map<String, Expr> values) {
    Map<String, Term> terms = new HashMap<>();
    values.forEach((name, value) -> terms.put(name, value.term));
    return new Expr(Names.substitute(term, terms));
  }

  /** Replaces a name by an expression. */
  public Expr substitute(String name, Expr value) {
    return substitute(Map.of(name, value));
  }

  /** Replaces a name by a formula that is given as text. */
  public Expr substitute(String name, String formula) {
    return substitute(name, parse(formula));
  }

  /** With a number for a name. If the name does not occur, nothing changes. */
  public Expr with(String name, double value) {
    return substitute(name, number(value));
  }

  /**
   * With numbers for several names, such as the values of a fit. Names that do not occur are
   * ignored.
   */
  public Expr with(Map<String, Double> values) {
    Map<String, Expr> numbers = new HashMap<>();
    values.forEach((name, value) -> numbers.put(name, number(value)));
    return substitute(numbers);
  }

  /** The names that need a value, in order of appearance. */
  public List<String> variables() {
    return List.copyOf(Names.variables(term));
  }

  /** The derivative along a real variable. */
  public Expr derivative(String variable) {
    return derivative(variable, 1);
  }

  /** The derivative of an order from 0 to 100. */
  public Expr derivative(String variable, int order) {
    return new Expr(Derivative.of(term, Parser.variableName(variable), order));
  }

  /** As {@link #simplify(Duration)}, with a deadline of 10 seconds. */
  public Expr simplify() {
    return simplify(Symja.DEADLINE);
  }

  /**
   * A simpler form from Symja, or this one if Symja's differs from it numerically. The result may
   * be defined at more points: {@code x/x} becomes 1. It reads e, i and j as constants, so give
   * them their values first if they are parameters.
   *
   * @throws InputException if Symja has not finished by the deadline; it is then stopped
   */
  public Expr simplify(Duration deadline) {
    return new Expr(Simplifier.simplify(Names.withConstants(term, List.of()), deadline));
  }

  /**
   * The value of an expression without variables. It is computed with as many digits as it takes,
   * so that {@code exp(1e-20) - 1} is 1e-20 and {@code sin(pi)} is 0.
   */
  public Value evaluate() {
    if (!variables().isEmpty()) {
      throw Spelling.noValue(variables(), List.of());
    }
    PreciseValue value = PreciseValue.of(Names.withConstants(term, List.of()));
    return new Value(value.re(), value.im(), value.warnings());
  }

  /**
   * Compiles this for fast evaluation in double precision. A parameter is one more input, so that
   * changing it needs no new kernel.
   *
   * @param inputs the names of the kernel's inputs, in order; they must include every variable
   */
  public Kernel lambdify(String... inputs) {
    return lambdify(List.of(this), inputs);
  }

  /** Compiles several expressions to one kernel, which computes what they share only once. */
  public static Kernel lambdify(List<Expr> outputs, String... inputs) {
    return Lowering.compile(outputs.stream().map(expr -> expr.term).toList(), List.of(inputs));
  }

  /**
   * This as one of Symja's expressions, not evaluated. A one-letter name such as x becomes {@code
   * F.x}, and any other name a symbol that is the same for every expression.
   *
   * @param symbols symbols of your own, to stand for the names that they have
   */
  public IExpr toSymja(ISymbol... symbols) {
    return Translator.export(term, List.of(symbols));
  }

  /** LaTeX for math mode. */
  public String toLatex() {
    return LatexPrinter.latex(term);
  }

  /** Plain text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return TextPrinter.text(term);
  }

  /** Whether both are written the same way; {@code x + y} does not equal {@code y + x}. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Expr expr && term.equals(expr.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }
}
