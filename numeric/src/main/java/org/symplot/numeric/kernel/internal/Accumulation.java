package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;

/** The running totals of a sum or product at some points, and the rules for its bounds. */
final class Accumulation {
  private static final int MAX_TERMS = 1_000_000;

  /** Up to here every integer is a double. */
  private static final double MAX_INDEX = 0x1p53;

  /** The loop's results, as {@code totals[result][point]}. */
  final double[][] totals;

  private final boolean product;

  Accumulation(Action.Loop loop, int points) {
    product = loop.product();
    totals = new double[loop.results()][points];
    if (product) {
      Arrays.fill(totals[0], 1);
    }
  }

  static void requireWithinLimit(double terms) {
    if (terms > MAX_TERMS) {
      throw new InputException(
          "A sum or product has more terms than the limit of "
              + MAX_TERMS
              + ", counting those of nested ones. Take fewer terms, or use a closed form.");
    }
  }

  /**
   * The number of terms at a point. Bounds that are not integers give none, and make it NaN.
   *
   * @param repeats how often the enclosing loops run this one
   */
  int begin(int point, double from, double to, double repeats) {
    if (from - Math.rint(from) == 0 && to - Math.rint(to) == 0) {
      double terms = Math.max(0, to - from + 1);
      requireWithinLimit(terms * repeats);
      if (terms == 0 || Math.max(-from, to) <= MAX_INDEX) {
        return (int) terms;
      }
    }
    totals[0][point] = Double.NaN;
    return 0;
  }

  boolean isRealSum() {
    return !product && totals.length == 1;
  }

  /** Takes in one term; {@code im} is ignored in a real loop. */
  void include(int point, double re, double im) {
    double[] total = totals[0];
    if (totals.length == 1) {
      total[point] = product ? total[point] * re : total[point] + re;
    } else if (!product) {
      total[point] += re;
      totals[1][point] += im;
      totals[2][point] += Math.max(Math.abs(re), Math.abs(im));
    } else if (Double.isNaN(re) || Double.isNaN(im) || Double.isNaN(total[point])) {
      total[point] = Double.NaN;
    } else {
      Complex result =
          ComplexArithmetic.multiply(
              Complex.ofCartesian(total[point], totals[1][point]), Complex.ofCartesian(re, im));
      total[point] = Double.isNaN(result.imag()) ? Double.NaN : result.real();
      totals[1][point] = result.imag();
    }
  }
}
