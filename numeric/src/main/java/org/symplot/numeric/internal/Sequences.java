package org.symplot.numeric.internal;

import java.util.Arrays;
import org.symplot.numeric.InputException;

/** Sampled sequences and their spectra: checks and index arithmetic. */
public final class Sequences {
  private Sequences() {}

  /** The values in the opposite order. */
  public static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }

  /** How many bins of the two-sided spectrum a bin stands for. */
  public static int sides(int bin, int length) {
    return bin == 0 || 2 * bin == length ? 1 : 2;
  }

  /** The index of the point, of at least two that rise, at which the piece with a place starts. */
  public static int piece(double[] points, double at) {
    int found = Arrays.binarySearch(points, at);
    return Math.max(0, Math.min(points.length - 2, found < 0 ? -found - 2 : found));
  }

  /** Refuses the first number that is not finite, and calls it by this name. */
  public static void requireFinite(double[] numbers, String name) {
    for (int k = 0; k < numbers.length; k++) {
      if (!Double.isFinite(numbers[k])) {
        throw new InputException(
            "The " + name + " at index " + k + " is " + numbers[k] + ". Give finite numbers.");
      }
    }
  }
}
