package org.symplot.symbolic.internal.compile;

import static org.symplot.symbolic.internal.tree.Const.I;
import static org.symplot.symbolic.internal.tree.Num.HALF;
import static org.symplot.symbolic.internal.tree.Num.ONE;
import static org.symplot.symbolic.internal.tree.Num.ZERO;
import static org.symplot.symbolic.internal.tree.Terms.divide;
import static org.symplot.symbolic.internal.tree.Terms.minus;
import static org.symplot.symbolic.internal.tree.Terms.negate;
import static org.symplot.symbolic.internal.tree.Terms.plus;
import static org.symplot.symbolic.internal.tree.Terms.power;
import static org.symplot.symbolic.internal.tree.Terms.sqrt;
import static org.symplot.symbolic.internal.tree.Terms.times;

import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * The elementary functions in terms of exp, log, powers and floor. These forms fix the branch cuts,
 * and are only fit for evaluation with spare digits.
 */
final class Elementary {
  /** The first argument in a form. */
  static final Sym X = new Sym("#x");

  /** The second argument in a form. */
  static final Sym Y = new Sym("#y");

  private Elementary() {}

  static @Nullable Term form(Fn fn) {
    Term two = Num.of(2);
    return switch (fn) {
      case EXPM1 -> minus(Fn.EXP.of(X), ONE);
      case LOG1P -> Fn.LOG.of(plus(ONE, X));
      case LOG10 -> divide(Fn.LOG.of(X), Fn.LOG.of(Num.of(10)));
      case LOG2 -> divide(Fn.LOG.of(X), Fn.LOG.of(two));
      case SINH -> times(HALF, minus(Fn.EXP.of(X), Fn.EXP.of(negate(X))));
      case COSH -> times(HALF, plus(Fn.EXP.of(X), Fn.EXP.of(negate(X))));
      case TANH -> divide(Fn.SINH.of(X), Fn.COSH.of(X));
      case SIN -> times(negate(I), Fn.SINH.of(times(I, X)));
      case COS -> Fn.COSH.of(times(I, X));
      case TAN -> divide(Fn.SIN.of(X), Fn.COS.of(X));
      case ASINH -> Fn.LOG.of(plus(X, sqrt(plus(power(X, two), ONE))));
      case ACOSH -> Fn.LOG.of(plus(X, times(sqrt(plus(X, ONE)), sqrt(minus(X, ONE)))));
      case ATANH -> times(HALF, minus(Fn.LOG.of(plus(ONE, X)), Fn.LOG.of(minus(ONE, X))));
      case ASIN -> times(negate(I), Fn.ASINH.of(times(I, X)));
      case ACOS -> minus(times(HALF, Const.PI), Fn.ASIN.of(X));
      case ATAN -> times(negate(I), Fn.ATANH.of(times(I, X)));
      case SINC -> Fn.PIECEWISE.of(ONE, Fn.EQUAL.of(X, ZERO), divide(Fn.SIN.of(X), X));
      case SIGN -> Fn.PIECEWISE.of(ZERO, Fn.EQUAL.of(X, ZERO), divide(X, Fn.ABS.of(X)));
      case CEIL -> negate(Fn.FLOOR.of(negate(X)));
      default -> realForm(fn);
    };
  }

  /** The forms that hold for real arguments only. */
  private static @Nullable Term realForm(Fn fn) {
    Term up = Fn.FLOOR.of(plus(X, HALF));
    Term form =
        switch (fn) {
          case CBRT -> times(Fn.SIGN.of(X), power(Fn.ABS.of(X), Num.of(1, 3)));
          case HEAVISIDE -> times(HALF, plus(ONE, Fn.SIGN.of(X)));
          case ATAN2 -> Fn.ARG.of(plus(Y, times(I, X)));
          case MOD -> minus(X, times(Y, Fn.FLOOR.of(divide(X, Y))));
          case ROUND -> minus(up, times(Fn.EQUAL.of(up, plus(X, HALF)), Fn.MOD.of(up, Num.of(2))));
          default -> null;
        };
    Term real = Fn.AND.of(Fn.EQUAL.of(Fn.IM.of(X), ZERO), Fn.EQUAL.of(Fn.IM.of(Y), ZERO));
    return form == null ? null : Fn.PIECEWISE.of(form, real, Const.UNDEFINED);
  }
}
