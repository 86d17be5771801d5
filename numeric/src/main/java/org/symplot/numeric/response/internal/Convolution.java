package org.symplot.numeric.response.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.symplot.numeric.InputException;

/**
 * Duhamel's integral of a step response against the changes of an input, for a system that has no
 * states to propagate. Both are polynomial pieces, so Gauss's rule is exact between their knots.
 */
public final class Convolution implements Signal {
  /** The most pieces of the input, summed over the times of one call. */
  private static final double MAX_WORK = 3e7;

  private static final double TOLERANCE = 1e-11;
  private static final GaussIntegrator GAUSS =
      new GaussIntegratorFactory().legendre(Chebyshev.SIZE - 1, 0, 1);

  private final Signal step;
  private final Forcing kernel;
  private final Forcing input;

  /**
   * Prepares the integral.
   *
   * @param step the step response, which must be bounded near t = 0
   * @param scale a time on which it moves
   */
  public Convolution(Signal step, double scale, Forcing.Source input) {
    this.step = step;
    kernel = new Fit(t -> step.at(new double[] {t}, 0)[0], List.of(), scale, TOLERANCE, 0);
    this.input = input.to(Stepped.TOLERANCE);
  }

  @Override
  public synchronized double[] at(double[] t, double delay) {
    double end = t.length == 0 ? 0 : Math.max(0, t[t.length - 1] - delay);
    prepare(end);
    if (Arrays.stream(t).map(time -> input.pieces.indexAt(time - delay)).sum() > MAX_WORK) {
      throw new InputException(
          "The convolution passes the limit of 3e7 for the number of times multiplied by the pieces"
              + " of the input. Ask for fewer times, or give fewer samples.");
    }
    return Arrays.stream(t).map(time -> at(Signal.since(time, delay))).toArray();
  }

  /** The step response's largest error so far, times the input's total variation. */
  @Override
  public synchronized double[] errors(double[] t, double delay) {
    prepare(t.length == 0 ? 0 : Math.max(0, t[t.length - 1] - delay));
    double[] errors = new double[t.length];
    double worst = 0;
    double variation = 0;
    int seen = 0;
    int summed = 0;
    for (int i = 0; i < t.length; i++) {
      for (; seen <= kernel.pieces.indexAt(t[i] - delay); seen++) {
        double[] middle = {kernel.pieces.start(seen) + kernel.pieces.length(seen) / 2};
        double size = Chebyshev.size(kernel.pieces.polynomial(seen));
        worst = Math.max(worst, step.errors(middle, 0)[0] + TOLERANCE * size);
      }
      for (; summed <= input.pieces.indexAt(t[i] - delay); summed++) {
        double[] piece = input.pieces.polynomial(summed);
        variation += Math.abs(jump(summed)) + 2 * (Chebyshev.size(piece) - Math.abs(piece[0]));
      }
      errors[i] = worst * variation;
    }
    return errors;
  }

  @Override
  public synchronized DoubleStream landmarks(double end) {
    prepare(end);
    return input.pieces.knots(end);
  }

  private void prepare(double end) {
    input.extend(end * (1 + ROUNDING));
    if (input.pieces.end() < end * (1 - 1e-12)) {
      throw input.obstacle();
    }
    kernel.extend(end);
  }

  private double jump(int piece) {
    return Chebyshev.value(input.pieces.polynomial(piece), 0)
        - (piece == 0 ? 0 : Chebyshev.value(input.pieces.polynomial(piece - 1), 1));
  }

  private double at(double time) {
    if (time > kernel.pieces.end()) {
      return Double.NaN;
    }
    double sum = 0;
    Pieces pieces = input.pieces;
    for (int k = pieces.indexAt(time * (1 + ROUNDING)); k >= 0; k--) {
      double age = Signal.since(time, pieces.start(k));
      sum += jump(k) * kernel.pieces.value(DD.ZERO, Math.max(0, age), 0);
      double[] slope = Chebyshev.derivative(pieces.polynomial(k));
      if (age > 0 && Chebyshev.size(slope) > 0) {
        sum += integral(slope, age, pieces.length(k));
      }
    }
    return sum;
  }

  /** The share of one piece of the input that started this long ago. */
  private double integral(double[] slope, double age, double length) {
    Pieces pieces = kernel.pieces;
    double sum = 0;
    double from = 0;
    for (int k = pieces.indexAt(age); k >= 0 && from < length; k--) {
      double to = Math.min(length, age - pieces.start(k));
      for (int j = 0; to > from && j < GAUSS.getNumberOfPoints(); j++) {
        double offset = from + GAUSS.getPoint(j) * (to - from);
        double place = Math.max(0, (age - pieces.start(k) - offset) / pieces.length(k));
        sum +=
            GAUSS.getWeight(j)
                * (to - from)
                * Chebyshev.value(slope, offset / length)
                * Chebyshev.value(pieces.polynomial(k), Math.min(1, place));
      }
      from = to;
    }
    return sum / length;
  }
}
