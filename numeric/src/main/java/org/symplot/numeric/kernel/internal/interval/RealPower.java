package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/** A power with any exponent. It is monotone in each argument, so the corners bound it. */
public enum RealPower implements Rule {
  POW;

  @Override
  public void bound(Cell y) {
    Cell base = y.a;
    Cell exponent = y.b;
    boolean integer = exponent.isPoint() && exponent.lo % 1 == 0;
    if (base.lo < 0 && !integer) {
      y.flags |= Cell.ESCAPED | Cell.GAP;
      if (base.hi < 0) {
        y.empty();
        return;
      }
    }
    raise(y, base, exponent.lo, exponent.hi);
    y.nonZero = !base.mayBeZero();
    if (base.mayBeZero() && exponent.lo < 0) {
      y.suspectPole(base);
    } else if (base.mayBeZero() && exponent.mayBeZero() && !integer) {
      y.suspectBreak(base);
    }
    y.gapIf(base.contains(1) && !exponent.isBounded());
  }

  static Interval raise(Interval y, Interval base, double low, double high) {
    if (low != high || low % 1 != 0) {
      return corners(y, Math.max(base.lo, 0), base.hi + 0.0, low, high);
    }
    if (low % 2 == 0 || base.lo >= 0) {
      return corners(y, base.least(), base.greatest(), low, low);
    }
    if (base.hi <= 0) {
      return corners(y, base.least(), base.greatest(), low, low).negate();
    }
    if (low < 0) {
      return y.entire();
    }
    double right = corners(y, base.hi, base.hi, low, low).hi;
    return y.set(-corners(y, -base.lo, -base.lo, low, low).hi, right);
  }

  private static Interval corners(Interval y, double from, double to, double low, double high) {
    y.set(INFINITY, -INFINITY);
    corner(y, from, low);
    corner(y, to, low);
    if (low != high) {
      corner(y, from, high);
      corner(y, to, high);
    }
    return y;
  }

  private static void corner(Interval y, double base, double exponent) {
    double value = base == 1 ? 1 : Math.pow(base, exponent);
    if (base == 0 || base == 1 || exponent == 0 || exponent == 1) {
      y.include(value, value);
      return;
    }
    double low = Math.max(0, Rounding.below(value, 0x1p-51) - Double.MIN_VALUE);
    double high = Rounding.above(value, 0x1p-51) + Double.MIN_VALUE;
    boolean large = (base > 1) == (exponent > 0);
    y.include(large ? Math.max(low, 1) : low, large ? high : Math.min(high, 1));
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Interval d = y.partial;
    if (operand == 1) {
      d.between(Math.log(y.a.lo), Math.log(y.a.hi), error()).multiply(y);
    } else {
      raise(d, y.a, Rounding.sumDown(y.b.lo, -1), Rounding.sumUp(y.b.hi, -1)).multiply(y.b);
    }
    if (y.a.lo < 0 && Math.abs(y.b.lo) > 0x1p53) {
      d.entire();
    }
  }
}
