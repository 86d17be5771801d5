package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/**
 * Parts of functions of a complex number, whose own parts are the first two operands. Cuts along
 * the negative axis belong to the upper side.
 */
public enum Planar implements Rule, Pointwise {
  MODULUS,
  /** The first operand over the modulus, and 0 at the origin. */
  DIRECTION,
  ROOT_RE,
  ROOT_IM,
  /**
   * The real part where the imaginary part is at most the third operand in size, and else NaN. That
   * allows for rounding.
   */
  REAL_VALUE;

  private static final double ULPS = 0x1p-50;

  @Override
  public double at(double[] x) {
    return switch (this) {
      case MODULUS -> hypot(x[0], x[1]);
      case DIRECTION -> direction(x[0], x[1]);
      case ROOT_RE -> root(x[0], x[1]);
      case ROOT_IM -> imaginaryRoot(x[0], x[1]);
      case REAL_VALUE -> x[1] == 0 || Math.abs(x[1]) - x[2] <= 0 ? x[0] : Double.NaN;
    };
  }

  @Override
  public void bound(Cell y) {
    Cell a = y.a;
    Cell b = y.b;
    boolean origin = a.mayBeZero() && b.mayBeZero();
    switch (this) {
      case MODULUS -> {
        modulus(y, a, b);
        y.nonZero = !origin;
      }
      case DIRECTION -> {
        direction(y, a, b);
        y.gapIf(!a.isBounded() && !b.isBounded());
        if (origin) {
          y.suspectBreak(y);
        }
      }
      case ROOT_RE -> {
        realRoot(y, a, b);
        y.nonZero = (a.lo >= 0 && !origin) || !b.mayBeZero();
      }
      case ROOT_IM -> {
        imaginaryRoot(y, a, b);
        if (crossesCut(a, b)) {
          y.suspectBreak(y);
        }
      }
      case REAL_VALUE -> realValue(y, a, b, y.operands[2]);
    }
  }

  static boolean crossesCut(Interval re, Interval im) {
    return re.lo < 0 && im.lo < 0 && im.hi >= 0;
  }

  static Interval modulus(Interval y, Interval a, Interval b) {
    if (a.isZero() || b.isZero()) {
      return y.set(a.isZero() ? b : a).abs();
    }
    y.between(hypot(a.least(), b.least()), hypot(a.greatest(), b.greatest()), ULPS);
    return y.clamp(Math.max(a.least(), b.least()), INFINITY);
  }

  /** Math.hypot is slow, and needed only where the squares leave the range of doubles. */
  static double hypot(double x, double y) {
    double norm = x * x + y * y;
    return norm > 0x1p-900 && norm < INFINITY ? Math.sqrt(norm) : Math.hypot(x, y);
  }

  private static double direction(double a, double b) {
    return a == 0 && !Double.isNaN(b) ? 0 : Math.signum(a) / hypot(1, b / a);
  }

  private static void direction(Interval y, Interval a, Interval b) {
    y.set(
        direction(a.lo, a.lo > 0 ? b.greatest() : b.least()),
        direction(a.hi, a.hi > 0 ? b.least() : b.greatest()));
    y.widen(b.isZero() ? 0 : ULPS).clamp(-1, 1);
  }

  /** The real part of the principal root, in the form that does not cancel. */
  private static double root(double a, double b) {
    if (b == 0) {
      return Math.sqrt(Math.max(a, 0));
    }
    double larger = Math.sqrt(hypot(a / 2, b / 2) + Math.abs(a / 2));
    return a >= 0 || Double.isInfinite(b) ? larger : Math.abs(b) / (2 * larger);
  }

  private static double imaginaryRoot(double a, double b) {
    return b < 0 ? -root(-a, b) : root(-a, b);
  }

  private static Interval realRoot(Interval y, Interval a, Interval b) {
    return b.isZero()
        ? y.set(a).sqrt()
        : y.set(root(a.lo, b.least()), root(a.hi, b.greatest())).widen(ULPS);
  }

  private static Interval imaginaryRoot(Interval y, Interval a, Interval b) {
    if (b.isZero()) {
      return y.set(a).negate().sqrt();
    }
    return y.set(
            imaginaryRoot(b.lo < 0 ? a.lo : a.hi, b.lo),
            imaginaryRoot(b.hi < 0 ? a.hi : a.lo, b.hi))
        .widen(ULPS);
  }

  /** A jump in the imaginary part can end the domain, but is no jump in the value. */
  private static void realValue(Cell y, Cell re, Cell im, Cell tolerance) {
    y.set(re);
    y.nonZero = re.nonZero;
    y.flags = re.flags | (im.flags & ~Cell.BREAK);
    if (im.least() > tolerance.hi || im.lo == INFINITY || im.hi == -INFINITY) {
      y.empty();
    }
    y.gapIf(!im.isZero() && !(im.greatest() <= tolerance.lo && im.isBounded()));
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Interval d = y.partial;
    if (this == REAL_VALUE) {
      d.set(operand == 0 ? 1 : 0);
      return;
    }
    Interval modulus = modulus(y.scratch.first, y.a, y.b);
    if (this == MODULUS) {
      direction(d, y.operands[operand], y.operands[1 - operand]);
      d.include(modulus.isZero() ? -1 : d.lo, modulus.isZero() ? 1 : d.hi);
    } else if (this == DIRECTION) {
      direction(d, y.b, y.a);
      (operand == 0 ? d.square() : d.multiply(y).negate()).divide(modulus);
    } else if (modulus.isZero()) {
      d.entire();
    } else if ((this == ROOT_RE) == (operand == 0)) {
      // The derivative of the root w is conj(w) / (2 |z|).
      realRoot(d, y.a, y.b).divide(modulus).multiply(0.5);
    } else {
      imaginaryRoot(d, y.a, y.b).divide(modulus).multiply(this == ROOT_RE ? 0.5 : -0.5);
    }
  }
}
