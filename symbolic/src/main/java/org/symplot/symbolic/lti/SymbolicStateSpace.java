package org.symplot.symbolic.lti;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.StateMatrices;
import org.symplot.symbolic.algebra.internal.StateTerms;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.syntax.Spelling;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * A system as x' = A x + B u, y = C x + D u, where x' is the derivative or the next sample. The
 * entries are exact and may hold parameters. Immutable.
 *
 * <p>Unlike its transfer function, it keeps the modes that the inputs do not reach or the outputs
 * do not show. In what follows, s stands for z if the system is discrete.
 */
public final class SymbolicStateSpace {
  private static final String TASK = "Solving the state equations";

  private final StateTerms terms;
  private final TimeBase timeBase;

  SymbolicStateSpace(StateTerms terms, TimeBase timeBase) {
    this.timeBase = timeBase;
    this.terms = terms.requireFreeOf(variable());
  }

  /**
   * The system with these matrices, each a list of rows. D may be empty, for zero.
   *
   * @throws InputException if the sizes do not fit, or an entry holds the system's variable
   */
  public static SymbolicStateSpace of(
      List<List<Expr>> a,
      List<List<Expr>> b,
      List<List<Expr>> c,
      List<List<Expr>> d,
      TimeBase timeBase) {
    return new SymbolicStateSpace(
        StateTerms.fitted(matrix(a), matrix(b), matrix(c), matrix(d)), timeBase);
  }

  static SymbolicStateSpace of(StateMatrices matrices, TimeBase timeBase) {
    return new SymbolicStateSpace(StateTerms.of(matrices, new Sym(timeBase.variable())), timeBase);
  }

  private static TermMatrix matrix(List<List<Expr>> rows) {
    return new TermMatrix(
        rows.stream().map(row -> row.stream().map(Trees::term).toList()).toList());
  }

  private static List<List<Expr>> rows(TermMatrix matrix) {
    return matrix.rows().stream().map(row -> row.stream().map(Trees::expr).toList()).toList();
  }

  StateTerms terms() {
    return terms;
  }

  private Sym variable() {
    return new Sym(timeBase.variable());
  }

  /** A, states by states. */
  public List<List<Expr>> a() {
    return rows(terms.a());
  }

  /** B, states by inputs. */
  public List<List<Expr>> b() {
    return rows(terms.b());
  }

  /** C, outputs by states. */
  public List<List<Expr>> c() {
    return rows(terms.c());
  }

  /** D, outputs by inputs. */
  public List<List<Expr>> d() {
    return rows(terms.d());
  }

  /** The number of states. */
  public int order() {
    return terms.a().height();
  }

  /** Whether the system is continuous or discrete. */
  public TimeBase timeBase() {
    return timeBase;
  }

  /** The names that still need a value, in order of appearance. */
  public List<String> parameters() {
    return terms.stream().flatMap(entry -> Names.variables(entry).stream()).distinct().toList();
  }

  /** C (sI − A)⁻¹ B + D in lowest terms, which keeps this as its realisation. */
  public TransferFunction transferFunction() {
    TermMatrix entries =
        TimeLimit.on(TASK, () -> TermMatrix.of(terms.ratios().transfer(variable()), variable()));
    return new TransferFunction(entries, timeBase, order() == 0 ? null : this);
  }

  /** (sI − A)⁻¹ B, whose outputs are the states. */
  public TransferFunction inputsToStates() {
    return between(m -> RatioMatrix.identity(order()), StateMatrices::b);
  }

  /** C (sI − A)⁻¹. Times the initial state, and in discrete time z, it is the free response. */
  public TransferFunction statesToOutputs() {
    return between(StateMatrices::c, m -> RatioMatrix.identity(order()));
  }

  /** (sI − A)⁻¹. */
  public TransferFunction resolvent() {
    return between(m -> RatioMatrix.identity(order()), m -> RatioMatrix.identity(order()));
  }

  private TransferFunction between(
      Function<StateMatrices, RatioMatrix> left, Function<StateMatrices, RatioMatrix> right) {
    if (order() == 0) {
      throw new InputException(
          "The system is a pure gain and has no states. Use its transfer function.");
    }
    return TimeLimit.on(
        TASK,
        () -> {
          StateMatrices m = terms.ratios();
          RatioMatrix c = left.apply(m);
          RatioMatrix b = right.apply(m);
          StateMatrices path =
              new StateMatrices(m.a(), b, c, RatioMatrix.zero(c.rows(), b.columns()));
          return of(path, timeBase).transferFunction();
        });
  }

  /** det(sI − A), whose roots are all modes, the hidden ones too. */
  public Expr characteristicPolynomial() {
    return Trees.expr(
        TimeLimit.on(TASK, () -> terms.ratios().characteristic(variable()).toTerm(variable())));
  }

  /**
   * The controllable and observable part, found exactly. With parameters it is minimal for all
   * values but special ones, at which an entry may divide by zero.
   */
  public SymbolicStateSpace minimal() {
    return TimeLimit.on(
        "Finding a minimal realisation",
        () -> {
          StateMatrices matrices = terms.ratios();
          return matrices.showsEveryMode(variable()) ? this : of(matrices.minimal(), timeBase);
        });
  }

  /**
   * The same matrices, rounded to doubles.
   *
   * @throws InputException if a parameter has no value, or an entry is complex or too large
   */
  public StateSpace toStateSpace() {
    TransferFunction.requireValues(parameters(), timeBase);
    return StateSpace.of(
        doubles(terms.a()), doubles(terms.b()), doubles(terms.c()), doubles(terms.d()), timeBase);
  }

  private static double[][] doubles(TermMatrix matrix) {
    return matrix.rows().stream()
        .map(row -> row.stream().mapToDouble(SymbolicStateSpace::real).toArray())
        .toArray(double[][]::new);
  }

  private static double real(Term entry) {
    Value value = Trees.expr(entry).evaluate();
    if (value.im() != 0 || !value.warnings().isEmpty()) {
      throw new InputException(
          "The entry "
              + Spelling.shorten(TextPrinter.text(entry))
              + " is complex or does not fit a double, so there is no numeric model. Keep the exact one, or give i, j or I a value if it is a parameter.");
    }
    return value.re();
  }

  /** The four matrices as LaTeX. */
  public String toLatex() {
    return "A = "
        + terms.a().toLatex()
        + ", \\quad B = "
        + terms.b().toLatex()
        + ", \\quad C = "
        + terms.c().toLatex()
        + ", \\quad D = "
        + terms.d().toLatex()
        + SystemText.suffix(timeBase, true);
  }

  /** The text ss(A, B, C, D), which {@link TransferFunction#parse(String, TimeBase)} reads back. */
  @Override
  public String toString() {
    return Stream.of(terms.a(), terms.b(), terms.c(), terms.d())
            .map(matrix -> TextPrinter.text(matrix.toTerm()))
            .collect(Collectors.joining(", ", "ss(", ")"))
        + SystemText.suffix(timeBase, false);
  }

  /** Whether the other has the same time base and its entries are written the same way. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolicStateSpace model
        && terms.equals(model.terms)
        && timeBase.equals(model.timeBase);
  }

  @Override
  public int hashCode() {
    return Objects.hash(terms, timeBase);
  }
}
