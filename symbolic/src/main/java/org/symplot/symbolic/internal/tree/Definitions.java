package org.symplot.symbolic.internal.tree;

import static org.symplot.symbolic.internal.tree.Terms.divide;
import static org.symplot.symbolic.internal.tree.Terms.minus;
import static org.symplot.symbolic.internal.tree.Terms.plus;
import static org.symplot.symbolic.internal.tree.Terms.reciprocal;
import static org.symplot.symbolic.internal.tree.Terms.times;

import org.jspecify.annotations.Nullable;

/**
 * The functions that are defined through simpler ones. Every evaluator and the derivative share
 * these definitions, and so cannot disagree about them.
 */
public final class Definitions {
  private Definitions() {}

  /** The call written with simpler functions, or null if it is one of those. */
  public static @Nullable Term expand(Call call) {
    if (call.args().isEmpty()) {
      return null;
    }
    return call.head() instanceof Fn fn ? expand(fn, call) : BesselKin.expand(call);
  }

  private static @Nullable Term expand(Fn fn, Call call) {
    int count = call.args().size();
    Term x = call.arg(0);
    Term last = call.arg(count - 1);
    Term quarterTurn = times(Num.HALF, Const.PI);
    return switch (fn) {
      case GREATER -> Fn.LESS.of(last, x);
      case GREATER_EQUAL -> Fn.LESS_EQUAL.of(last, x);
      case NOT_EQUAL -> Fn.NOT.of(Fn.EQUAL.of(x, last));
      case COT -> divide(Fn.COS.of(x), Fn.SIN.of(x));
      case SEC -> reciprocal(Fn.COS.of(x));
      case CSC -> reciprocal(Fn.SIN.of(x));
      case COTH -> reciprocal(Fn.TANH.of(x));
      case SECH -> reciprocal(Fn.COSH.of(x));
      case CSCH -> reciprocal(Fn.SINH.of(x));
      case ACOT -> atZero(x, quarterTurn, Fn.ATAN.of(reciprocal(x)));
      case ASEC -> Fn.ACOS.of(reciprocal(x));
      case ACSC -> Fn.ASIN.of(reciprocal(x));
      case ACOTH -> atZero(x, times(Const.I, quarterTurn), Fn.ATANH.of(reciprocal(x)));
      case ASECH -> Fn.ACOSH.of(reciprocal(x));
      case ACSCH -> Fn.ASINH.of(reciprocal(x));
      case HYPOT -> Fn.ABS.of(plus(Fn.ABS.of(x), times(Const.I, Fn.ABS.of(last))));
      case TRUNC -> Fn.PIECEWISE.of(Fn.CEIL.of(x), Fn.LESS.of(x, Num.ZERO), Fn.FLOOR.of(x));
      case FRAC -> minus(x, Fn.FLOOR.of(x));
      case FACTORIAL -> Fn.GAMMA.of(plus(x, Num.ONE));
      case DIRAC -> atZero(x, Const.UNDEFINED, Num.ZERO);
      case KRONECKER -> Fn.EQUAL.of(x, count == 1 ? Num.ZERO : last);
      case HEAVISIDE -> count == 1 ? null : atZero(x, last, Fn.HEAVISIDE.of(x));
      case LEGENDRE, LAGUERRE -> count == 3 ? null : fn.of(x, Num.ZERO, last);
      default -> null;
    };
  }

  static Term atZero(Term x, Term value, Term elsewhere) {
    return Fn.PIECEWISE.of(value, Fn.EQUAL.of(x, Num.ZERO), elsewhere);
  }
}
