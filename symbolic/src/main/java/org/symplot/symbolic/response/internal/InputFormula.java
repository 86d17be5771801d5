package org.symplot.symbolic.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.ForwardTransform;

/** What the methods need to know of an input that is a formula. */
final class InputFormula {
  private final Term term;
  private final TimeBase base;

  InputFormula(Term formula, TimeBase base) {
    Term plain = Names.withConstants(formula, List.of());
    term = base.isDiscrete() ? withWholeSteps(plain) : plain;
    this.base = base;
    if (Names.free(term).contains(base.variable())) {
      throw new InputException(
          "The input has the name " + base.variable() + ". Write it as a function of the time t.");
    }
    if (base.isDiscrete() && hasDirac(term)) {
      throw new InputException(
          "A discrete system cannot take a Dirac impulse. Write a pulse as kronecker(n).");
    }
  }

  /** A sampled step is 1 at its jump, which is the limit from the right. */
  private static Term withWholeSteps(Term term) {
    if (!(term instanceof Call call)) {
      return term;
    }
    return call.is(Fn.HEAVISIDE) && call.args().size() == 1
        ? Fn.HEAVISIDE.of(withWholeSteps(call.arg(0)), Num.ONE)
        : call.map(InputFormula::withWholeSteps);
  }

  static boolean hasDirac(Term term) {
    return Names.contains(term, part -> part instanceof Call call && call.is(Fn.DIRAC));
  }

  /** Refuses an input that has no real values. */
  void requireValues() {
    Set<String> open = Names.variables(term);
    open.removeAll(base.isDiscrete() ? List.of("t", "n") : List.of("t"));
    if (!open.isEmpty()) {
      throw new InputException(
          "The input has no value for "
              + String.join(", ", open)
              + ". Its variable is "
              + (base.isDiscrete() ? "t or n" : "t")
              + "; set every other name, as in "
              + open.iterator().next()
              + "=1.");
    }
    if (Names.contains(term, part -> part == Const.I)) {
      double[] t = {0.37, 1, 2, 7.3, 100};
      if (Arrays.stream(kernel().complex(Points.columns(t, t)).get(0).im())
          .anyMatch(im -> Math.abs(im) > 1e-12)) {
        throw new InputException(
            "The input is complex. Give its real or its imaginary part, such as cos(t) or sin(t).");
      }
    }
  }

  /** The transform, if one is known. */
  Optional<Term> transform() {
    if (!base.isDiscrete()) {
      return ForwardTransform.LAPLACE.of(term);
    }
    Term time = Terms.times(Terms.number(base.samplingTime().orElse(1)), new Sym("n"));
    return ForwardTransform.Z.of(Names.substitute(term, Map.of("t", time)));
  }

  /** The transform if it is rational or has delays, and is within the limits of exact algebra. */
  Optional<Shape> exactTransform() {
    try {
      return transform()
          .map(transform -> Shape.of(transform, new Sym(base.variable())))
          .filter(shape -> shape instanceof Shape.Rational || shape instanceof Shape.Delayed);
    } catch (InputException tooLarge) {
      return Optional.empty();
    }
  }

  /** The input at a time and a sample number. */
  Kernel kernel() {
    return Lowering.compile(
        List.of(base.isDiscrete() ? SampledJumps.snapped(term) : term), List.of("t", "n"));
  }

  /**
   * Functions that change their value where the input may jump or bend, and at the turning points
   * of what decides that. The latter reveal a narrow pulse that starts and ends between two probes.
   */
  List<DoubleUnaryOperator> switches() {
    Set<Term> found = new LinkedHashSet<>();
    collect(term, found);
    List<DoubleUnaryOperator> switches = new ArrayList<>();
    for (Term state : found) {
      Kernel kernel = Lowering.compile(List.of(state), List.of("t"));
      switches.add(kernel::at);
    }
    return switches;
  }

  private static void collect(Term term, Set<Term> found) {
    if (!(term instanceof Call call) || call.bindsIndex() || !Names.free(call).contains("t")) {
      return;
    }
    call.args().forEach(arg -> collect(arg, found));
    if (!(call.head() instanceof Fn fn)) {
      return;
    }
    Term x = call.arg(0);
    switch (fn) {
      case ABS, SIGN, HEAVISIDE -> watch(Fn.SIGN, x, found);
      case FLOOR, CEIL, TRUNC, FRAC -> watch(Fn.FLOOR, x, found);
      case ROUND -> watch(Fn.ROUND, x, found);
      case MOD -> watch(Fn.FLOOR, Terms.divide(x, call.arg(1)), found);
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, MIN, MAX -> {
        for (Term other : call.args().subList(1, call.args().size())) {
          watch(Fn.SIGN, Terms.minus(x, other), found);
        }
      }
      case EXP -> watchTurns(x, found);
      case SECH, COSH, TANH, ERF, ERFC -> watch(Fn.SIGN, x, found);
      default -> {}
    }
  }

  private static void watch(Fn state, Term argument, Set<Term> found) {
    found.add(state.of(argument));
    watchTurns(argument, found);
  }

  private static void watchTurns(Term argument, Set<Term> found) {
    if (!Names.contains(argument, part -> part instanceof Call call && !isElementary(call))) {
      Term slope = Derivative.of(argument, "t", 1);
      if (Names.free(slope).contains("t")) {
        found.add(Fn.SIGN.of(slope));
      }
    }
  }

  private static boolean isElementary(Call call) {
    return call.head() instanceof Fn fn
        && Set.of(Fn.PLUS, Fn.TIMES, Fn.POWER, Fn.EXP, Fn.LOG, Fn.SIN, Fn.COS).contains(fn);
  }
}
