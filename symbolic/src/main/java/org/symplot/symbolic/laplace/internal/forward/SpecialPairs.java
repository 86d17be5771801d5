package org.symplot.symbolic.laplace.internal.forward;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.List;
import java.util.Optional;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** The Laplace transforms of error functions, Bessel functions and the like, in p = s − rate. */
final class SpecialPairs {
  private static final int MAX_DERIVATIVES = 10;

  /** The transform of t^power times the function. */
  private record Pair(Term power, Term transform) {}

  private final Ratio shifted;
  private final Term p;
  private final Findings findings;

  SpecialPairs(Ratio shifted, Findings findings) {
    this.shifted = shifted;
    this.findings = findings;
    p = written(shifted);
  }

  /** Each further power of t is minus a derivative by s. */
  Optional<Term> of(Wave wave) {
    if (!(wave.special() instanceof Call call && call.head() instanceof Fn fn)
        || fn.isOperator()
        || !wave.frequency().isZero()) {
      return Optional.empty();
    }
    List<Wave> argument = new Waves(T, findings.conditions()).of(call.arg(call.args().size() - 1));
    if (argument.size() != 1
        || !argument.get(0).isPower()
        || (call.args().size() > 1 && Parts.varies(call.arg(0), T))) {
      return Optional.empty();
    }
    Ratio a = argument.get(0).weight();
    Term degree = Tidy.term(argument.get(0).power());
    findings.addRate(Terms.power(a.toTerm(), Terms.reciprocal(degree)));
    for (Pair pair : pairs(fn, call.arg(0), a, degree)) {
      Optional<Integer> extra =
          Specials.whole(wave.power().minus(Ratio.of(pair.power)))
              .filter(n -> n >= 0 && n <= MAX_DERIVATIVES);
      if (extra.isPresent()) {
        Term sign = Num.of(extra.get() % 2 == 0 ? 1 : -1);
        return Optional.of(Terms.times(sign, Derivative.of(pair.transform, S.name(), extra.get())));
      }
    }
    return Optional.empty();
  }

  /** For the function of a × t^degree. */
  private List<Pair> pairs(Fn fn, Term order, Ratio a, Term degree) {
    if (degree.equals(Num.HALF)) {
      return ofRoot(fn, order, a);
    }
    if (degree.equals(Num.ONE) && (fn == Fn.BESSEL_J || fn == Fn.BESSEL_I)) {
      Term root =
          Terms.sqrt(
              Terms.plus(
                  Terms.power(p, Num.of(2)),
                  Tidy.term(fn == Fn.BESSEL_J ? a.pow(2) : a.pow(2).negate())));
      Term power = Tidy.power(Terms.divide(Tidy.term(a), Terms.plus(p, root)), order);
      Pair plain = new Pair(Num.ZERO, Terms.divide(power, root));
      return order.equals(Num.ZERO)
          ? List.of(plain)
          : List.of(plain, new Pair(Num.MINUS_ONE, Terms.divide(power, order)));
    }
    if (degree.equals(Num.ONE) && fn == Fn.LOG && findings.conditions().takePositive(a)) {
      Term log = Fn.LOG.of(Terms.divide(p, Tidy.term(a)));
      return List.of(
          new Pair(Num.ZERO, Terms.negate(Terms.divide(Terms.plus(log, Specials.EULER), p))));
    }
    if (degree.equals(Num.HALF.negate())
        && (fn == Fn.ERFC || fn == Fn.ERF)
        && findings.conditions().takePositive(a)) {
      Term decay = Fn.EXP.of(Terms.times(Num.of(-2), Tidy.term(a), Terms.sqrt(p)));
      return List.of(
          new Pair(Num.ZERO, Terms.divide(fn == Fn.ERF ? Terms.minus(Num.ONE, decay) : decay, p)));
    }
    if (degree.equals(Num.MINUS_ONE)
        && fn == Fn.EXP
        && findings.conditions().takePositive(a.negate())) {
      Term root = Terms.sqrt(Tidy.term(a.negate()));
      Term decay =
          Terms.times(
              Terms.sqrt(Const.PI), Fn.EXP.of(Terms.times(Num.of(-2), root, Terms.sqrt(p))));
      return List.of(
          new Pair(Num.of(-1, 2), Terms.divide(decay, Terms.sqrt(p))),
          new Pair(Num.of(-3, 2), Terms.divide(decay, root)));
    }
    return List.of();
  }

  private List<Pair> ofRoot(Fn fn, Term order, Ratio scale) {
    Term a = Tidy.term(scale);
    Term root = Terms.sqrt(written(shifted.plus(scale.pow(2))));
    Term quarter = Terms.divide(Tidy.term(scale.pow(2)), Terms.times(Num.of(4), p));
    Term essential = Fn.EXP.of(fn == Fn.BESSEL_I ? quarter : Terms.negate(quarter));
    Term half = Terms.times(Num.HALF, a);
    Term wave = Terms.times(Terms.sqrt(Const.PI), essential);
    return switch (fn) {
      case ERF -> List.of(new Pair(Num.ZERO, Terms.divide(a, Terms.times(p, root))));
      case ERFC ->
          List.of(new Pair(Num.ZERO, Terms.reciprocal(Terms.times(root, Terms.plus(root, a)))));
      case SIN ->
          List.of(new Pair(Num.ZERO, Terms.times(half, wave, Terms.power(p, Num.of(-3, 2)))));
      case COS -> List.of(new Pair(Num.HALF.negate(), Terms.divide(wave, Terms.sqrt(p))));
      case BESSEL_J, BESSEL_I ->
          List.of(
              new Pair(
                  Terms.times(Num.HALF, order),
                  Terms.divide(
                      Terms.times(Tidy.power(half, order), essential),
                      Terms.power(p, Terms.plus(order, Num.ONE)))));
      default -> List.of();
    };
  }

  private static Term written(Ratio line) {
    return Terms.plus(S, Tidy.expanded(line.minus(Ratio.of(S))));
  }
}
