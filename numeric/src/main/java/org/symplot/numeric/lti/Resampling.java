package org.symplot.numeric.lti;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.internal.Times;

/**
 * Takes values from one list of frequencies to another. Between two frequencies the logarithm of
 * the value is interpolated, which is exact for a power of s and, unlike a spline, cannot
 * overshoot.
 */
final class Resampling {
  /** Frequencies that differ by this share are the same. */
  private static final double SAME = 1e-12;

  private final int[] below;
  private final int[] above;
  private final double[] shares;

  Resampling(double[] known, double[] wanted, boolean interpolates) {
    int[] order =
        IntStream.range(0, known.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> known[k]))
            .mapToInt(k -> k)
            .toArray();
    double[] sorted = Arrays.stream(order).mapToDouble(k -> known[k]).toArray();
    below = new int[wanted.length];
    above = new int[wanted.length];
    shares = new double[wanted.length];
    for (int k = 0; k < wanted.length; k++) {
      double w = wanted[k];
      int next = Times.firstFrom(sorted, w - SAME * Math.abs(w));
      boolean present = next < sorted.length && sorted[next] <= w + SAME * Math.abs(w);
      if (!present && (!interpolates || next == 0 || next == sorted.length)) {
        throw new InputException(
            "The data has no value at "
                + w
                + " rad/s. "
                + (interpolates
                    ? "Give frequencies within its range, as it is not extrapolated."
                    : "Give its own frequencies, or use interpolated()."));
      }
      above[k] = order[next];
      below[k] = order[present ? next : next - 1];
      shares[k] = present ? 0 : share(sorted[next - 1], w, sorted[next]);
    }
  }

  /** An interval that reaches zero has no logarithmic scale. */
  private static double share(double low, double w, double high) {
    return low > 0 || high < 0
        ? Math.log(w / low) / Math.log(high / low)
        : (w - low) / (high - low);
  }

  ComplexArray apply(ComplexArray values) {
    ComplexArray result = new ComplexArray(new double[shares.length], new double[shares.length]);
    for (int k = 0; k < shares.length; k++) {
      Complex value = values.get(below[k]);
      if (shares[k] > 0) {
        Complex next = values.get(above[k]);
        value =
            value.abs() == 0 || next.abs() == 0
                ? value.add(next.subtract(value).multiply(shares[k]))
                : value.multiply(next.divide(value).pow(shares[k]));
      }
      result.re()[k] = value.getReal();
      result.im()[k] = value.getImaginary();
    }
    return result;
  }
}
