package org.symplot.symbolic.lti;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.SecondOrderSections;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.Delays;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * A linear time-invariant system, as a matrix of exact formulas in s or z with a row for each
 * output. Immutable and thread-safe.
 *
 * <p>A formula may hold delays, complex numbers and any function. Decimals are exact fractions, and
 * common factors cancel exactly. Every name but the variable is a parameter, which needs a value
 * before there are numbers. Methods refuse bad input with an {@link InputException}.
 *
 * <p><b>Algebra.</b> Results are exact, in lowest terms, and as factored as the operands allow. The
 * time bases must agree, but a pure gain fits any. In a product, in series and as a return path, a
 * system with one input and output acts on each channel of the other. A result has a realisation if
 * each operand has one or is a gain; its states are theirs, in order.
 *
 * <p><b>Analysis.</b> An empty result or infinity means that there is none. A refusal means that it
 * cannot be computed for this kind of system, or that a parameter has no value. Frequencies are in
 * rad/s, or rad/sample without a sampling time. With complex coefficients negative ones count too.
 *
 * <p><b>Paths.</b> A method that speaks of a single path, or gives one response, needs one input
 * and one output. {@link #select(int, int)} picks them from a larger system.
 */
public final class TransferFunction extends SystemResponses {

  private final TermMatrix entries;
  private final TimeBase timeBase;
  private final @Nullable SymbolicStateSpace realisation;
  private final Set<String> free = new LinkedHashSet<>();

  /** Shared with the systems that are selected from this one. */
  private final Map<Term, Shape> shapes;

  TransferFunction(
      TermMatrix entries, TimeBase timeBase, @Nullable SymbolicStateSpace realisation) {
    this(entries, timeBase, realisation, new ConcurrentHashMap<>());
  }

  private TransferFunction(
      TermMatrix entries,
      TimeBase timeBase,
      @Nullable SymbolicStateSpace realisation,
      Map<Term, Shape> shapes) {
    this.entries = entries;
    this.timeBase = timeBase;
    this.realisation = realisation;
    this.shapes = shapes;
    (realisation == null ? entries.stream() : realisation.terms().stream())
        .forEach(term -> free.addAll(Names.free(term)));
    if (timeBase.isDiscrete() && free.contains("s")) {
      throw new InputException(
          "The system is in s, but its time base is "
              + timeBase
              + ". Write it in z, or leave out the sampling time and discretise it.");
    }
  }

  /**
   * Reads a formula such as {@code K exp(-2s)/(3s + 1)}, a matrix {@code [[a, b], [c, d]]}, or any
   * mixture of those with feedback, series, parallel, append, ss, tf and zpk. A text in z without s
   * is discrete, and may end in its sampling time: {@code 1/(z - 0.5); dt = 0.1}.
   *
   * @throws InputException if it cannot be read, is not causal, or has a degree above 100
   */
  public static TransferFunction parse(String text) {
    return SystemText.parse(text).system();
  }

  /** As {@link #parse(String)}, in this time base. A discrete system must not hold s. */
  public static TransferFunction parse(String text, TimeBase timeBase) {
    return SystemText.parse(text).system(timeBase);
  }

  /** The system that an expression describes: discrete if it holds z and not s. */
  public static TransferFunction of(Expr formula) {
    return of(formula, SystemText.impliedBy(Trees.term(formula)));
  }

  /** The system that an expression describes in this time base. */
  public static TransferFunction of(Expr formula, TimeBase timeBase) {
    return SystemText.read(Trees.term(formula), timeBase);
  }

  /**
   * The ratio of two polynomials in s, each given from its highest power down. Here and in the
   * numeric models a double counts as the decimal that it prints as, so 0.1 is a tenth.
   */
  public static TransferFunction of(double[] numerator, double[] denominator) {
    return of(numerator, denominator, TimeBase.CONTINUOUS);
  }

  /** The ratio of two polynomials in s or z, each given from its highest power down. */
  public static TransferFunction of(double[] numerator, double[] denominator, TimeBase timeBase) {
    return SystemText.read(NumericModels.ratio(numerator, denominator, timeBase), timeBase);
  }

  /**
   * The system with exactly the roots, sections or matrices of a numeric model. Matrices are its
   * realisation, unless there are delays.
   *
   * @throws InputException if the model is frequency data, which has no formula
   */
  public static TransferFunction of(LinearModel model) {
    if (model instanceof ZeroPoleGain roots) {
      return SystemText.read(NumericModels.product(roots), model.timeBase());
    }
    if (model instanceof SecondOrderSections sections) {
      return SystemText.read(NumericModels.product(sections), model.timeBase());
    }
    if (model instanceof StateSpace matrices) {
      return NumericModels.exact(matrices);
    }
    throw new InputException(
        "Frequency data has no formula, poles or time response. Fit a model to it, or draw it with bode, nyquist or nichols.");
  }

  /** The result of exact algebra, which runs under the time limit. */
  static TransferFunction computed(TimeBase timeBase, Supplier<LinearSystem> algebra) {
    return TimeLimit.on(
        TimeLimit.REDUCING,
        () -> {
          LinearSystem system = algebra.get();
          Sym variable = new Sym(timeBase.variable());
          system.transfer().stream().forEach(new Delays(variable)::requireCausal);
          return new TransferFunction(
              TermMatrix.of(system.transfer(), variable),
              timeBase,
              system
                  .states()
                  .filter(m -> m.order() > 0)
                  .map(m -> SymbolicStateSpace.of(m, timeBase))
                  .orElse(null));
        });
  }

  /** The system whose formulas are a function of this one's. */
  TransferFunction mapped(TimeBase target, Function<Term, Ratio> change) {
    return computed(
        target,
        () ->
            new LinearSystem(
                new RatioMatrix(outputs(), inputs(), (i, j) -> change.apply(entries.at(i, j))),
                Optional.empty()));
  }

  /** Refuses now what no value of a parameter could mend. */
  TransferFunction checked() {
    for (Term entry : entries.stream().toList()) {
      if (Set.of(timeBase.variable()).containsAll(Names.free(entry))) {
        shape(entry);
      } else if (Names.contains(entry, Delays::isExponential)) {
        TimeLimit.run(
            TimeLimit.REDUCING, () -> new Delays(variable()).requireCausal(Ratio.of(entry)));
      }
    }
    return this;
  }

  /** The time base of systems that are connected, in which a pure gain has no say. */
  static TimeBase sharedTimeBase(List<TransferFunction> systems) {
    List<TransferFunction> dynamic = systems.stream().filter(system -> !system.isGain()).toList();
    if (dynamic.isEmpty()) {
      return systems.stream()
          .map(TransferFunction::timeBase)
          .filter(TimeBase::isDiscrete)
          .findFirst()
          .orElse(TimeBase.CONTINUOUS);
    }
    return dynamic.stream()
        .map(TransferFunction::timeBase)
        .reduce(TimeBase::sharedWith)
        .orElseThrow();
  }

  private boolean isGain() {
    return realisation == null && !free.contains("s") && !free.contains("z");
  }

  @Override
  TransferFunction self() {
    return this;
  }

  /** Whether the system is continuous or discrete. */
  public TimeBase timeBase() {
    return timeBase;
  }

  /** The number of inputs. */
  public int inputs() {
    return entries.width();
  }

  /** The number of outputs. */
  public int outputs() {
    return entries.height();
  }

  /** The path from one input to one output, both counted from 0. A realisation keeps all states. */
  public TransferFunction select(int output, int input) {
    return select(new int[] {output}, new int[] {input});
  }

  /** The system with these outputs and inputs, in this order. */
  public TransferFunction select(int[] outputs, int[] inputs) {
    List<Integer> rows = indices(outputs, outputs(), "output");
    List<Integer> columns = indices(inputs, inputs(), "input");
    SymbolicStateSpace states =
        realisation == null
            ? null
            : new SymbolicStateSpace(realisation.terms().select(rows, columns), timeBase);
    return new TransferFunction(entries.select(rows, columns), timeBase, states, shapes);
  }

  private static List<Integer> indices(int[] given, int count, String kind) {
    List<Integer> indices = Arrays.stream(given).boxed().toList();
    if (indices.isEmpty() || indices.stream().anyMatch(index -> index < 0 || index >= count)) {
      throw new InputException(
          "The system has no "
              + kind
              + " "
              + indices
              + ". Select at least one of 0 to "
              + (count - 1)
              + ".");
    }
    return indices;
  }

  /** The state-space model that the system was made from, with its hidden modes. */
  public Optional<SymbolicStateSpace> realization() {
    return Optional.ofNullable(realisation);
  }

  /** The names that still need a value, in order of appearance. */
  public List<String> parameters() {
    return names().stream().filter(name -> !Names.defaultsToConstant(name)).toList();
  }

  /** The names that can be given a value: the parameters, and any of e, E, i, j and I. */
  public List<String> names() {
    return free.stream().filter(name -> !name.equals(timeBase.variable())).toList();
  }

  /** The system's variable, s or z. */
  Sym variable() {
    return new Sym(timeBase.variable());
  }

  TermMatrix entries() {
    return entries;
  }

  /** The system for exact algebra. Call it under the time limit. */
  LinearSystem exact() {
    return realisation == null
        ? LinearSystem.of(entries.ratios(), variable())
        : new LinearSystem(entries.ratios(), Optional.of(realisation.terms().ratios()));
  }

  /** The formula of a system with one input and output. */
  Term entry() {
    if (inputs() * outputs() > 1) {
      throw new InputException(
          "The system has several inputs or outputs, "
              + outputs()
              + " by "
              + inputs()
              + ", and this needs a single path. Select one output and one input.");
    }
    return entries.at(0, 0);
  }

  /** The kind of function that a single path without parameters is. It is found once. */
  Shape shape() {
    requireValues(parameters(), timeBase);
    return shape(entry());
  }

  private Shape shape(Term entry) {
    Shape shape = shapes.get(entry);
    if (shape == null) {
      shape = TimeLimit.on(TimeLimit.REDUCING, () -> Shape.of(entry, variable()));
      shapes.put(entry, shape);
    }
    return shape;
  }

  static void requireValues(List<String> parameters, TimeBase timeBase) {
    if (!parameters.isEmpty()) {
      throw new InputException(
          "The system has no value for "
              + String.join(", ", parameters)
              + ". Its variable is "
              + timeBase.variable()
              + "; give every other name a value."
              + parameters.stream()
                  .filter(name -> name.length() > 1 && name.endsWith(timeBase.variable()))
                  .map(name -> " If " + name + " is a product, write it with *.")
                  .findFirst()
                  .orElse("")
              + (parameters.contains("z") ? " For a system in z, give a sampling time." : ""));
    }
  }

  /** The formula as it was written or worked out; a list of rows if there are several. */
  public Expr toExpr() {
    return Trees.expr(entries.toTerm());
  }

  /** The formula as LaTeX, followed by the sampling time if there is one. */
  public String toLatex() {
    return entries.toLatex() + SystemText.suffix(timeBase, true);
  }

  /** The formula and any sampling time, as text that {@link #parse(String)} reads back. */
  @Override
  public String toString() {
    return toExpr() + SystemText.suffix(timeBase, false);
  }

  /** Whether the other has the same formulas, written alike, time base and realisation. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TransferFunction system
        && entries.equals(system.entries)
        && timeBase.equals(system.timeBase)
        && Objects.equals(realisation, system.realisation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(entries, timeBase);
  }
}
