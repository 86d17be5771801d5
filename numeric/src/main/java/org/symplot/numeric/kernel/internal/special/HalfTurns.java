package org.symplot.numeric.kernel.internal.special;

/** Angles in multiples of pi, which reduce exactly: sines and cosines vanish where they should. */
final class HalfTurns {
  // Pi in two parts; the first has 33 bits, so that its small multiples are exact.
  private static final double PI_HIGH = 0x1.921fb544p1;
  private static final double PI_LOW = 0x1.0b4611a626331p-33;

  private HalfTurns() {}

  static boolean isInteger(double x) {
    return x - Math.rint(x) == 0;
  }

  /** Returns (-1)^n for an integer n. */
  static double parity(double n) {
    return isInteger(0.5 * n) ? 1 : -1;
  }

  /** Returns sin(pi x). */
  static double sin(double x) {
    double n = Math.rint(x);
    return parity(n) * Math.sin(Math.PI * (x - n));
  }

  /** Returns cos(pi x). */
  static double cos(double x) {
    double n = Math.rint(x);
    return parity(n) * Math.sin(Math.PI * (0.5 - Math.abs(x - n)));
  }

  /** Removes whole turns, leaving an angle between -1 and 1. */
  static double reduce(double x) {
    return x - 2 * Math.rint(0.5 * x);
  }

  /** Converts an angle of any size, less whole turns, with an absolute error of one rounding. */
  static double ofRadians(double x) {
    if (Math.abs(x) > 1e6) {
      return Math.atan2(Math.sin(x), Math.cos(x)) / Math.PI;
    }
    double n = 2 * Math.rint(x * (0.5 / Math.PI));
    return (x - n * PI_HIGH - n * PI_LOW) * (1 / Math.PI);
  }
}
