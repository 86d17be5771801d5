package org.symplot.symbolic.laplace.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The values of a sum of modes, however many digits its terms cancel. Thread-safe. */
final class ModeSum {
  /** The digits to which a value is right. */
  static final double VALUE_DIGITS = 12.5;

  /** Below the smallest double. */
  static final int UNDERFLOW = -324;

  /** A value this many decades below an earlier one needs no digits of its own. */
  private static final int NEGLIGIBLE = 30;

  private final IntFunction<List<ComplexMode>> modes;
  private final int baseDigits;
  private final DoubleSum doubles;

  /** Takes the modes to whatever number of digits is asked for, starting with the given one. */
  ModeSum(IntFunction<List<ComplexMode>> modes, int baseDigits) {
    this.modes = modes;
    this.baseDigits = baseDigits;
    doubles = new DoubleSum(modes.apply(baseDigits));
  }

  /**
   * Takes doubles where they are enough, and doubles the digits while the terms cancel them.
   *
   * @param t ascending times; the value at one that is not positive is left 0
   */
  double[] at(double[] t, double wanted) {
    double[] y = new double[t.length];
    Map<Integer, PreciseSum> sums = new HashMap<>();
    double enough = UNDERFLOW;
    for (int i = 0; i < t.length; i++) {
      if (t[i] <= 0) {
        continue;
      }
      Estimate sum = doubles.at(t[i]);
      for (int digits = baseDigits; !isGood(sum, wanted, enough); digits *= 2) {
        sum = sums.computeIfAbsent(digits, key -> new PreciseSum(modes.apply(key), key)).at(t[i]);
      }
      y[i] = sum.value();
      if (Double.isFinite(y[i])) {
        enough = Math.max(enough, Math.log10(Math.abs(y[i])) - NEGLIGIBLE);
      }
    }
    return y;
  }

  private static boolean isGood(Estimate sum, double wanted, double enough) {
    return sum.errorDecades() <= enough
        || (Double.isFinite(sum.value())
            && sum.errorDecades() <= Math.log10(Math.abs(sum.value())) - wanted);
  }
}
