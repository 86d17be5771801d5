package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Signs;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/**
 * A polynomial over an odd power of the root of a quadratic Q = u² + d, where u = s + b. The
 * inverse of Q^(−m−1/2) is t^m J_m(a t)/(a^m (2m − 1)!!) with a² = d, and u is its derivative.
 */
final class BesselPairs {
  private static final int MAX_ORDER = 50;

  private BesselPairs() {}

  static Optional<Term> invert(Product product, Findings findings) {
    Ratio radicand = Ratio.ONE;
    Ratio rest = Ratio.of(product.rational());
    for (Term factor : product.irrational()) {
      if (!(factor instanceof Call power && power.is(Fn.POWER) && power.arg(1) instanceof Num n)
          || !n.denominator().equals(BigInteger.TWO)
          || Math.abs(n.toDouble()) > MAX_ORDER) {
        return Optional.empty();
      }
      Ratio base = Ratio.of(power.arg(0));
      radicand = radicand.times(base);
      rest = rest.times(base.pow((int) (n.toDouble() + 0.5)));
    }
    List<Ratio> c = Parts.polynomial(radicand, S).orElse(List.of());
    if (c.size() != 3 || !findings.conditions().takePositive(c.get(2))) {
      return Optional.empty();
    }
    Ratio shift = c.get(1).dividedBy(c.get(2)).dividedBy(Ratio.of(2));
    Ratio d = c.get(0).dividedBy(c.get(2)).minus(shift.pow(2));
    Term scaled = Terms.divide(rest.toTerm(), Terms.sqrt(c.get(2).toTerm()));
    Ratio inU = Ratio.of(Parts.substitute(scaled, S, Terms.minus(S, shift.toTerm())));
    findings.addRate(shift);
    findings.addRate(Terms.sqrt(d.toTerm()));
    Term decay = Tidy.exp(Tidy.product(Tidy.term(shift.negate()), T));
    return d.isZero() ? Optional.empty() : expand(inU, d).map(sum -> Terms.times(decay, sum));
  }

  /** Takes (α u + β)/Q^m off the function, from the highest m down. */
  private static Optional<Term> expand(Ratio function, Ratio d) {
    Ratio quadratic = Ratio.of(S).pow(2).plus(d);
    int order = 0;
    while (Parts.polynomial(function.times(quadratic.pow(order)), S).isEmpty()) {
      if (++order > MAX_ORDER) {
        return Optional.empty();
      }
    }
    List<Ratio> c = new ArrayList<>(function.times(quadratic.pow(order)).coefficients(S));
    if (c.size() > 2 * order + 2) {
      return Optional.empty();
    }
    boolean grows = Signs.of(Tidy.term(d)) < 0;
    Fn kind = grows ? Fn.BESSEL_I : Fn.BESSEL_J;
    Term a = Specials.root(grows ? d.negate() : d);
    Term x = Terms.times(a, T);
    List<Term> terms = new ArrayList<>();
    for (int m = order; !c.isEmpty(); m--) {
      for (int k = c.size() - 1; k >= 2; k--) {
        c.set(k - 2, c.get(k - 2).minus(c.get(k).times(d)));
      }
      Ratio scale = Ratio.ONE;
      for (int k = 1; k <= m; k++) {
        scale = scale.times(Ratio.of(Terms.divide(T, Terms.times(Num.of(2L * k - 1), a))));
      }
      terms.add(Tidy.product(Tidy.term(c.remove(0).times(scale)), kind.of(Num.of(m), x)));
      Ratio slope = c.isEmpty() ? Ratio.ZERO : c.remove(0);
      Ratio weight = slope.times(scale).times(Ratio.of(a));
      if (m == 0) {
        terms.add(0, Tidy.product(Tidy.term(slope), Fn.DIRAC.of(T)));
        weight = grows ? weight : weight.negate();
      }
      terms.add(Tidy.product(Tidy.term(weight), kind.of(Num.of(Math.abs(m - 1)), x)));
    }
    return Optional.of(Terms.plus(terms));
  }
}
