package org.symplot.numeric.kernel.internal.interval;

/** A power with a constant exponent above 2, by repeated squaring of the ends. */
public record IntegerPower(int exponent) implements Rule {
  @Override
  public void bound(Cell y) {
    y.nonZero = !y.a.mayBeZero();
    raise(y.set(y.a), exponent);
  }

  @Override
  public void differentiate(Cell y, int operand) {
    raise(y.partial.set(y.a), exponent - 1).multiply(exponent);
  }

  private static Interval raise(Interval x, int n) {
    if (n % 2 == 0) {
      x.abs();
    }
    return x.set(
        x.lo < 0 ? -power(-x.lo, n, true) : power(x.lo, n, false),
        x.hi < 0 ? -power(-x.hi, n, false) : power(x.hi, n, true));
  }

  /** In the kernel's order of operations, so that its value is enclosed too. */
  private static double power(double x, int n, boolean up) {
    double result = x;
    for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
      result = up ? Rounding.productUp(result, result) : Rounding.productDown(result, result);
      if ((n & bit) != 0) {
        result = up ? Rounding.productUp(result, x) : Rounding.productDown(result, x);
      }
    }
    return result;
  }

  @Override
  public double error() {
    return exponent * 0x1p-52;
  }
}
