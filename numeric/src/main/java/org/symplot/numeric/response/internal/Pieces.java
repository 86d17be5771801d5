package org.symplot.numeric.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;

/**
 * A piecewise polynomial from t = 0 on, which grows at its end. Its knots are double-doubles, so
 * that the thousandth echo of a jump is still where it belongs. Not thread-safe.
 */
final class Pieces {
  private final List<double[]> polynomials = new ArrayList<>();
  private double[] high = new double[16];
  private double[] low = new double[16];

  int count() {
    return polynomials.size();
  }

  /** The start of a piece, or for {@link #count} the end of the last one. */
  DD knot(int index) {
    return DD.ofSum(high[index], low[index]);
  }

  double start(int index) {
    return high[index];
  }

  double end() {
    return high[count()];
  }

  double length(int index) {
    return (high[index + 1] - high[index]) + (low[index + 1] - low[index]);
  }

  /** The Chebyshev coefficients of a piece. The caller must not modify them. */
  double[] polynomial(int index) {
    return polynomials.get(index);
  }

  void add(DD end, double[] coefficients) {
    polynomials.add(coefficients);
    if (count() == high.length) {
      high = Arrays.copyOf(high, 2 * count());
      low = Arrays.copyOf(low, 2 * count());
    }
    high[count()] = end.hi();
    low[count()] = end.lo();
  }

  void removeLast() {
    polynomials.remove(count() - 1);
  }

  /** The last piece that starts at or before a time, or -1. */
  int indexAt(double time) {
    int found = Arrays.binarySearch(high, 0, count(), time + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * The value at origin + offset, in the piece that holds that time moved by the nudge. So a small
   * positive nudge gives the limit from the right, and a negative one that from the left.
   */
  double value(DD origin, double offset, double nudge) {
    int index = indexAt(origin.hi() + offset + nudge);
    if (index < 0) {
      return 0;
    }
    double elapsed = (origin.hi() - high[index]) + offset + (origin.lo() - low[index]);
    double place = Math.max(-1e-3, Math.min(1.001, elapsed / length(index)));
    return Chebyshev.value(polynomials.get(index), place);
  }

  /** The starts of the pieces up to a time. */
  DoubleStream knots(double until) {
    return Arrays.stream(Arrays.copyOf(high, indexAt(until * (1 + Signal.ROUNDING)) + 1));
  }
}
