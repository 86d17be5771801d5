package org.symplot.symbolic.laplace.internal.exact;

import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** A ratio as outside² × inside, with as little inside as is easily found. */
record Square(Ratio outside, Ratio inside) {
  static Square of(Ratio ratio) {
    Ratio outside = Ratio.ONE;
    for (Ratio.Power power : ratio.factored().factors()) {
      Optional<BigFraction> number = power.base().number();
      Term written = power.base().toTerm();
      if (number.isPresent()) {
        Scalar.Exact root = (Scalar.Exact) Scalar.of(number.get().abs()).sqrt();
        outside = outside.times(Ratio.of(root.ratio()));
      } else if (written instanceof Call call && call.is(Fn.EXP)) {
        Term half = Fn.EXP.of(Terms.times(Num.HALF, call.arg(0)));
        outside = outside.times(Ratio.of(half).pow(power.exponent()));
      } else {
        outside = outside.times(power.base().pow(power.exponent() / 2));
      }
    }
    return new Square(outside, ratio.dividedBy(outside.pow(2)));
  }

  /** The square root, if nothing is left inside. */
  Optional<Ratio> exact() {
    return inside.minus(Ratio.ONE).isZero() ? Optional.of(outside) : Optional.empty();
  }
}
