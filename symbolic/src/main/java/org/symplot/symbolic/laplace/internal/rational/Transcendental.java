package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigDecimal;
import java.math.MathContext;
import org.symplot.numeric.polynomial.internal.BigComplex;

/** Roots, logarithms and two special functions, to any number of digits. */
public final class Transcendental {
  /** From here a modified Bessel function is its asymptotic series. */
  static final double LARGE = 500;

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private Transcendental() {}

  /** The principal root. */
  static BigComplex sqrt(BigComplex z, MathContext mc) {
    if (z.isZero()) {
      return z;
    }
    BigDecimal size = z.isReal() ? z.re().abs() : sqrt(z.re().pow(2).add(z.im().pow(2), mc), mc);
    BigDecimal larger = sqrt(size.add(z.re().abs(), mc).divide(TWO, mc), mc);
    BigDecimal smaller = z.im().divide(larger.multiply(TWO), mc);
    return z.re().signum() >= 0
        ? new BigComplex(larger, smaller)
        : new BigComplex(smaller.abs(), z.im().signum() < 0 ? larger.negate() : larger);
  }

  /** By Newton's method from a double, which is much faster than BigDecimal's own. */
  private static BigDecimal sqrt(BigDecimal x, MathContext mc) {
    BigDecimal root = BigComplex.polar(BigComplex.decades(x) / 2, 0).re();
    for (int right = 10; right < mc.getPrecision(); right *= 2) {
      root = root.add(x.divide(root, mc)).divide(TWO, mc);
    }
    return root;
  }

  /** The principal logarithm, by Newton's method on the exponential. */
  public static BigComplex log(BigComplex z, MathContext mc) {
    if (z.isZero()) {
      throw new ArithmeticException("the logarithm of zero");
    }
    int shift = (int) z.decades();
    BigDecimal re = z.re().scaleByPowerOfTen(-shift);
    BigDecimal im = z.im().scaleByPowerOfTen(-shift);
    double angle = Math.atan2(BigComplex.toDouble(im), BigComplex.toDouble(re));
    BigComplex log = BigComplex.of(z.decades() * Math.log(10), angle);
    for (int right = 10; right < mc.getPrecision(); right *= 2) {
      MathContext step = new MathContext(Math.min(2 * right, mc.getPrecision()) + 5);
      log = log.plus(z.times(log.negate().exp(step), step).minus(BigComplex.ONE, step), step);
    }
    return log.chop(2 - mc.getPrecision());
  }

  /**
   * exp(x²) erfc(x) for x ≥ 0: by Laplace's continued fraction where that is short, and else by the
   * power series of erf with as many more digits as cancel.
   */
  static BigDecimal scaledErfc(BigDecimal x, MathContext mc) {
    double square = Math.pow(BigComplex.toDouble(x), 2);
    int digits = mc.getPrecision();
    if (square > digits) {
      BigDecimal fraction = x;
      for (int k = digits + (int) (digits * digits / square); k > 0; k--) {
        fraction = x.add(BigDecimal.valueOf(k).divide(fraction.multiply(TWO), mc), mc);
      }
      return BigDecimal.ONE.divide(fraction.multiply(sqrt(Scalar.pi().toDecimal(mc), mc)), mc);
    }
    MathContext work = new MathContext(digits + (int) (square / 2) + 5);
    BigDecimal step = x.pow(2).multiply(TWO, work);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = x.multiply(TWO);
    for (long k = 3; BigComplex.decades(term) > -digits - 5; k += 2) {
      sum = sum.add(term, work);
      term = term.multiply(step).divide(BigDecimal.valueOf(k), work);
    }
    BigDecimal erf = sum.divide(sqrt(Scalar.pi().toDecimal(work), work), work);
    return BigComplex.of(x.pow(2)).exp(work).re().subtract(erf, mc);
  }

  /** exp(−x) I(order, x) for a large x, by Hankel's series. */
  static BigDecimal scaledBesselI(BigDecimal order, BigDecimal x, MathContext mc) {
    BigDecimal square = order.multiply(TWO).pow(2);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (long k = 1; k < 2 * LARGE && BigComplex.decades(term) > -mc.getPrecision(); k++) {
      sum = sum.add(term, mc);
      BigDecimal above = BigDecimal.valueOf((2 * k - 1) * (2 * k - 1)).subtract(square);
      term = term.multiply(above).divide(x.multiply(BigDecimal.valueOf(8 * k)), mc);
    }
    return sum.divide(sqrt(Scalar.pi().toDecimal(mc).multiply(TWO).multiply(x), mc), mc);
  }
}
