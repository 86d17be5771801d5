package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/**
 * Gamma and its logarithm on the real axis. Between poles log |gamma| is convex, so it lies below
 * the greater end and above the tangents at both.
 */
public enum RealGamma implements Rule {
  GAMMA,
  LOG_GAMMA;

  /** The least value of gamma on the positive axis, rounded down. */
  private static final double LEAST = 0.8856031;

  @Override
  public void bound(Cell y) {
    Cell x = y.a;
    double low = x.lo;
    if (this == LOG_GAMMA && low < 0) {
      y.flags |= Cell.ESCAPED | Cell.GAP;
      if (x.hi < 0) {
        y.empty();
        return;
      }
      low = 0;
    }
    if (low <= 0 && Math.ceil(low) <= x.hi && !(low == 0 && x.nonZero)) {
      y.suspectPole(x);
    }
    if (low < 0 && low == x.hi && low % 1 == 0) {
      y.empty();
    } else if (low < 0 && Math.floor(low) + 1 < x.hi) {
      y.entire();
    } else {
      betweenPoles(y, low + 0.0, x.hi);
    }
  }

  private void betweenPoles(Cell y, double low, double high) {
    double first = size(y, low);
    double last = size(y, high);
    y.between(first, last, error());
    double left = first == INFINITY && low <= 0 ? -INFINITY : Digamma.of(low);
    double right = last == INFINITY && high <= 0 ? INFINITY : Digamma.of(high);
    if (low < high && left < 1e-12 && right > -1e-12) {
      double fromLeft = tangent(first, (Math.min(left, 0) - 1e-12) * (high - low));
      double fromRight = tangent(last, (Math.min(-right, 0) - 1e-12) * (high - low));
      double floor = this == LOG_GAMMA ? Math.log(LEAST) : low >= 0 ? LEAST : 0;
      y.include(Math.max(floor, Rounding.below(Math.max(fromLeft, fromRight), error())), y.hi);
    }
    if (this == GAMMA) {
      y.set(Math.max(0, y.lo - Double.MIN_NORMAL), y.hi + Double.MIN_NORMAL);
      y.nonZero = true;
      y.multiply(low < 0 && Math.floor(low) % 2 != 0 ? -1 : 1);
    }
  }

  private double size(Cell y, double x) {
    if (x <= 0 && x % 1 == 0) {
      return INFINITY;
    }
    return this == GAMMA ? Math.abs(y.at(x)) : y.at(x);
  }

  private double tangent(double start, double fall) {
    if (start == INFINITY) {
      return -INFINITY;
    }
    return this == GAMMA ? start * Math.exp(fall) : start + fall;
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Interval d =
        y.partial.between(Digamma.of(y.a.lo), Digamma.of(y.a.hi), 0x1p-44).add(-1e-13, 1e-13);
    if (this == GAMMA) {
      d.multiply(y);
    }
  }

  @Override
  public double error() {
    return 0x1p-46;
  }
}
