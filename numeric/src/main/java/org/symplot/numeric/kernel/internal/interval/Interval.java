package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

/** A mutable interval. Operations round outward, overwrite it and return it. */
class Interval {
  double lo;
  double hi;

  /** A bound that is NaN becomes infinite. */
  final Interval set(double low, double high) {
    lo = Double.isNaN(low) ? -INFINITY : low;
    hi = Double.isNaN(high) ? INFINITY : high;
    return this;
  }

  final Interval set(Interval other) {
    lo = other.lo;
    hi = other.hi;
    return this;
  }

  final Interval set(double value) {
    return set(value, value);
  }

  final Interval entire() {
    return set(-INFINITY, INFINITY);
  }

  /** Between two values, in either order, that have a relative error. */
  final Interval between(double a, double b, double error) {
    return set(Math.min(a, b), Math.max(a, b)).widen(error);
  }

  final Interval widen(double error) {
    return set(Rounding.below(lo, error), Rounding.above(hi, error));
  }

  final Interval include(double low, double high) {
    return set(Math.min(lo, low), Math.max(hi, high));
  }

  /** Cuts off what is outside the limits, and ignores a limit that is NaN. */
  final Interval clamp(double low, double high) {
    if (low > lo) {
      lo = Math.min(low, hi);
    }
    if (high < hi) {
      hi = Math.max(high, lo);
    }
    return this;
  }

  final Interval negate() {
    return set(-hi, -lo);
  }

  final Interval abs() {
    return set(least(), greatest());
  }

  final Interval add(double low, double high) {
    lo = Rounding.sumDown(lo, low);
    hi = Rounding.sumUp(hi, high);
    return this;
  }

  final Interval add(Interval other) {
    return add(other.lo, other.hi);
  }

  final Interval add(double value) {
    return add(value, value);
  }

  final Interval subtract(Interval other) {
    return add(-other.hi, -other.lo);
  }

  final Interval multiply(double low, double high) {
    double a = lo;
    double b = hi;
    if (low >= 0) {
      lo = Rounding.productDown(a, a >= 0 ? low : high);
      hi = Rounding.productUp(b, b >= 0 ? high : low);
    } else if (high <= 0) {
      lo = Rounding.productDown(b, b >= 0 ? low : high);
      hi = Rounding.productUp(a, a >= 0 ? high : low);
    } else {
      lo =
          Math.min(
              Rounding.productDown(Math.min(a, 0), high),
              Rounding.productDown(Math.max(b, 0), low));
      hi =
          Math.max(
              Rounding.productUp(Math.min(a, 0), low), Rounding.productUp(Math.max(b, 0), high));
    }
    return this;
  }

  final Interval multiply(Interval other) {
    return multiply(other.lo, other.hi);
  }

  final Interval multiply(double factor) {
    return multiply(factor, factor);
  }

  /** A divisor that ends at zero leaves one side bounded. */
  final Interval divide(double low, double high) {
    if (low >= 0 && high > 0) {
      double near = low + 0.0;
      return set(
          Rounding.quotientDown(lo, lo >= 0 ? high : near),
          Rounding.quotientUp(hi, hi >= 0 ? near : high));
    }
    if (high <= 0 && low < 0) {
      return negate().divide(-high, -low);
    }
    return isZero() ? this : entire();
  }

  final Interval divide(Interval other) {
    return divide(other.lo, other.hi);
  }

  final Interval invert() {
    double low = lo;
    double high = hi;
    return set(1).divide(low, high);
  }

  final Interval square() {
    double least = least();
    double greatest = greatest();
    lo = Rounding.productDown(least, least);
    hi = Rounding.productUp(greatest, greatest);
    return this;
  }

  /** The root of the part that is not negative. */
  final Interval sqrt() {
    double low = Math.sqrt(Math.max(lo, 0));
    double high = Math.sqrt(Math.max(hi, 0));
    return set(
        low > 0 && Rounding.productUp(low, low) > lo ? Math.nextDown(low) : low,
        Rounding.productDown(high, high) < hi ? Math.nextUp(high) : high);
  }

  /** The least absolute value. */
  final double least() {
    return lo > 0 ? lo : hi < 0 ? -hi : 0;
  }

  /** The greatest absolute value. */
  final double greatest() {
    return Math.max(-lo, hi);
  }

  final double middle() {
    return lo == hi ? lo : lo / 2 + hi / 2;
  }

  final boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  final boolean isPoint() {
    return lo == hi;
  }

  final boolean isZero() {
    return lo == 0 && hi == 0;
  }

  final boolean isBounded() {
    return lo > -INFINITY && hi < INFINITY;
  }
}
