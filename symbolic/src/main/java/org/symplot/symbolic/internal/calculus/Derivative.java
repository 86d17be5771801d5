package org.symplot.symbolic.internal.calculus;

import static org.symplot.symbolic.internal.tree.Terms.divide;
import static org.symplot.symbolic.internal.tree.Terms.minus;
import static org.symplot.symbolic.internal.tree.Terms.plus;
import static org.symplot.symbolic.internal.tree.Terms.power;
import static org.symplot.symbolic.internal.tree.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Definitions;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The derivative along a real variable.
 *
 * <p>The chain rule and the functions that are not analytic (abs, floor, max, piecewise, ...) are
 * handled here, because Symja treats every variable as complex and leaves those unevaluated. Where
 * a function jumps, the result is the derivative between the jumps; only heaviside and sign give a
 * Dirac impulse.
 */
public final class Derivative {
  /** The highest order. */
  public static final int MAX_ORDER = 100;

  /** The most nodes in all the steps of the working together. */
  private static final int MAX_WORK = 20_000_000;

  private final Sym variable;
  private final Map<Term, Term> known = new HashMap<>();
  private long work;

  private Derivative(Sym variable) {
    this.variable = variable;
  }

  public static Term of(Term term, String variable, int order) {
    if (order < 0 || order > MAX_ORDER) {
      throw new InputException(
          "The order of a derivative is " + order + ". Give one from 0 to " + MAX_ORDER + ".");
    }
    Derivative derivative = new Derivative(new Sym(variable));
    Term result = term;
    for (int i = 0; i < order; i++) {
      result = derivative.derive(result);
      derivative.known.clear();
    }
    return result;
  }

  private Term derive(Term term) {
    if (!(term instanceof Call call)) {
      return term.equals(variable) ? Num.ONE : term == Const.UNDEFINED ? term : Num.ZERO;
    }
    Term result = known.get(call);
    if (result == null) {
      spend(Call.size(call));
      result =
          Names.free(call).contains(variable.name()) ? LikeTerms.collect(rule(call)) : Num.ZERO;
      known.put(call, result);
    }
    return result;
  }

  private void spend(int nodes) {
    Progress.checkCancelled();
    work += nodes;
    if (work > MAX_WORK) {
      throw new InputException(
          "The derivative is too large: its working passes the limit of "
              + MAX_WORK
              + " terms. Take a lower order, or a simpler formula.");
    }
  }

  private Term rule(Call call) {
    Term own = call.head() instanceof Fn fn ? ownRule(fn, call) : null;
    if (own != null) {
      return own;
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < call.args().size(); i++) {
      Term inner = derive(call.arg(i));
      if (!inner.equals(Num.ZERO)) {
        Term outer = call.head() instanceof Fn fn ? Slopes.of(fn, call, i) : null;
        terms.add(times(inner, outer != null ? outer : Partials.of(call, i)));
      }
    }
    return plus(terms);
  }

  private @Nullable Term ownRule(Fn fn, Call call) {
    if (fn.isCondition()) {
      return Num.ZERO;
    }
    Term u = call.arg(0);
    return switch (fn) {
      case PLUS, LIST, RE, IM, CONJ -> call.map(this::derive);
      case TIMES -> productRule(call.args());
      case POWER -> powerRule(call, u, call.arg(1));
      case PIECEWISE -> piecewise(call);
      case SUM, PRODUCT -> loop(call);
      case FLOOR, CEIL, ROUND, TRUNC, KRONECKER -> Num.ZERO;
      case ABS ->
          Realness.isReal(u)
              ? scaled(derive(u), Fn.SIGN.of(u))
              : Fn.RE.of(times(Fn.CONJ.of(Fn.SIGN.of(u)), derive(u)));
      case ARG -> Fn.IM.of(divide(derive(u), u));
      case SIGN -> sign(call, u);
      case HEAVISIDE -> scaled(derive(u), Fn.DIRAC.of(u));
      case DIRAC ->
          scaled(
              derive(u),
              Fn.DIRAC.of(u, plus(call.args().size() > 1 ? call.arg(1) : Num.ZERO, Num.ONE)));
      case MOD ->
          minus(derive(u), scaled(derive(call.arg(1)), Fn.FLOOR.of(divide(u, call.arg(1)))));
      case MIN, MAX -> extreme(call);
      case FRAC -> derive(u);
      case HYPOT -> derive(Terms.sqrt(plus(power(u, Num.of(2)), power(call.arg(1), Num.of(2)))));
      case ASEC, ACSC, ASECH, ACSCH, FACTORIAL ->
          derive(Objects.requireNonNull(Definitions.expand(call)));
      default -> null;
    };
  }

  private Term productRule(List<Term> factors) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Term slope = derive(factors.get(i));
      if (!slope.equals(Num.ZERO)) {
        spend(factors.size());
        List<Term> changed = new ArrayList<>(factors);
        changed.set(i, slope);
        terms.add(times(changed));
      }
    }
    return plus(terms);
  }

  private Term powerRule(Term whole, Term base, Term exponent) {
    Term lowered = power(base, minus(exponent, Num.ONE));
    return plus(
        exponent.equals(Num.ZERO) ? Num.ZERO : scaled(derive(base), times(exponent, lowered)),
        scaled(derive(exponent), times(whole, Fn.LOG.of(base))));
  }

  /** A real sign jumps; a complex one also turns, at the rate of the argument. */
  private Term sign(Term whole, Term u) {
    return Realness.isReal(u)
        ? scaled(derive(u), times(Num.of(2), Fn.DIRAC.of(u)))
        : times(Const.I, whole, derive(Fn.ARG.of(u)));
  }

  private Term piecewise(Call call) {
    List<Term> args = new ArrayList<>(call.args());
    for (int i = 0; i < args.size(); i += 2) {
      args.set(i, derive(args.get(i)));
    }
    return Terms.call(Fn.PIECEWISE, args);
  }

  private Term extreme(Call call) {
    List<Term> pieces = new ArrayList<>();
    for (Term candidate : call.args()) {
      pieces.add(derive(candidate));
      pieces.add(Fn.EQUAL.of(candidate, call));
    }
    return Terms.call(Fn.PIECEWISE, pieces.subList(0, pieces.size() - 1));
  }

  private Term loop(Call call) {
    if (call.arg(1).equals(variable)) {
      return Num.ZERO;
    }
    Term body = call.arg(0);
    Term slope = derive(body);
    if (call.is(Fn.PRODUCT)) {
      // Each factor's slope times all the others; dividing by the factor would fail at its zeros.
      String index = Names.index(call);
      String other = index + "_";
      while (Names.free(call).contains(other)) {
        other += "_";
      }
      Term factor = Names.substitute(body, Map.of(index, new Sym(other)));
      Term skipping = Fn.PIECEWISE.of(Num.ONE, Fn.EQUAL.of(new Sym(other), call.arg(1)), factor);
      slope = scaled(slope, Fn.PRODUCT.of(skipping, new Sym(other), call.arg(2), call.arg(3)));
    }
    return Fn.SUM.of(slope, call.arg(1), call.arg(2), call.arg(3));
  }

  private static Term scaled(Term slope, Term factor) {
    return slope.equals(Num.ZERO) ? slope : times(slope, factor);
  }
}
