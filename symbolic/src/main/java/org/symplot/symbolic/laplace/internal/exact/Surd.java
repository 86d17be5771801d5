package org.symplot.symbolic.laplace.internal.exact;

import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Term;

/**
 * A rational function of parameters and constants, extended by square roots, which may be nested.
 * As long as no root lies in the field below it, each number has one form and zero is recognised.
 */
public sealed interface Surd {
  Surd ZERO = of(0);
  Surd ONE = of(1);

  /** A square root. Its square holds roots of lower levels only. */
  record Radical(int level, Surd square, Term written) {
    Surd value() {
      return new Sum(this, ZERO, ONE);
    }
  }

  /** A number without roots. */
  record Plain(Ratio ratio) implements Surd {}

  /** a + b × root, where b is not zero. */
  record Sum(Radical root, Surd a, Surd b) implements Surd {}

  static Surd of(long number) {
    return new Plain(Ratio.of(number));
  }

  static Surd of(Ratio ratio) {
    return new Plain(ratio);
  }

  static Surd of(Radical root, Surd a, Surd b) {
    return b.isZero() ? a : new Sum(root, a, b);
  }

  default boolean isZero() {
    return this instanceof Plain plain && plain.ratio.isZero();
  }

  default int level() {
    return this instanceof Sum sum ? sum.root.level : 0;
  }

  /** The part that a root does not multiply. The number must hold none of a higher level. */
  default Surd without(Radical root) {
    return this instanceof Sum sum && sum.root.level == root.level ? sum.a : this;
  }

  /** What a root is multiplied by. The number must hold none of a higher level. */
  default Surd with(Radical root) {
    return this instanceof Sum sum && sum.root.level == root.level ? sum.b : ZERO;
  }

  default Surd plus(Surd other) {
    if (this instanceof Plain x && other instanceof Plain y) {
      return of(x.ratio.plus(y.ratio));
    }
    Radical root = top(other);
    return of(root, without(root).plus(other.without(root)), with(root).plus(other.with(root)));
  }

  default Surd negate() {
    return this instanceof Sum x
        ? new Sum(x.root, x.a.negate(), x.b.negate())
        : of(((Plain) this).ratio.negate());
  }

  default Surd minus(Surd other) {
    return plus(other.negate());
  }

  default Surd times(Surd other) {
    Progress.checkCancelled();
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (this instanceof Plain x && other instanceof Plain y) {
      return of(x.ratio.times(y.ratio));
    }
    Radical root = top(other);
    Surd a = without(root);
    Surd b = with(root);
    return of(
        root,
        a.times(other.without(root)).plus(b.times(other.with(root)).times(root.square)),
        a.times(other.with(root)).plus(b.times(other.without(root))));
  }

  default Surd times(long factor) {
    return times(of(factor));
  }

  default Surd dividedBy(Surd other) {
    if (other instanceof Sum y) {
      Surd conjugate = new Sum(y.root, y.a, y.b.negate());
      return times(conjugate).dividedBy(y.times(conjugate));
    }
    return times(of(((Plain) other).ratio.pow(-1)));
  }

  default Surd half() {
    return dividedBy(of(2));
  }

  default Surd pow(int exponent) {
    Surd power = ONE;
    for (int k = 0; k < Math.abs(exponent); k++) {
      power = times(power);
    }
    return exponent < 0 ? ONE.dividedBy(power) : power;
  }

  /** The largest ratio that leaves whole coefficients in every part of this number. */
  default Ratio content() {
    if (this instanceof Sum sum) {
      Ratio b = sum.b.content();
      return b.dividedBy(sum.a.content().dividedBy(b).denominator());
    }
    return ((Plain) this).ratio;
  }

  default Term toTerm() {
    return SurdWriter.write(this);
  }

  private Radical top(Surd other) {
    return ((Sum) (level() >= other.level() ? this : other)).root;
  }
}
