package org.symplot.symbolic.laplace.internal.exact;

import java.math.BigDecimal;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Values of the gamma function and its kin, as plainly as they can be written. */
public final class Specials {
  /** Euler's constant, which has no name in a formula. */
  public static final Term EULER = Num.of(new BigDecimal("0.57721566490153286061"));

  private static final int LARGEST_EXACT = 1000;

  private Specials() {}

  /** A fraction, or one times √π, where the argument is a multiple of 1/2 and no pole. */
  public static Term gamma(Ratio x) {
    Num twice = Num.of(x.times(Ratio.of(2)).number().orElse(BigFraction.ONE_HALF));
    if (!twice.isInteger() || Math.abs(twice.toDouble()) > LARGEST_EXACT) {
      return Fn.GAMMA.of(Tidy.expanded(x));
    }
    int halves = twice.numerator().intValue();
    int start = halves % 2 == 0 ? 2 : 1;
    BigFraction value = BigFraction.ONE;
    for (int k = start; k < halves; k += 2) {
      value = value.multiply(new BigFraction(k, 2));
    }
    for (int k = halves; k < start; k += 2) {
      value = value.divide(new BigFraction(k, 2));
    }
    return Terms.times(Num.of(value), start == 1 ? Terms.sqrt(Const.PI) : Num.ONE);
  }

  /** The value, if it is a whole number of moderate size. */
  public static Optional<Integer> whole(Ratio x) {
    return x.number()
        .map(Num::of)
        .filter(n -> n.isInteger() && Math.abs(n.toDouble()) <= LARGEST_EXACT)
        .map(n -> n.numerator().intValue());
  }

  /** A square root: the positive one, or either if its sign depends on parameters. */
  public static Term root(Ratio square) {
    Tower tower = new Tower();
    return tower.root(tower.read(square.toTerm())).toTerm();
  }
}
