package org.symplot.numeric.signal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;

/** Filters that are not linear. Their windows are odd in size, and see zeros beyond the ends. */
public final class Smoothing {
  private Smoothing() {}

  private static int half(int size) {
    if (size < 1 || size % 2 == 0 || size > 100_001) {
      throw new InputException(
          "A window cannot have " + size + " samples. Give an odd number up to 100001.");
    }
    return size / 2;
  }

  /** The median of the window about each sample. */
  public static double[] median(double[] samples, int size) {
    int half = half(size);
    double[] sorted = new double[size];
    double[] result = new double[samples.length];
    for (int next = 0; next < samples.length + half; next++) {
      int out = Arrays.binarySearch(sorted, next >= size ? samples[next - size] : 0);
      System.arraycopy(sorted, out + 1, sorted, out, size - 1 - out);
      double entering = next < samples.length ? samples[next] : 0;
      int found = Arrays.binarySearch(sorted, 0, size - 1, entering);
      int in = found < 0 ? -found - 1 : found;
      System.arraycopy(sorted, in, sorted, in + 1, size - 1 - in);
      sorted[in] = entering;
      if (next >= half) {
        result[next - half] = sorted[half];
      }
    }
    return result;
  }

  /** The median of the square about each cell. */
  public static double[][] median(double[][] rows, int size) {
    int half = half(size);
    int width = Convolution.width(rows);
    double[] window = new double[Signal.checked((long) size * size)];
    double[][] result = new double[rows.length][width];
    for (int cell = 0; cell < rows.length * width; cell++) {
      for (int k = 0; k < window.length; k++) {
        int row = cell / width + k / size - half;
        int column = cell % width + k % size - half;
        window[k] =
            row >= 0 && row < rows.length && column >= 0 && column < width ? rows[row][column] : 0;
      }
      Arrays.sort(window);
      result[cell / width][cell % width] = window[window.length / 2];
    }
    return result;
  }

  /**
   * Wiener's adaptive filter, which draws each sample to its local mean as far as the local
   * variance is noise. The variance of the noise is taken as the mean of the local ones.
   */
  public static double[] wiener(double[] samples, int size) {
    return wiener(new double[][] {samples}, size, 1, OptionalDouble.empty())[0];
  }

  /** As {@link #wiener(double[], int)}, with a known variance of the noise. */
  public static double[] wiener(double[] samples, int size, double noise) {
    return wiener(new double[][] {samples}, size, 1, OptionalDouble.of(noise))[0];
  }

  /** As {@link #wiener(double[], int)}, over the square about each cell. */
  public static double[][] wiener(double[][] rows, int size) {
    return wiener(rows, size, size, OptionalDouble.empty());
  }

  /** As {@link #wiener(double[][], int)}, with a known variance of the noise. */
  public static double[][] wiener(double[][] rows, int size, double noise) {
    return wiener(rows, size, size, OptionalDouble.of(noise));
  }

  private static double[][] wiener(double[][] rows, int width, int height, OptionalDouble noise) {
    double[][] mean = Convolution.separable(rows, box(width), box(height), Convolution.Mode.SAME);
    double[][] squares =
        Stream.of(rows)
            .map(row -> Arrays.stream(row).map(x -> x * x).toArray())
            .toArray(double[][]::new);
    double[][] local =
        Convolution.separable(squares, box(width), box(height), Convolution.Mode.SAME);
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows[r].length; c++) {
        local[r][c] -= mean[r][c] * mean[r][c];
      }
    }
    double floor =
        noise.orElseGet(
            () -> Stream.of(local).flatMapToDouble(Arrays::stream).average().orElseThrow());
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows[r].length; c++) {
        mean[r][c] +=
            local[r][c] > floor ? (1 - floor / local[r][c]) * (rows[r][c] - mean[r][c]) : 0;
      }
    }
    return mean;
  }

  private static double[] box(int size) {
    double[] box = new double[2 * half(size) + 1];
    Arrays.fill(box, 1.0 / size);
    return box;
  }
}
