package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/** The functions that rise or fall throughout, and so are bounded by their values at the ends. */
public enum Monotone implements Rule {
  SQRT(0, INFINITY, 0, INFINITY),
  CBRT(-INFINITY, INFINITY, -INFINITY, INFINITY),
  EXP(-INFINITY, INFINITY, 0, INFINITY),
  EXPM1(-INFINITY, INFINITY, -1, INFINITY),
  LOG(0, INFINITY, -INFINITY, INFINITY),
  LOG1P(-1, INFINITY, -INFINITY, INFINITY),
  LOG10(0, INFINITY, -INFINITY, INFINITY),
  LOG2(0, INFINITY, -INFINITY, INFINITY),
  ASIN(-1, 1, -2, 2),
  ACOS(-1, 1, 0, 4),
  ATAN(-INFINITY, INFINITY, -2, 2),
  SINH(-INFINITY, INFINITY, -INFINITY, INFINITY),
  /** Of the absolute value. */
  COSH(-INFINITY, INFINITY, 1, INFINITY),
  TANH(-INFINITY, INFINITY, -1, 1),
  ASINH(-INFINITY, INFINITY, -INFINITY, INFINITY),
  ACOSH(1, INFINITY, 0, INFINITY),
  ATANH(-1, 1, -INFINITY, INFINITY),
  ERF(-INFINITY, INFINITY, -1, 1),
  ERFC(-INFINITY, INFINITY, 0, 2);

  private static final double ULPS = 0x1p-50;

  private final double from;
  private final double to;
  private final double least;
  private final double greatest;

  /** Takes the domain, and limits of the range. */
  Monotone(double from, double to, double least, double greatest) {
    this.from = from;
    this.to = to;
    this.least = least;
    this.greatest = greatest;
  }

  @Override
  public void bound(Cell y) {
    Cell x = y.a;
    if (x.lo < from || x.hi > to) {
      y.flags |= Cell.ESCAPED | Cell.GAP;
      if (x.hi < from || x.lo > to) {
        y.empty();
        return;
      }
    }
    if (this == SQRT) {
      y.set(x).sqrt();
      y.nonZero = !x.mayBeZero();
      return;
    }
    double low = this == COSH ? x.least() : Math.max(x.lo, from);
    double high = this == COSH ? x.greatest() : Math.min(x.hi, to);
    double first = y.at(low);
    double last = low == high ? first : y.at(high);
    y.between(first, last, error());
    if (this == EXP || this == ERFC) {
      y.set(y.lo - Double.MIN_NORMAL, y.hi + Double.MIN_NORMAL);
      y.nonZero = true;
    }
    y.clamp(least, greatest);
    keepExact(y, low, high);
    if (reachesPole(x)) {
      y.suspectPole(x);
      if (low == high) {
        y.set(first);
      }
    }
  }

  /** Widening must not carry a range across the value 1 at 0, which is exact. */
  private void keepExact(Cell y, double low, double high) {
    if (this == EXP || this == COSH) {
      y.clamp(low >= 0 ? 1 : 0, high <= 0 ? 1 : INFINITY);
    } else if (this == ERFC) {
      y.clamp(high <= 0 ? 1 : 0, low >= 0 ? 1 : 2);
    }
  }

  private boolean reachesPole(Cell x) {
    return switch (this) {
      case LOG, LOG10, LOG2 -> x.mayBeZero();
      case LOG1P -> x.lo <= -1;
      case ATANH -> x.greatest() >= 1;
      default -> false;
    };
  }

  @Override
  public void differentiate(Cell y, int operand) {
    Interval d = y.partial.set(y.a).clamp(from, to);
    switch (this) {
      case SQRT -> d.set(y).multiply(2).invert();
      case CBRT -> d.set(y).square().multiply(3).invert();
      case EXP -> d.set(y);
      case EXPM1 -> exponential(d);
      case LOG -> d.invert();
      case LOG1P -> d.add(1).invert();
      case LOG10 -> d.multiply(Math.log(10)).invert().widen(ULPS);
      case LOG2 -> d.multiply(Math.log(2)).invert().widen(ULPS);
      case ASIN -> d.square().negate().add(1).sqrt().invert();
      case ACOS -> d.square().negate().add(1).sqrt().invert().negate();
      case ATAN -> d.square().add(1).invert();
      case SINH -> d.between(Math.cosh(d.least()), Math.cosh(d.greatest()), ULPS);
      case COSH -> d.between(Math.sinh(d.lo), Math.sinh(d.hi), ULPS);
      case TANH -> d.between(Math.cosh(d.least()), Math.cosh(d.greatest()), ULPS).square().invert();
      case ASINH -> d.square().add(1).sqrt().invert();
      case ACOSH -> d.square().add(-1).sqrt().invert();
      case ATANH -> d.square().negate().add(1).invert();
      case ERF -> exponential(d.square().negate()).multiply(2 / Math.sqrt(Math.PI)).widen(ULPS);
      case ERFC -> exponential(d.square().negate()).multiply(-2 / Math.sqrt(Math.PI)).widen(ULPS);
    }
  }

  static Interval exponential(Interval x) {
    x.between(Math.exp(x.lo), Math.exp(x.hi), ULPS);
    return x.set(Math.max(0, x.lo - Double.MIN_NORMAL), x.hi + Double.MIN_NORMAL);
  }

  @Override
  public double error() {
    return this == ERF || this == ERFC ? 0x1p-46 : this == SQRT ? 0x1p-52 : ULPS;
  }
}
