package org.symplot.numeric.kernel.internal.interval;

import static org.symplot.numeric.kernel.internal.interval.Rounding.INFINITY;

import java.util.Arrays;

/**
 * Forward differentiation on intervals, and the ranges that follow from it by the mean value
 * theorem. Their excess falls with the square of the box's width, and that of plain interval
 * arithmetic only with the width.
 */
final class Slopes {
  private static final int ROUGH = Cell.BREAK | Cell.UNKNOWN | Cell.EMPTY;

  private final Interval term = new Interval();
  private final Interval sum = new Interval();

  /** The chain rule, which also carries the kernel's rounding errors forward. */
  void differentiate(Cell y) {
    double[] slopes = y.slopes;
    if (y.has(ROUGH)) {
      for (int i = 0; i < slopes.length; i += 2) {
        boolean depends = (y.sources & Step.bit(i / 2)) != 0;
        slopes[i] = depends ? -INFINITY : 0;
        slopes[i + 1] = depends ? INFINITY : 0;
      }
      y.noise = INFINITY;
      return;
    }
    Arrays.fill(slopes, 0);
    double noise = y.rule.noise(y);
    for (int k = 0; k < y.operands.length; k++) {
      Cell operand = y.operands[k];
      if ((operand.sources & Step.INPUTS) == 0) {
        continue;
      }
      y.rule.differentiate(y, k);
      Interval partial = y.partial;
      if (partial.isZero()) {
        continue;
      }
      noise += operand.noise == 0 || operand.isZero() ? 0 : partial.greatest() * operand.noise;
      for (int i = 0; i < slopes.length; i += 2) {
        if (operand.slopes[i] != 0 || operand.slopes[i + 1] != 0) {
          term.set(operand.slopes[i], operand.slopes[i + 1]).multiply(partial);
          term.add(slopes[i], slopes[i + 1]);
          slopes[i] = term.lo;
          slopes[i + 1] = term.hi;
        }
      }
    }
    y.noise = noise;
  }

  /** Whether the mean value theorem holds for {@code y}, whose value at a point is {@code at}. */
  static boolean isSmooth(Cell y, Cell at) {
    return (y.flags | at.flags) == 0 && y.noise < INFINITY && at.isBounded();
  }

  /** The centred form; {@code reach} is the greatest distance from the centre along each input. */
  void tightenAbout(Cell y, Cell centre, double[] reach) {
    double change = y.noise;
    for (int i = 0; i < reach.length; i++) {
      if (reach[i] > 0) {
        change += reach[i] * Math.max(-y.slopes[2 * i], y.slopes[2 * i + 1]);
      }
    }
    change = Rounding.above(change, 0x1p-48);
    y.clamp(Rounding.sumDown(centre.lo, -change), Rounding.sumUp(centre.hi, change));
  }

  /**
   * Along one input, the graph lies in a cone from each end (Neumaier's linear boundary value
   * form). That is exact where the function is monotone.
   */
  void tightenBetween(Cell y, Cell first, Cell last, int input, double width) {
    double fall = -y.slopes[2 * input];
    double rise = y.slopes[2 * input + 1];
    double high = peak(first.hi, last.hi, rise, fall, width);
    double low = -peak(-first.lo, -last.lo, fall, rise, width);
    y.clamp(Rounding.sumDown(low, -y.noise), Rounding.sumUp(high, y.noise));
  }

  /** The highest that a function with these ends gets, if it rises and falls no faster. */
  private double peak(double first, double last, double rise, double fall, double width) {
    if (rise <= 0 || fall <= 0) {
      return Math.max(first, last);
    }
    // Any weighted mean of the two cones is a bound; this weight makes it level.
    double weight = 1 / (1 + rise / fall);
    if (!(rise + fall < INFINITY)) {
      return Math.min(
          sum.set(rise).multiply(width).add(first).hi, sum.set(fall).multiply(width).add(last).hi);
    }
    double rest = 1 - weight;
    weight = 1 - rest;
    double slope = Math.max(Rounding.productUp(weight, rise), Rounding.productUp(rest, fall));
    sum.set(slope).multiply(width).add(term.set(first).multiply(weight));
    return sum.add(term.set(last).multiply(rest)).hi;
  }
}
