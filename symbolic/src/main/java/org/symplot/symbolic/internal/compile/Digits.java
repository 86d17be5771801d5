package org.symplot.symbolic.internal.compile;

import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApfloatHelper;

/**
 * Complex arithmetic with a fixed number of digits that notices total cancellation. A result that
 * is all rounding error becomes exactly 0, so that sin(pi) is 0 and sqrt(2)^2 equals 2; the caller
 * sees from {@link #cancelled} that more digits may tell otherwise.
 */
final class Digits {
  private static final int GUARD = 10;

  private final int precision;
  private final FixedPrecisionApfloatHelper math;
  private boolean cancelled;
  private boolean lostArgument;

  Digits(int precision) {
    this.precision = precision;
    this.math = new FixedPrecisionApfloatHelper(precision);
  }

  static boolean isZero(Apcomplex z) {
    return z.real().signum() == 0 && z.imag().signum() == 0;
  }

  static boolean isReal(Apcomplex z) {
    return z.imag().signum() == 0;
  }

  /** The nearest double. Apfloat's own conversion can be off in the last bits. */
  static double toDouble(Apfloat x) {
    if (x.signum() == 0 || Math.abs(x.scale()) > 400) {
      return x.signum() * (x.scale() > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    return Double.parseDouble(x.precision(30).toString());
  }

  /** Real arithmetic with these digits. */
  FixedPrecisionApfloatHelper real() {
    return math;
  }

  boolean cancelled() {
    return cancelled;
  }

  /** Whether an angle was so large that too few digits were left of its remainder. */
  boolean lostArgument() {
    return lostArgument;
  }

  Apfloat add(Apfloat a, Apfloat b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.signum() == 0 ? b : a;
    }
    return flush(math.add(a, b), Math.max(a.scale(), b.scale()));
  }

  Apcomplex add(Apcomplex a, Apcomplex b) {
    return new Apcomplex(add(a.real(), b.real()), add(a.imag(), b.imag()));
  }

  Apcomplex multiply(Apcomplex a, Apcomplex b) {
    return new Apcomplex(
        add(math.multiply(a.real(), b.real()), math.multiply(a.imag(), b.imag()).negate()),
        add(math.multiply(a.real(), b.imag()), math.multiply(a.imag(), b.real())));
  }

  Apcomplex reciprocal(Apcomplex z) {
    Apfloat norm = math.norm(z);
    return new Apcomplex(math.divide(z.real(), norm), math.divide(z.imag(), norm).negate());
  }

  /** By repeated squaring, for a positive exponent. */
  Apcomplex power(Apcomplex base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    Apcomplex half = power(multiply(base, base), exponent / 2);
    return exponent % 2 == 0 ? half : multiply(half, base);
  }

  Apcomplex exp(Apcomplex z) {
    Apfloat size = z.real().signum() == 0 ? math.valueOf(Apfloat.ONE) : math.exp(z.real());
    return isReal(z)
        ? size
        : new Apcomplex(math.multiply(size, cos(z.imag())), math.multiply(size, sin(z.imag())));
  }

  /** The principal logarithm of a number other than 0. */
  Apcomplex log(Apcomplex z) {
    return new Apcomplex(flush(math.log(math.abs(z)), 1), arg(z));
  }

  Apfloat arg(Apcomplex z) {
    if (isReal(z)) {
      return z.real().signum() < 0 ? math.pi() : Apfloat.ZERO;
    }
    return math.atan2(z.imag(), z.real());
  }

  Apfloat sin(Apfloat angle) {
    return angle.signum() == 0 ? angle : turned(math.sin(angle), angle);
  }

  Apfloat cos(Apfloat angle) {
    return angle.signum() == 0 ? math.valueOf(Apfloat.ONE) : turned(math.cos(angle), angle);
  }

  /** The floor, of the nearest whole number if only rounding error parts the two. */
  Apfloat floor(Apfloat x) {
    Apfloat nearest = math.add(x, math.valueOf(new Apfloat("0.5"))).floor();
    lostArgument |= x.scale() > precision - 2 * GUARD;
    boolean below = add(x, math.valueOf(nearest).negate()).signum() < 0;
    return math.valueOf(below ? nearest.subtract(Apfloat.ONE) : nearest);
  }

  private Apfloat turned(Apfloat result, Apfloat angle) {
    boolean lost = angle.scale() > precision - 3 * GUARD;
    lostArgument |= lost;
    cancelled |= lost;
    return lost ? result : flush(result, angle.scale());
  }

  private Apfloat flush(Apfloat result, long operandScale) {
    if (result.signum() == 0 || result.scale() < operandScale - precision + GUARD) {
      cancelled = true;
      return Apfloat.ZERO;
    }
    return result;
  }
}
