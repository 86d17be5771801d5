package org.symplot.numeric.kernel.internal.interval;

/** The circular functions, which are monotone between points that are known. */
public enum Circular implements Rule {
  SIN,
  COS,
  TAN,
  COT,
  SINC;

  private static final double ULPS = 0x1p-51;

  /** The least value of sin(x)/x, rounded down. */
  private static final double LEAST_SINC = -0.21724;

  @Override
  public void bound(Cell y) {
    Cell x = y.a;
    y.gapIf(this != SINC && !x.isBounded());
    switch (this) {
      case SIN -> sine(y.set(x));
      case COS -> cosine(y.set(x));
      case TAN -> tangent(y, x);
      case COT -> cotangent(y, x);
      case SINC -> sinc(y, x.least(), x.greatest());
    }
  }

  static Interval sine(Interval x) {
    return wave(x, false);
  }

  static Interval cosine(Interval x) {
    return wave(x, true);
  }

  /**
   * Crests and troughs are located in doubles, with a margin. Taking in one that lies just outside
   * costs next to nothing, since the function is flat there.
   */
  private static Interval wave(Interval x, boolean cosine) {
    double low = x.lo;
    double high = x.hi;
    double margin = (x.greatest() + 1) * 0x1p-50;
    double shift = cosine ? 0 : 0.5;
    double first = Math.ceil(low * (1 / Math.PI) - shift - margin);
    double last = Math.floor(high * (1 / Math.PI) - shift + margin);
    if (low == high) {
      double value = cosine ? Math.cos(low) : Math.sin(low);
      return (low == 0 ? x.set(value) : x.set(value).widen(ULPS)).clamp(-1, 1);
    }
    if (!(last <= first)) {
      return x.set(-1, 1);
    }
    x.between(
        cosine ? Math.cos(low) : Math.sin(low), cosine ? Math.cos(high) : Math.sin(high), ULPS);
    if (first == last) {
      double extreme = ((long) first & 1) == 0 ? 1 : -1;
      x.include(extreme, extreme);
    }
    return x.clamp(-1, 1);
  }

  /** On less than a period, the ends are out of order just if a pole lies between them. */
  private static void tangent(Cell y, Cell x) {
    double first = Math.tan(x.lo);
    double last = Math.tan(x.hi);
    if (x.hi - x.lo < 3.14 && first <= last) {
      y.between(first, last, ULPS);
    } else {
      y.entire();
      y.suspectPole(x);
    }
  }

  private static void cotangent(Cell y, Cell x) {
    double first = 1 / Math.tan(x.lo + 0.0);
    double last = 1 / Math.tan(x.hi == 0 ? -0.0 : x.hi);
    boolean ordered = x.hi - x.lo < 3.14 && first >= last;
    if (ordered) {
      y.between(first, last, 2 * ULPS);
    } else {
      y.entire();
    }
    if (!ordered || x.mayBeZero()) {
      y.suspectPole(x);
    }
  }

  private static void sinc(Cell y, double low, double high) {
    // The first minimum is beyond 4.49.
    if (high < 4.49) {
      y.between(y.at(low), y.at(high), 2 * ULPS);
    } else {
      sine(y.set(Math.max(low, 1), high)).divide(Math.max(low, 1), high);
      if (low < 1) {
        y.include(y.lo, Rounding.above(y.at(low), 2 * ULPS));
      }
    }
    y.clamp(LEAST_SINC, 1);
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Interval d = y.partial.set(y.a);
    switch (this) {
      case SIN -> cosine(d);
      case COS -> sine(d).negate();
      case TAN -> d.set(y).square().add(1);
      case COT -> d.set(y).square().add(1).negate();
      case SINC -> sincSlope(y, d);
    }
  }

  /** Near 0, where the quotient cancels, the derivative is -x/3 times 1 - x^2/10 or a bit more. */
  private static void sincSlope(Cell y, Interval d) {
    double reach = y.a.greatest();
    if (reach < 0.1 || y.a.contains(0)) {
      d.multiply(Math.max(-1, 1 - reach * reach / 10), 1).divide(-3, -3).widen(2 * ULPS);
    } else {
      cosine(d).subtract(y).divide(y.a);
    }
    d.clamp(-0.44, 0.44);
  }
}
