package org.symplot.symbolic.internal.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/**
 * An exact rational number.
 *
 * @param value the number
 * @param decimal whether it prints as a decimal, as it was written, rather than as a fraction. This
 *     has no part in equality, and is dropped where the decimal would not end.
 */
public record Num(BigFraction value, boolean decimal) implements Term {
  /** The most digits in a numerator or denominator. */
  public static final int MAX_DIGITS = 10_000;

  /** The same in bits, and so the most decimal places: 2^-n has n of them. */
  public static final int MAX_BITS = (int) Math.ceil(MAX_DIGITS / Math.log10(2)) + 1;

  /** Arithmetic on longer numbers is slow enough to be worth stopping. */
  private static final int SLOW_BITS = 1000;

  public static final Num ZERO = of(0);
  public static final Num ONE = of(1);
  public static final Num MINUS_ONE = of(-1);
  public static final Num HALF = of(1, 2);

  public Num {
    int bits = bits(value);
    if (bits > MAX_BITS) {
      throw tooLarge();
    }
    if (bits > SLOW_BITS) {
      Progress.checkCancelled();
    }
    decimal = decimal && dividesPowerOfTen(value.getDenominator());
  }

  public static Num of(long value) {
    return of(new BigFraction(value));
  }

  public static Num of(long numerator, long denominator) {
    return of(new BigFraction(numerator, denominator));
  }

  public static Num of(BigFraction value) {
    return new Num(value, false);
  }

  /** The exact value of a decimal, which prints as a decimal again. */
  public static Num of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    int scale = value.scale();
    if (Math.abs((long) scale) > MAX_BITS) {
      throw tooLarge();
    }
    BigInteger shift = BigInteger.TEN.pow(Math.abs(scale));
    BigInteger digits = value.unscaledValue();
    return new Num(
        scale > 0 ? new BigFraction(digits, shift) : new BigFraction(digits.multiply(shift)),
        scale != 0);
  }

  /** The refusal of a number past {@link #MAX_DIGITS}. */
  public static InputException tooLarge() {
    return new InputException(
        "A number is too large, or too small, to hold exactly: the limit is "
            + MAX_DIGITS
            + " digits. Rescale the formula or work with its logarithm.");
  }

  static int bits(BigFraction value) {
    return Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
  }

  private static boolean dividesPowerOfTen(BigInteger n) {
    BigInteger odd = n.shiftRight(n.getLowestSetBit());
    return BigInteger.valueOf(5).modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() == 0;
  }

  public BigInteger numerator() {
    return value.getNumerator();
  }

  public BigInteger denominator() {
    return value.getDenominator();
  }

  public int signum() {
    return numerator().signum();
  }

  public boolean isInteger() {
    return denominator().equals(BigInteger.ONE);
  }

  /** Whether this is a whole number that fits an {@code int} with room to spare. */
  public boolean isSmallInteger() {
    return isInteger() && numerator().bitLength() < 31;
  }

  public Num negate() {
    return new Num(value.negate(), decimal);
  }

  /** The nearest double, however long the numerator and denominator are. */
  public double toDouble() {
    if (bits(value) <= 53) {
      return numerator().doubleValue() / denominator().doubleValue();
    }
    return new BigDecimal(numerator())
        .divide(new BigDecimal(denominator()), new MathContext(40))
        .doubleValue();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Num num
        && numerator().equals(num.numerator())
        && denominator().equals(num.denominator());
  }

  @Override
  public int hashCode() {
    return 31 * numerator().hashCode() + denominator().hashCode();
  }
}
