package org.symplot.numeric.lti;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;

/** The points of the s- or z-plane that frequencies stand for. */
final class Frequencies {
  private static final int MAX_POINTS = 100_000_000;

  private Frequencies() {}

  /** The time from one sample to the next. Without a sampling time, time counts samples. */
  static double interval(TimeBase timeBase) {
    return timeBase.samplingTime().orElse(1);
  }

  static double[] onCircle(int points, LinearModel.Circle circle, TimeBase timeBase) {
    if (!timeBase.isDiscrete()) {
      throw new InputException(
          "The system is continuous, so its frequencies lie on no circle. Give the frequencies.");
    }
    if (points < 1 || points > MAX_POINTS) {
      throw new InputException(
          "There are " + points + " points on the circle. Give from 1 to " + MAX_POINTS + ".");
    }
    Heap.require(64.0 * points, "The points on the circle", "Take fewer");
    double span = (circle == LinearModel.Circle.HALF ? 1 : 2) * Math.PI / interval(timeBase);
    return IntStream.range(0, points).mapToDouble(k -> span * k / points).toArray();
  }

  /** The response of a model that gives its values at any points, by output and input. */
  static FrequencyResponseData response(
      double[] frequencies, TimeBase timeBase, Function<ComplexArray, ComplexArray[][]> model) {
    double[] w = frequencies.clone();
    Sequences.requireFinite(w, "frequency");
    ComplexArray points =
        new ComplexArray(new double[w.length], timeBase.isDiscrete() ? new double[w.length] : w);
    if (timeBase.isDiscrete()) {
      double interval = interval(timeBase);
      for (int k = 0; k < w.length; k++) {
        points.re()[k] = Math.cos(w[k] * interval);
        points.im()[k] = Math.sin(w[k] * interval);
      }
    }
    return new FrequencyResponseData(w, model.apply(points), timeBase, false);
  }

  /** The value of such a model at one point. */
  static Complex[][] at(Complex point, Function<ComplexArray, ComplexArray[][]> model) {
    if (!point.isFinite()) {
      throw new InputException("The point " + point + " is not finite. Give a finite one.");
    }
    return matrix(
        model.apply(
            new ComplexArray(new double[] {point.getReal()}, new double[] {point.getImaginary()})),
        0);
  }

  static Complex[][] matrix(ComplexArray[][] values, int k) {
    return Arrays.stream(values)
        .map(row -> Arrays.stream(row).map(v -> v.get(k)).toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }
}
