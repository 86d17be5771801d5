package org.symplot.numeric.polynomial.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.complex.Complex;

/**
 * A complex number whose operations round to a given precision. Apfloat's numbers lower their own
 * precision as digits cancel, which does not suit iterations that keep their own error bounds.
 */
public record BigComplex(BigDecimal re, BigDecimal im) {
  public static final BigComplex ZERO = of(BigDecimal.ZERO);
  public static final BigComplex ONE = of(BigDecimal.ONE);

  private static final double LOG10_2 = Math.log10(2);
  private static final MathContext BEYOND_DOUBLE = new MathContext(25);

  /** Drops the scale of a zero, which would otherwise grow with every product. */
  public BigComplex {
    re = re.signum() == 0 ? BigDecimal.ZERO : re;
    im = im.signum() == 0 ? BigDecimal.ZERO : im;
  }

  public static BigComplex of(BigDecimal re) {
    return new BigComplex(re, BigDecimal.ZERO);
  }

  public static BigComplex of(double re, double im) {
    return new BigComplex(new BigDecimal(re), new BigDecimal(im));
  }

  /** The number of size 10^decades at the given angle, to the accuracy of a double. */
  public static BigComplex polar(double decades, double angle) {
    int whole = (int) Math.floor(decades);
    double size = Math.pow(10, decades - whole);
    return new BigComplex(
        BigDecimal.valueOf(size * Math.cos(angle)).scaleByPowerOfTen(whole),
        BigDecimal.valueOf(size * Math.sin(angle)).scaleByPowerOfTen(whole));
  }

  /** The common logarithm of |x|, also far outside the range of a double. */
  public static double decades(BigDecimal x) {
    BigInteger digits = x.unscaledValue().abs();
    int shift = Math.max(0, digits.bitLength() - 62);
    return Math.log10((double) digits.shiftRight(shift).longValue()) + shift * LOG10_2 - x.scale();
  }

  /** The common logarithm of the modulus; minus infinity for zero. */
  public double decades() {
    double a = decades(re);
    if (isReal()) {
      return a;
    }
    double b = decades(im);
    return Math.max(a, b) + Math.log10(1 + Math.pow(10, -2 * Math.abs(a - b))) / 2;
  }

  public static double toDouble(BigDecimal x) {
    return x.round(BEYOND_DOUBLE).doubleValue();
  }

  public double real() {
    return toDouble(re);
  }

  public double imaginary() {
    return toDouble(im);
  }

  public Complex toComplex() {
    return Complex.ofCartesian(real(), imaginary());
  }

  public double abs() {
    return Math.pow(10, decades());
  }

  public boolean isReal() {
    return im.signum() == 0;
  }

  public boolean isZero() {
    return re.signum() == 0 && isReal();
  }

  public BigComplex conjugate() {
    return new BigComplex(re, im.negate());
  }

  public BigComplex negate() {
    return new BigComplex(re.negate(), im.negate());
  }

  public BigComplex round(MathContext mc) {
    return new BigComplex(re.round(mc), im.round(mc));
  }

  /** Sets to zero a part that is smaller than 10^decades. */
  public BigComplex chop(double decades) {
    return new BigComplex(
        decades(re) < decades ? BigDecimal.ZERO : re, decades(im) < decades ? BigDecimal.ZERO : im);
  }

  public BigComplex plus(BigComplex z, MathContext mc) {
    return new BigComplex(sum(re, z.re, mc), sum(im, z.im, mc));
  }

  public BigComplex minus(BigComplex z, MathContext mc) {
    return plus(z.negate(), mc);
  }

  public BigComplex times(BigDecimal x, MathContext mc) {
    return new BigComplex(re.multiply(x, mc), im.multiply(x, mc));
  }

  public BigComplex times(BigComplex z, MathContext mc) {
    if (z.isReal()) {
      return times(z.re, mc);
    }
    return new BigComplex(
        sum(re.multiply(z.re), im.multiply(z.im).negate(), mc),
        sum(re.multiply(z.im), im.multiply(z.re), mc));
  }

  public BigComplex dividedBy(BigDecimal x, MathContext mc) {
    return new BigComplex(re.divide(x, mc), im.divide(x, mc));
  }

  public BigComplex dividedBy(BigComplex z, MathContext mc) {
    if (z.isReal()) {
      return dividedBy(z.re, mc);
    }
    return times(z.conjugate(), mc).dividedBy(sum(z.re.pow(2), z.im.pow(2), mc), mc);
  }

  /**
   * The exponential, by a Taylor series at a halved argument and repeated squaring: at tens of
   * digits this beats the asymptotically faster methods. The real part must be within 10^8 of zero.
   */
  public BigComplex exp(MathContext mc) {
    int halvings = (int) Math.max(0, decades() / LOG10_2 + Math.sqrt(3.0 * mc.getPrecision()));
    MathContext work = new MathContext(mc.getPrecision() + halvings / 3 + 5);
    BigComplex small = dividedBy(new BigDecimal(BigInteger.ONE.shiftLeft(halvings)), work);
    BigComplex sum = ONE;
    BigComplex term = small;
    for (int k = 2; term.decades() > -work.getPrecision(); k++) {
      sum = sum.plus(term, work);
      term = term.times(small, work).dividedBy(BigDecimal.valueOf(k), work);
    }
    for (int k = 0; k < halvings; k++) {
      sum = sum.times(sum, work);
    }
    return sum.round(mc);
  }

  /** BigDecimal pads a sum with zero to the full precision, which is slow and adds nothing. */
  private static BigDecimal sum(BigDecimal a, BigDecimal b, MathContext mc) {
    if (a.signum() == 0) {
      return b.round(mc);
    }
    return b.signum() == 0 ? a.round(mc) : a.add(b, mc);
  }
}
