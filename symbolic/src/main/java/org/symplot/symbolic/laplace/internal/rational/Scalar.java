package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.ApfloatMath;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * A real coefficient. It is exact while it has the form fraction × √integer × π^k, which covers the
 * usual filters with a cutoff in hertz. Any other number has 100 digits.
 */
public sealed interface Scalar {
  MathContext PRECISION = new MathContext(100);

  /** A sum of approximations in which this many digits cancel is zero. */
  int CANCELLED_DIGITS = 70;

  static Scalar of(BigFraction value) {
    return new Exact(value, BigInteger.ONE, 0);
  }

  static Scalar of(long value) {
    return of(new BigFraction(value));
  }

  static Scalar pi() {
    return new Exact(BigFraction.ONE, BigInteger.ONE, 1);
  }

  int signum();

  BigDecimal toDecimal(MathContext mc);

  Term toTerm();

  /** The number of bits that it takes to write the number. */
  int bits();

  Scalar negate();

  Scalar reciprocal();

  /** The root of a number that is not negative. */
  Scalar sqrt();

  default boolean isZero() {
    return signum() == 0;
  }

  default boolean isExact() {
    return this instanceof Exact;
  }

  default Scalar plus(Scalar other) {
    if (isExact() && isZero()) {
      return other;
    }
    if (other.isExact() && other.isZero()) {
      return this;
    }
    if (this instanceof Exact a && other instanceof Exact b && a.isLike(b)) {
      return new Exact(a.ratio.add(b.ratio), a.radicand, a.piPower);
    }
    BigDecimal first = toDecimal(PRECISION);
    BigDecimal sum = first.add(other.toDecimal(PRECISION), PRECISION);
    boolean cancelled = BigComplex.decades(sum) < BigComplex.decades(first) - CANCELLED_DIGITS;
    return new Approximate(cancelled || sum.signum() == 0 ? BigDecimal.ZERO : sum);
  }

  default Scalar minus(Scalar other) {
    return plus(other.negate());
  }

  /** Every long calculation passes here, so this is where one that is out of time stops. */
  default Scalar times(Scalar other) {
    Progress.checkCancelled();
    if (isExact() && isZero()) {
      return this;
    }
    if (other.isExact() && other.isZero()) {
      return other;
    }
    if (this instanceof Exact a && other instanceof Exact b) {
      BigInteger shared = a.radicand.gcd(b.radicand);
      BigFraction ratio = a.ratio.multiply(b.ratio);
      return new Exact(
          shared.equals(BigInteger.ONE) ? ratio : ratio.multiply(shared),
          a.radicand.multiply(b.radicand).divide(shared.pow(2)),
          a.piPower + b.piPower);
    }
    return new Approximate(toDecimal(PRECISION).multiply(other.toDecimal(PRECISION), PRECISION));
  }

  default Scalar dividedBy(Scalar other) {
    return times(other.reciprocal());
  }

  default Scalar pow(int exponent) {
    Scalar base = exponent < 0 ? reciprocal() : this;
    Scalar power = of(1);
    for (int k = 0; k < Math.abs(exponent); k++) {
      power = power.times(base);
    }
    return power;
  }

  /** ratio × √radicand × π^piPower. */
  record Exact(BigFraction ratio, BigInteger radicand, int piPower) implements Scalar {
    private static final int LARGEST_TRIAL_DIVISOR = 1000;

    public boolean isRational() {
      return isZero() || (piPower == 0 && radicand.equals(BigInteger.ONE));
    }

    private boolean isLike(Exact other) {
      return piPower == other.piPower && radicand.equals(other.radicand);
    }

    @Override
    public int signum() {
      return ratio.getNumerator().signum();
    }

    @Override
    public BigDecimal toDecimal(MathContext mc) {
      MathContext work = new MathContext(mc.getPrecision() + 5);
      BigDecimal value = new BigDecimal(ratio.getNumerator());
      if (!radicand.equals(BigInteger.ONE)) {
        value = value.multiply(new BigDecimal(radicand).sqrt(work), work);
      }
      if (piPower != 0) {
        BigDecimal pi = new BigDecimal(ApfloatMath.pi(work.getPrecision()).toString(true));
        value = value.multiply(pi.pow(piPower, work), work);
      }
      return value.divide(new BigDecimal(ratio.getDenominator()), mc);
    }

    @Override
    public Term toTerm() {
      if (isRational()) {
        return Num.of(ratio);
      }
      return Terms.times(
          Num.of(ratio),
          Terms.sqrt(Num.of(new BigFraction(radicand))),
          piPower == 0 ? Num.ONE : Terms.power(Const.PI, Num.of(piPower)));
    }

    @Override
    public int bits() {
      return Math.max(ratio.getNumerator().bitLength(), ratio.getDenominator().bitLength())
          + radicand.bitLength() / 2
          + 2 * Math.abs(piPower);
    }

    @Override
    public Scalar negate() {
      return new Exact(ratio.negate(), radicand, piPower);
    }

    @Override
    public Scalar reciprocal() {
      return new Exact(ratio.multiply(radicand).reciprocal(), radicand, -piPower);
    }

    /** A large square factor may stay under the root, which is untidy but still exact. */
    @Override
    public Scalar sqrt() {
      if (isZero()) {
        return this;
      }
      if (!radicand.equals(BigInteger.ONE) || piPower % 2 != 0) {
        return new Approximate(toDecimal(PRECISION)).sqrt();
      }
      return rootOf(ratio.getNumerator(), piPower / 2).dividedBy(rootOf(ratio.getDenominator(), 0));
    }

    private static Scalar rootOf(BigInteger n, int piPower) {
      BigInteger outside = BigInteger.ONE;
      BigInteger inside = BigInteger.ONE;
      BigInteger rest = n;
      for (int k = 2; k <= LARGEST_TRIAL_DIVISOR && rest.bitLength() > 1; k++) {
        BigInteger divisor = BigInteger.valueOf(k);
        int count = 0;
        for (; rest.mod(divisor).signum() == 0; count++) {
          rest = rest.divide(divisor);
        }
        outside = outside.multiply(divisor.pow(count / 2));
        inside = inside.multiply(divisor.pow(count % 2));
      }
      BigInteger root = rest.sqrt();
      return root.pow(2).equals(rest)
          ? new Exact(new BigFraction(outside.multiply(root)), inside, piPower)
          : new Exact(new BigFraction(outside), inside.multiply(rest), piPower);
    }
  }

  /** A number known to about 100 digits. */
  record Approximate(BigDecimal value) implements Scalar {
    private static final MathContext PRINTED = new MathContext(50);

    @Override
    public int signum() {
      return value.signum();
    }

    @Override
    public BigDecimal toDecimal(MathContext mc) {
      return value.round(mc);
    }

    @Override
    public Term toTerm() {
      return Num.of(value.round(PRINTED).stripTrailingZeros());
    }

    @Override
    public int bits() {
      return isZero() ? 0 : (int) Math.abs(BigComplex.decades(value) / Math.log10(2));
    }

    @Override
    public Scalar negate() {
      return new Approximate(value.negate());
    }

    @Override
    public Scalar reciprocal() {
      return new Approximate(BigDecimal.ONE.divide(value, PRECISION));
    }

    @Override
    public Scalar sqrt() {
      return new Approximate(value.sqrt(PRECISION));
    }
  }
}
