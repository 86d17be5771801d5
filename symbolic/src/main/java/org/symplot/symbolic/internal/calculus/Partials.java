package org.symplot.symbolic.internal.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.symja.Symja;
import org.symplot.symbolic.internal.symja.Translator;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The partial derivatives of single functions, from Symja. It sees the function of plain symbols
 * only, so that it rewrites nothing else in the user's formula, and its answer must agree with a
 * difference quotient.
 */
final class Partials {
  private static final double STEP = 1e-5;

  private Partials() {}

  /** The derivative of a call with respect to one of its arguments. */
  static Term of(Call call, int argument) {
    List<Term> placeholders = new ArrayList<>();
    Map<String, Term> actual = new HashMap<>();
    Map<String, Term> probe = new HashMap<>();
    for (Term arg : call.args()) {
      String name = "#" + placeholders.size();
      boolean fixed =
          placeholders.size() != argument && arg.is(Fn.LIST) && Names.free(arg).isEmpty();
      placeholders.add(fixed ? arg : new Sym(name));
      actual.put(name, arg);
      probe.put(name, arg instanceof Num ? arg : Num.of(3 + placeholders.size(), 11));
    }
    Term function = Terms.call(call.head(), placeholders);
    Optional<Term> slope =
        Symja.evaluate(
            "Differentiating",
            Symja.DEADLINE,
            engine -> checked(engine, function, "#" + argument, probe));
    if (slope.isEmpty()) {
      throw new InputException(
          "The derivative of "
              + call.head().text()
              + " with respect to its argument "
              + (argument + 1)
              + " is not known in closed form. Use a difference quotient instead.");
    }
    return Names.substitute(slope.get(), actual);
  }

  private static Optional<Term> checked(
      EvalEngine engine, Term function, String variable, Map<String, Term> probe) {
    Translator translator = new Translator();
    IExpr answer = engine.evaluate(F.D(translator.toSymja(function), translator.symbol(variable)));
    if (!answer.isFree(part -> part == S.D || part == S.Derivative, true)) {
      return Optional.empty();
    }
    Term slope = Translator.fromSymja(answer);
    Complex above = value(engine, shifted(function, variable, STEP), probe);
    Complex below = value(engine, shifted(function, variable, -STEP), probe);
    Complex quotient = above.subtract(below).divide(2 * STEP);
    double gap = value(engine, slope, probe).subtract(quotient).norm();
    return gap <= 1e-5 * (quotient.norm() + above.norm()) ? Optional.of(slope) : Optional.empty();
  }

  private static Term shifted(Term function, String variable, double step) {
    return Names.substitute(
        function, Map.of(variable, Terms.plus(new Sym(variable), Terms.number(step))));
  }

  private static Complex value(EvalEngine engine, Term term, Map<String, Term> probe) {
    return engine.evalN(new Translator().toSymja(Names.substitute(term, probe)))
            instanceof INumber number
        ? new Complex(number.reDoubleValue(), number.imDoubleValue())
        : Complex.NaN;
  }
}
