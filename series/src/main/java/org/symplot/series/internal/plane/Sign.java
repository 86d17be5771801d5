package org.symplot.series.internal.plane;

/** What a value can be, as bits, so that a set of them is their sum. */
public final class Sign {
  public static final int NEGATIVE = 1;
  public static final int ZERO = 2;
  public static final int POSITIVE = 4;

  /** There is no real value. */
  static final int NONE = 8;

  static final int REAL = NEGATIVE | ZERO | POSITIVE;

  private Sign() {}

  static int of(double value) {
    if (value == 0) {
      return ZERO;
    }
    if (Double.isNaN(value)) {
      return NONE;
    }
    return value < 0 ? NEGATIVE : POSITIVE;
  }
}
