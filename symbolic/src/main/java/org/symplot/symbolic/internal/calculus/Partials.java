package org.symplot.symbolic.internal.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.symja.Symja;
import org.symplot.symbolic.internal.symja.Translator;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The partial derivatives of single functions, from Symja. It sees the function of plain symbols
 * only, so that it rewrites nothing else in the user's formula.
 */
final class Partials {
  private Partials() {}

  /** The derivative of a call with respect to one of its arguments. */
  static Term of(Call call, int argument) {
    List<Term> placeholders = new ArrayList<>();
    Map<String, Term> actual = new HashMap<>();
    for (Term arg : call.args()) {
      String name = "arg" + placeholders.size();
      placeholders.add(new Sym(name));
      actual.put(name, arg);
    }
    Translator translator = new Translator();
    IExpr question =
        F.D(
            translator.toSymja(Terms.call(call.head(), placeholders)),
            translator.symbol("arg" + argument));
    IExpr answer =
        Symja.evaluate("Differentiating", Symja.DEADLINE, engine -> engine.evaluate(question));
    if (!answer.isFree(part -> part == S.D || part == S.Derivative, true)) {
      throw new InputException(
          "The derivative of "
              + call.head().text()
              + " with respect to its argument "
              + (argument + 1)
              + " is not known in closed form. Use a difference quotient instead.");
    }
    return Names.substitute(Translator.fromSymja(answer), actual);
  }
}
