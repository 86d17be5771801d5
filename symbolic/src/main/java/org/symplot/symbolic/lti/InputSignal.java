package org.symplot.symbolic.lti;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.response.internal.Excitation;

/**
 * What drives one input of a system. It starts at t = 0, or with its first sample. A discrete
 * system reads it at its own sample times. Immutable.
 */
public final class InputSignal {
  private static final Sym S = new Sym("s");
  private static final Sym Z = new Sym("z");
  private static final Term SUMMER = Terms.divide(Z, Terms.minus(Z, Num.ONE));

  private final String name;
  private final Function<TimeBase, Excitation> excitation;
  private final @Nullable Expr formula;

  private InputSignal(String name, Function<TimeBase, Excitation> excitation) {
    this(name, excitation, null);
  }

  private InputSignal(
      String name, Function<TimeBase, Excitation> excitation, @Nullable Expr formula) {
    this.name = name;
    this.excitation = excitation;
    this.formula = formula;
  }

  /** The signal with one transform in s, and another in z for each sampling time. */
  private static InputSignal known(String name, Term continuous, Function<Term, Term> discrete) {
    return new InputSignal(
        name,
        base ->
            new Excitation.Known(
                base.isDiscrete()
                    ? discrete.apply(Terms.number(base.samplingTime().orElse(1)))
                    : continuous,
                0));
  }

  /** No input. */
  public static InputSignal zero() {
    return known("zero", Num.ZERO, dt -> Num.ZERO);
  }

  /** An impulse of unit area. For a discrete system it is one sample of height 1/dt. */
  public static InputSignal impulse() {
    return known("impulse", Num.ONE, Terms::reciprocal);
  }

  /** One sample of height 1, for a discrete system. */
  public static InputSignal pulse() {
    return new InputSignal(
        "pulse",
        base -> {
          if (!base.isDiscrete()) {
            throw new InputException(
                "A unit pulse is one sample, and the system is continuous. Use the impulse.");
          }
          return new Excitation.Known(Num.ONE, 0);
        });
  }

  /** A unit step. */
  public static InputSignal step() {
    return known("step", Terms.reciprocal(S), dt -> SUMMER);
  }

  /** The ramp slope × t. */
  public static InputSignal ramp(double slope) {
    if (!Double.isFinite(slope)) {
      throw new InputException("The ramp's slope is " + slope + ". Give a finite one.");
    }
    Term rate = slope == 1 ? Num.ONE : Terms.number(slope);
    return known(
        "ramp of slope " + Numerals.of(slope),
        Terms.times(rate, Terms.power(S, Num.of(-2))),
        dt -> Terms.times(rate, dt, Z, Terms.power(Terms.minus(Z, Num.ONE), Num.of(-2))));
  }

  /** As {@link #of(Expr)}, from text. */
  public static InputSignal of(String formula) {
    return of(Expr.parse(formula));
  }

  /**
   * A formula in the time t. For a discrete system it may also use the sample number n, and
   * heaviside is 1 at its jump.
   */
  public static InputSignal of(Expr formula) {
    return new InputSignal("formula", base -> new Excitation.Formula(Trees.term(formula)), formula);
  }

  /**
   * A function of time, for the numeric method. It is called at times of the method's choosing,
   * also beyond the last that is asked for, and from any thread.
   */
  public static InputSignal of(DoubleUnaryOperator function) {
    return new InputSignal("Java function", base -> new Excitation.Lambda(function));
  }

  /** Samples joined by straight lines, for the numeric method. The times need not be even. */
  public static InputSignal linear(double[] times, double[] values) {
    return samples(times, values, false);
  }

  /** Samples that are each held until the next, for the numeric method. */
  public static InputSignal held(double[] times, double[] values) {
    return samples(times, values, true);
  }

  private static InputSignal samples(double[] times, double[] values, boolean held) {
    double[] t = times.clone();
    double[] u = values.clone();
    if (t.length != u.length || t.length < 2) {
      throw new InputException(
          "The input has "
              + t.length
              + " times and "
              + u.length
              + " values. Give one value for each time, and at least two.");
    }
    for (int i = 0; i < t.length; i++) {
      if (!Double.isFinite(t[i]) || !Double.isFinite(u[i])) {
        throw new InputException(
            "The input's sample at index " + i + " is not finite. Remove it or fill it in.");
      }
      if (i > 0 && t[i] <= t[i - 1]) {
        throw new InputException(
            "The input's time at index " + i + " is not after the one before. Give rising times.");
      }
    }
    return new InputSignal(t.length + " samples", base -> new Excitation.Samples(t, u, held));
  }

  /** The names in its formula, other than t and n, that still need a value. */
  public List<String> parameters() {
    return formula == null
        ? List.of()
        : formula.variables().stream().filter(name -> !name.matches("[tn]")).toList();
  }

  /** With a number for one of its {@link #parameters}. Any other name is ignored. */
  public InputSignal with(String name, double value) {
    return substitute(Map.of(name, Expr.number(value)));
  }

  /** With formulas in place of some of its {@link #parameters}. Other names are ignored. */
  public InputSignal substitute(Map<String, Expr> values) {
    Map<String, Expr> own = new HashMap<>(values);
    own.keySet().retainAll(parameters());
    return formula == null || own.isEmpty() ? this : of(formula.substitute(own));
  }

  Excitation on(TimeBase base) {
    return excitation.apply(base);
  }

  /** Its formula, or else what kind of signal it is. */
  @Override
  public String toString() {
    return formula == null ? name : formula.toString();
  }
}
