package org.symplot.symbolic.algebra.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Constants;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** The rational function re + i im, whose two parts have real coefficients. */
record ComplexFunction(RationalFunction re, RationalFunction im) {
  private static final RationalFunction ZERO = RationalFunction.of(Scalar.of(0));
  private static final RationalFunction MINUS_ONE = RationalFunction.of(Scalar.of(-1));

  /** Reads a ratio that is rational in the variable and has no other name. */
  static ComplexFunction of(Ratio ratio, Sym variable) {
    ComplexFunction product = of(ratio.monomial(), variable).times(real(Scalar.of(ratio.scale())));
    for (Map.Entry<Multinomial, Integer> factor : ratio.sums().entrySet()) {
      product = product.times(of(factor.getKey(), variable).pow(factor.getValue()));
    }
    return product;
  }

  static ComplexFunction of(Multinomial sum, Sym variable) {
    Polynomial re = Polynomial.ZERO;
    Polynomial im = Polynomial.ZERO;
    for (Map.Entry<Monomial, Multinomial> part :
        sum.collected(atom -> !atom.is(variable)).entrySet()) {
      ComplexFunction constant = of(part.getKey(), variable);
      List<Ratio> whole = Ratio.of(part.getValue()).coefficients(variable);
      Polynomial polynomial = Polynomial.of(whole.size() - 1, k -> Scalar.of(whole.get(k).scale()));
      re = re.plus(polynomial.times(Polynomial.of(constant.re.gain())));
      im = im.plus(polynomial.times(Polynomial.of(constant.im.gain())));
    }
    RootModel.requireOrder(Math.max(re.degree(), im.degree()) / 2);
    return new ComplexFunction(RationalFunction.of(re), RationalFunction.of(im));
  }

  private static ComplexFunction of(Monomial monomial, Sym variable) {
    ComplexFunction product = real(Scalar.of(1));
    for (Atom atom : monomial.atoms()) {
      Term term = Ratio.of(BigFraction.ONE, monomial.only(atom::equals)).toTerm();
      product = product.times(of(term, variable));
    }
    return product;
  }

  private static ComplexFunction of(Term term, Sym variable) {
    if (term == Const.I) {
      return new ComplexFunction(ZERO, RationalFunction.of(Scalar.of(1)));
    }
    if (!isComplexConstant(term)) {
      return new ComplexFunction(RationalReader.read(term, variable), ZERO);
    }
    return new ComplexFunction(
        RationalFunction.of(Constants.value(Fn.RE.of(term))),
        RationalFunction.of(Constants.value(Fn.IM.of(term))));
  }

  static boolean isComplexConstant(Term term) {
    if (term instanceof Num || term.is(Fn.LIST) || !Names.free(term).isEmpty()) {
      return false;
    }
    return Math.abs(PreciseValue.of(term).im()) > 0;
  }

  private static ComplexFunction real(Scalar number) {
    return new ComplexFunction(RationalFunction.of(number), ZERO);
  }

  boolean isReal() {
    return im.gain().isZero();
  }

  ComplexFunction times(ComplexFunction other) {
    return new ComplexFunction(
        sum(re.times(other.re), MINUS_ONE.times(im).times(other.im)),
        sum(re.times(other.im), im.times(other.re)));
  }

  ComplexFunction pow(int exponent) {
    if (isReal()) {
      return new ComplexFunction(re.pow(exponent), ZERO);
    }
    RootModel.requireOrder(Math.abs((long) exponent));
    ComplexFunction base = this;
    if (exponent < 0) {
      RationalFunction scale = sum(re.pow(2), im.pow(2)).pow(-1);
      base = new ComplexFunction(re.times(scale), MINUS_ONE.times(im).times(scale));
    }
    return Collections.nCopies(Math.abs(exponent), base).stream()
        .reduce(real(Scalar.of(1)), ComplexFunction::times);
  }

  /** A sum with zero keeps its factors. */
  static RationalFunction sum(RationalFunction a, RationalFunction b) {
    return a.gain().isZero() ? b : b.gain().isZero() ? a : RationalFunction.sum(List.of(a, b));
  }
}
