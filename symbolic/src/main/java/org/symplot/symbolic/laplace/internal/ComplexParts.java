package org.symplot.symbolic.laplace.internal;

import java.util.List;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Evaluation;

/**
 * A rational function without parameters, as re + i im with real coefficients in both. These are
 * the transforms of the real and the imaginary part of its inverse.
 */
record ComplexParts(Term re, Term im) {
  /** Whether any coefficient of a term, whose only name is its variable, is not real. */
  static boolean isComplex(Term term) {
    if (Names.free(term).isEmpty()) {
      return Math.abs(Evaluation.of(term).imag()) > 0;
    }
    return term instanceof Call call
        && !call.bindsIndex()
        && call.args().stream().anyMatch(ComplexParts::isComplex);
  }

  static ComplexParts of(Term term) {
    if (!isComplex(term)) {
      return new ComplexParts(term, Num.ZERO);
    }
    if (term instanceof Call call) {
      List<Term> args = call.args();
      if (call.is(Fn.PLUS) || call.is(Fn.TIMES)) {
        return args.stream()
            .map(ComplexParts::of)
            .reduce(call.is(Fn.PLUS) ? ComplexParts::plus : ComplexParts::times)
            .orElseThrow();
      }
      if (call.is(Fn.POWER) && call.arg(1) instanceof Num exponent && exponent.isSmallInteger()) {
        int power = exponent.numerator().intValueExact();
        RootModel.requireOrder(Math.abs(power));
        ComplexParts base = of(call.arg(0));
        if (power >= 0) {
          return base.pow(power);
        }
        Term norm = Terms.plus(product(base.re, base.re), product(base.im, base.im));
        return new ComplexParts(base.re, Terms.negate(base.im))
            .pow(-power)
            .times(new ComplexParts(Terms.power(norm, exponent), Num.ZERO));
      }
    }
    return new ComplexParts(Fn.RE.of(term), Fn.IM.of(term));
  }

  private ComplexParts plus(ComplexParts other) {
    return new ComplexParts(Terms.plus(re, other.re), Terms.plus(im, other.im));
  }

  private ComplexParts times(ComplexParts other) {
    return new ComplexParts(
        Terms.minus(product(re, other.re), product(im, other.im)),
        Terms.plus(product(re, other.im), product(im, other.re)));
  }

  private ComplexParts pow(int exponent) {
    if (exponent <= 1) {
      return exponent == 1 ? this : new ComplexParts(Num.ONE, Num.ZERO);
    }
    ComplexParts even = times(this).pow(exponent / 2);
    return exponent % 2 == 0 ? even : even.times(this);
  }

  private static Term product(Term a, Term b) {
    return a.equals(Num.ZERO) || b.equals(Num.ZERO) ? Num.ZERO : Terms.times(a, b);
  }
}
