package org.symplot.numeric.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;

/** Convolution and correlation, directly for short kernels and by blocks of FFTs for long ones. */
public final class Convolution {
  /** Which part of the result is kept. */
  public enum Mode {
    /** Wherever the two overlap at all. */
    FULL,
    /** The middle, as long as the first. */
    SAME,
    /** Wherever one lies wholly within the other. */
    VALID;

    /** The index in the full result of the first value that is kept. */
    int offset(int first, int second) {
      return this == FULL ? 0 : this == SAME ? (second - 1) / 2 : Math.min(first, second) - 1;
    }

    /** How many values are kept. */
    int length(int first, int second) {
      return this == FULL
          ? first + second - 1
          : this == SAME ? first : Math.abs(first - second) + 1;
    }
  }

  private static final int LONGEST_DIRECT = 40;

  private Convolution() {}

  /** The sum over k of first[k] second[n − k]. */
  public static double[] convolve(double[] first, double[] second, Mode mode) {
    Signal.checked(Math.min(first.length, second.length));
    Signal.checked((long) first.length + second.length - 1);
    double[] kernel = first.length < second.length ? first : second;
    double[] samples = first.length < second.length ? second : first;
    double[] result = new double[mode.length(first.length, second.length)];
    int offset = mode.offset(first.length, second.length);
    if (kernel.length <= LONGEST_DIRECT || !isFinite(samples) || !isFinite(kernel)) {
      direct(samples, kernel, offset, result);
    } else {
      inBlocks(samples, kernel, offset, result);
    }
    return result;
  }

  /** An FFT would spread a gap over its whole block. */
  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  private static void direct(double[] samples, double[] kernel, int offset, double[] result) {
    int block = 2048;
    IntStream.range(0, (result.length + block - 1) / block)
        .parallel()
        .forEach(
            part -> {
              for (int k = 0; k < kernel.length; k++) {
                int shift = offset - k;
                int end =
                    Math.min(Math.min(result.length, (part + 1) * block), samples.length - shift);
                for (int i = Math.max(part * block, -shift); i < end; i++) {
                  result[i] += kernel[k] * samples[i + shift];
                }
              }
            });
  }

  /** Overlap-save. */
  private static void inBlocks(double[] samples, double[] kernel, int offset, double[] result) {
    int length =
        2 * Integer.highestOneBit(Math.min(4 * kernel.length, result.length + kernel.length));
    int step = length - kernel.length + 1;
    double[] packed = Fourier.packed(kernel, length);
    IntStream.range(0, (result.length + step - 1) / step)
        .parallel()
        .forEach(
            part -> {
              int first = offset + part * step - kernel.length + 1;
              int from = Math.max(0, first);
              double[] block = new double[length];
              System.arraycopy(
                  samples,
                  from,
                  block,
                  from - first,
                  Math.min(samples.length, first + length) - from);
              Fourier.convolvePacked(block, packed);
              System.arraycopy(
                  block,
                  kernel.length - 1,
                  result,
                  part * step,
                  Math.min(step, result.length - part * step));
            });
  }

  /** The sum over k of first[k + lag] second[k]. In full, lags run from 1 − second.length. */
  public static double[] correlate(double[] first, double[] second, Mode mode) {
    return convolve(first, Sequences.reversed(second), mode);
  }

  /** In two dimensions, for rows of equal length. */
  public static double[][] convolve(double[][] first, double[][] second, Mode mode) {
    // With gaps between them, the rows of each convolve as one sequence.
    int stride = width(first) + width(second) - 1;
    double[] full = convolve(joined(first, stride), joined(second, stride), Mode.FULL);
    int top = mode.offset(first.length, second.length);
    int left = mode.offset(width(first), width(second));
    int columns = mode.length(width(first), width(second));
    double[][] result = new double[mode.length(first.length, second.length)][];
    Arrays.setAll(
        result,
        row ->
            Arrays.copyOfRange(
                full, (top + row) * stride + left, (top + row) * stride + left + columns));
    return result;
  }

  /** In two dimensions, for rows of equal length. */
  public static double[][] correlate(double[][] first, double[][] second, Mode mode) {
    double[][] turned = new double[second.length][];
    Arrays.setAll(turned, row -> Sequences.reversed(second[second.length - 1 - row]));
    return convolve(first, turned, mode);
  }

  /** With a kernel that is a column times a row, which takes far less work. */
  public static double[][] separable(
      double[][] rows, double[] alongRows, double[] alongColumns, Mode mode) {
    return transposed(each(transposed(each(rows, alongRows, mode)), alongColumns, mode));
  }

  private static double[][] each(double[][] rows, double[] kernel, Mode mode) {
    return Stream.of(rows).map(row -> convolve(row, kernel, mode)).toArray(double[][]::new);
  }

  private static double[][] transposed(double[][] rows) {
    return IntStream.range(0, width(rows))
        .mapToObj(column -> Stream.of(rows).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }

  static int width(double[][] rows) {
    if (rows.length == 0
        || Stream.of(rows).anyMatch(row -> row.length != rows[0].length || row.length == 0)) {
      throw new InputException("The rows are empty or of unequal length. Give a full table.");
    }
    return rows[0].length;
  }

  private static double[] joined(double[][] rows, int stride) {
    double[] joined = new double[Signal.checked((rows.length - 1L) * stride + rows[0].length)];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, joined, row * stride, rows[row].length);
    }
    return joined;
  }
}
