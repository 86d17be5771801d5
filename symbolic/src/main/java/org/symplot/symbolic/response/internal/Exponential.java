package org.symplot.symbolic.response.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * A transform as exp(exponent) × rest, where the rest has no growing exponential. Written so, a
 * ratio such as sinh(√s/2)/sinh(√s) does not overflow at the high frequencies of early times.
 */
record Exponential(Term exponent, Term rest) {
  /** A frequency at which exponents are compared. */
  private static final double HIGH = 1e30;

  static Exponential of(Term term) {
    if (!(term instanceof Call call) || !Compiled.varies(call)) {
      return new Exponential(Num.ZERO, term);
    }
    if (call.is(Fn.EXP)) {
      return new Exponential(call.arg(0), Num.ONE);
    }
    if (call.is(Fn.SINH) || call.is(Fn.COSH)) {
      return hyperbolic(call.arg(0), call.is(Fn.SINH));
    }
    if (call.is(Fn.SECH) || call.is(Fn.CSCH)) {
      return hyperbolic(call.arg(0), call.is(Fn.CSCH)).power(Num.MINUS_ONE);
    }
    if (call.is(Fn.TANH) || call.is(Fn.COTH)) {
      Term above = hyperbolic(call.arg(0), call.is(Fn.TANH)).rest;
      return new Exponential(
          Num.ZERO, Terms.divide(above, hyperbolic(call.arg(0), call.is(Fn.COTH)).rest));
    }
    if ((call.is(Fn.BESSEL_I) || call.is(Fn.BESSEL_K))
        && call.arg(0) instanceof Num order
        && Math.abs(order.toDouble()) <= 10
        && height(call.arg(1)) > 1
        && height(call.arg(1)) < 1e-8 * HIGH) {
      return bessel(call, order);
    }
    if (call.is(Fn.ERFC) && height(call.arg(0)) > 1) {
      return erfc(call);
    }
    if (call.is(Fn.POWER) && call.arg(1) instanceof Num degree && degree.isInteger()) {
      return of(call.arg(0)).power(degree);
    }
    if (call.is(Fn.TIMES)) {
      List<Exponential> factors = call.args().stream().map(Exponential::of).toList();
      return new Exponential(
          Terms.plus(factors.stream().map(Exponential::exponent).toList()),
          Terms.times(factors.stream().map(Exponential::rest).toList()));
    }
    return call.is(Fn.PLUS)
        ? sum(call.args().stream().map(Exponential::of).toList())
        : new Exponential(Num.ZERO, term);
  }

  Term toTerm() {
    return exponent.equals(Num.ZERO) ? rest : Terms.times(Fn.EXP.of(exponent), rest);
  }

  private static double height(Term exponent) {
    return exponent.equals(Num.ZERO) ? 0 : Compiled.of(exponent).at(HIGH);
  }

  private static Exponential hyperbolic(Term argument, boolean odd) {
    boolean negative = height(argument) < 0;
    Term rising = negative ? Terms.negate(argument) : argument;
    Term decay = Terms.times(Num.of(-2), rising);
    return new Exponential(
        rising,
        odd
            ? Terms.times(Num.of(negative ? 1 : -1, 2), Fn.EXPM1.of(decay))
            : Terms.times(Num.HALF, Terms.plus(Num.ONE, Fn.EXP.of(decay))));
  }

  /** A modified Bessel function of an argument like √s, which stays off the imaginary axis. */
  private static Exponential bessel(Call call, Num order) {
    Term x = call.arg(1);
    boolean grows = call.is(Fn.BESSEL_I);
    Term exponent = grows ? x : Terms.negate(x);
    Term area = Terms.times(Num.of(2), x, Terms.power(Const.PI, Num.of(grows ? 1 : -1)));
    Term four = Terms.times(Num.of(4), order, order);
    return asymptotic(
        call,
        exponent,
        Terms.sqrt(area),
        k -> Terms.divide(Terms.minus(Num.of((2 * k - 1) * (2 * k - 1)), four), Num.of(8 * k)));
  }

  /** The square is taken factor by factor, so that it cancels in exp(s) erfc(√s). */
  private static Exponential erfc(Call call) {
    List<Term> squares = new ArrayList<>(List.of(Num.MINUS_ONE));
    for (Term factor : Terms.operands(Fn.TIMES, call.arg(0))) {
      squares.add(
          factor instanceof Call root && root.is(Fn.POWER) && root.arg(1) instanceof Num degree
              ? Terms.power(root.arg(0), Num.of(degree.value().multiply(2)))
              : Terms.power(factor, Num.of(2)));
    }
    Term divisor = Terms.times(call.arg(0), Terms.sqrt(Const.PI));
    return asymptotic(call, Terms.times(squares), divisor, k -> Num.of(2 * k - 1, 2));
  }

  /**
   * A function that would overflow is exp(exponent)/divisor times a series, whose term k is the one
   * before times ratio(k)/exponent.
   */
  private static Exponential asymptotic(
      Call call, Term exponent, Term divisor, LongFunction<Term> ratio) {
    Term series = Num.ONE;
    for (int k = 14; k > 0; k--) {
      series = Terms.plus(Num.ONE, Terms.divide(Terms.times(ratio.apply(k), series), exponent));
    }
    Term far = Fn.GREATER.of(Fn.ABS.of(exponent), Num.of(200));
    // Both branches are evaluated, so the function gets a harmless argument where it is not used.
    Term near = call.map(arg -> Compiled.varies(arg) ? Fn.PIECEWISE.of(Num.ONE, far, arg) : arg);
    Term scaled = Terms.times(near, Fn.EXP.of(Terms.negate(exponent)));
    return new Exponential(exponent, Fn.PIECEWISE.of(Terms.divide(series, divisor), far, scaled));
  }

  private Exponential power(Num degree) {
    Term scaled = exponent.equals(Num.ZERO) ? exponent : Terms.times(degree, exponent);
    return new Exponential(scaled, Terms.power(rest, degree));
  }

  private static Exponential sum(List<Exponential> terms) {
    Term largest =
        terms.stream()
            .map(Exponential::exponent)
            .max(Comparator.comparingDouble(Exponential::height))
            .orElseThrow();
    List<Term> scaled = new ArrayList<>();
    for (Exponential term : terms) {
      Term excess = term.exponent.equals(largest) ? Num.ZERO : Terms.minus(term.exponent, largest);
      scaled.add(new Exponential(excess, term.rest).toTerm());
    }
    return new Exponential(largest, Terms.plus(scaled));
  }
}
