package org.symplot.mark;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;

/** A read-only sequence of numbers. A value that is not finite is a gap. */
public final class Values {
  private final double[] values;
  private final double min;
  private final double max;

  /** Whether no value is a gap. */
  final boolean allFinite;

  /** Takes over an array that nobody else holds. */
  Values(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    boolean finite = true;
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
      } else {
        finite = false;
      }
    }
    this.allFinite = finite;
    this.values = values;
    this.min = least <= greatest ? least : Double.NaN;
    this.max = least <= greatest ? greatest : Double.NaN;
  }

  static Values copyOf(double[] values, int expected, String name) {
    if (values.length != expected) {
      throw new InputException(
          name
              + " has "
              + values.length
              + " values, but "
              + expected
              + " are needed. Give one for each point.");
    }
    return new Values(values.clone());
  }

  /** The number of values, gaps included. */
  public int size() {
    return values.length;
  }

  /** The value at an index. */
  public double get(int index) {
    return values[index];
  }

  /** The least finite value, or NaN if there is none. */
  public double min() {
    return min;
  }

  /** The greatest finite value, or NaN if there is none. */
  public double max() {
    return max;
  }

  /** A copy of the values. */
  public double[] toArray() {
    return values.clone();
  }

  Values map(DoubleUnaryOperator function) {
    return new Values(
        Arrays.stream(values)
            .map(v -> Double.isFinite(v) ? function.applyAsDouble(v) : v)
            .toArray());
  }

  @Override
  public String toString() {
    return Numerals.list(values);
  }
}
