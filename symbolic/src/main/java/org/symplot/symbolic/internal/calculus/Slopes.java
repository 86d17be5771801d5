package org.symplot.symbolic.internal.calculus;

import static org.symplot.symbolic.internal.tree.Num.HALF;
import static org.symplot.symbolic.internal.tree.Num.ONE;
import static org.symplot.symbolic.internal.tree.Num.ZERO;
import static org.symplot.symbolic.internal.tree.Terms.divide;
import static org.symplot.symbolic.internal.tree.Terms.minus;
import static org.symplot.symbolic.internal.tree.Terms.negate;
import static org.symplot.symbolic.internal.tree.Terms.plus;
import static org.symplot.symbolic.internal.tree.Terms.power;
import static org.symplot.symbolic.internal.tree.Terms.reciprocal;
import static org.symplot.symbolic.internal.tree.Terms.sqrt;
import static org.symplot.symbolic.internal.tree.Terms.times;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The derivatives of the native analytic functions. Symja's are not used for these: some take the
 * wrong side of a branch cut, and those of the orthogonal polynomials are 0/0 at x = ±1.
 */
final class Slopes {
  private static final Term TWO = Num.of(2);

  private Slopes() {}

  /** The derivative of a call with respect to one argument, or null if it is not listed. */
  static @Nullable Term of(Fn fn, Call call, int argument) {
    List<Term> a = call.args();
    if (fn == Fn.ATAN2) {
      Term other = argument == 0 ? a.get(1) : negate(a.get(0));
      return divide(other, plus(power(a.get(0), TWO), power(a.get(1), TWO)));
    }
    if (fn == Fn.YNM && argument >= 2) {
      return argument == 2 ? polar(a) : times(Const.I, a.get(1), call);
    }
    if (argument != a.size() - 1) {
      return null;
    }
    return a.size() == 1 ? unary(fn, call, a.get(0)) : family(fn, a);
  }

  private static @Nullable Term unary(Fn fn, Term f, Term x) {
    Term square = power(x, TWO);
    return switch (fn) {
      case EXP, EXPM1 -> Fn.EXP.of(x);
      case LOG -> reciprocal(x);
      case LOG1P -> reciprocal(plus(ONE, x));
      case LOG10 -> reciprocal(times(x, Fn.LOG.of(Num.of(10))));
      case LOG2 -> reciprocal(times(x, Fn.LOG.of(TWO)));
      case CBRT -> times(Num.of(1, 3), power(f, Num.of(-2)));
      case SIN -> Fn.COS.of(x);
      case COS -> negate(Fn.SIN.of(x));
      case TAN -> power(Fn.SEC.of(x), TWO);
      case COT -> negate(power(Fn.CSC.of(x), TWO));
      case SEC -> times(f, Fn.TAN.of(x));
      case CSC -> negate(times(f, Fn.COT.of(x)));
      case SINH -> Fn.COSH.of(x);
      case COSH -> Fn.SINH.of(x);
      case TANH -> power(Fn.SECH.of(x), TWO);
      case COTH -> negate(power(Fn.CSCH.of(x), TWO));
      case SECH -> negate(times(f, Fn.TANH.of(x)));
      case CSCH -> negate(times(f, Fn.COTH.of(x)));
      case ASIN -> reciprocal(sqrt(minus(ONE, square)));
      case ACOS -> negate(reciprocal(sqrt(minus(ONE, square))));
      case ATAN -> reciprocal(plus(ONE, square));
      case ACOT -> negate(reciprocal(plus(ONE, square)));
      case ASINH -> reciprocal(sqrt(plus(square, ONE)));
      case ACOSH -> reciprocal(times(sqrt(minus(x, ONE)), sqrt(plus(x, ONE))));
      case ATANH, ACOTH -> reciprocal(minus(ONE, square));
      case SINC -> Fn.PIECEWISE.of(ZERO, Fn.EQUAL.of(x, ZERO), divide(minus(Fn.COS.of(x), f), x));
      case GAMMA -> times(f, digamma(x));
      case LOG_GAMMA -> digamma(x);
      case ERF -> times(TWO, Fn.EXP.of(negate(square)), reciprocal(sqrt(Const.PI)));
      case ERFC -> times(Num.of(-2), Fn.EXP.of(negate(square)), reciprocal(sqrt(Const.PI)));
      default -> null;
    };
  }

  /** Functions with an order or degree n first and x last; see DLMF 10.6, 10.29 and 18.9. */
  private static @Nullable Term family(Fn fn, List<Term> a) {
    Term n = a.get(0);
    Term x = a.get(a.size() - 1);
    Term down = minus(n, ONE);
    Term up = plus(n, ONE);
    Term second = a.size() > 2 ? a.get(1) : ZERO;
    Term raised = plus(second, ONE);
    return switch (fn) {
      case BESSEL_J, BESSEL_Y -> times(HALF, minus(fn.of(down, x), fn.of(up, x)));
      case BESSEL_I -> times(HALF, plus(fn.of(down, x), fn.of(up, x)));
      case BESSEL_K -> times(Num.of(-1, 2), plus(fn.of(down, x), fn.of(up, x)));
      case CHEBYSHEV_T -> lowered(n, times(n, Fn.CHEBYSHEV_U.of(down, x)));
      case CHEBYSHEV_U -> lowered(n, times(TWO, Fn.GEGENBAUER.of(down, TWO, x)));
      case HERMITE -> lowered(n, times(TWO, n, fn.of(down, x)));
      case LAGUERRE -> lowered(n, negate(fn.of(down, raised, x)));
      case GEGENBAUER -> lowered(n, times(TWO, second, fn.of(down, raised, x)));
      case JACOBI ->
          lowered(
              n,
              times(HALF, plus(up, second, a.get(2)), fn.of(down, raised, plus(a.get(2), ONE), x)));
      case LEGENDRE ->
          second.equals(ZERO)
              ? lowered(n, Fn.GEGENBAUER.of(down, Num.of(3, 2), x))
              : divide(
                  minus(
                      times(minus(up, second), fn.of(up, second, x)),
                      times(up, x, fn.of(n, second, x))),
                  minus(power(x, TWO), ONE));
      default -> null;
    };
  }

  /** The slope of a polynomial, whose formula would ask for degree -1 when n is 0. */
  private static Term lowered(Term n, Term slope) {
    if (n instanceof Num) {
      return n.equals(ZERO) ? ZERO : slope;
    }
    return Fn.PIECEWISE.of(ZERO, Fn.EQUAL.of(n, ZERO), slope);
  }

  /** By the ladder operators, which unlike the form with cot(theta) hold at the poles too. */
  private static Term polar(List<Term> a) {
    return times(HALF, minus(ladder(a, ONE), ladder(a, Num.MINUS_ONE)));
  }

  private static Term ladder(List<Term> a, Term step) {
    Term l = a.get(0);
    Term m = a.get(1);
    return times(
        sqrt(times(minus(l, times(step, m)), plus(l, times(step, m), ONE))),
        Fn.EXP.of(times(negate(step), Const.I, a.get(3))),
        Fn.YNM.of(l, plus(m, step), a.get(2), a.get(3)));
  }

  private static Term digamma(Term x) {
    return Terms.call(new Foreign("PolyGamma"), List.of(x));
  }
}
