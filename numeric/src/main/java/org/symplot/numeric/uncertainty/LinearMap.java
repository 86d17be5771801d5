package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Fourier;

/** A matrix that is known by what it, and its transpose, do to a vector. Neither changes it. */
record LinearMap(int rows, UnaryOperator<double[]> forward, UnaryOperator<double[]> backward) {
  /** From its columns, of which there is at least one. */
  static LinearMap ofColumns(double[][] columns) {
    return new LinearMap(
        columns[0].length,
        v -> {
          double[] sum = new double[columns[0].length];
          for (int k = 0; k < columns.length; k++) {
            for (int i = 0; i < sum.length; i++) {
              sum[i] += v[k] * columns[k][i];
            }
          }
          return sum;
        },
        v -> Stream.of(columns).mapToDouble(column -> dot(column, v)).toArray());
  }

  /** Convolution of so many samples with a kernel, of which a stretch is kept. */
  static LinearMap convolution(int size, double[] kernel, int offset, int length) {
    return new LinearMap(
        length,
        v ->
            Arrays.copyOfRange(
                Convolution.convolve(v, kernel, Convolution.Mode.FULL), offset, offset + length),
        v -> {
          double[] full = new double[size + kernel.length - 1];
          System.arraycopy(v, 0, full, offset, length);
          return Convolution.correlate(full, kernel, Convolution.Mode.VALID);
        });
  }

  /** The transform of so many samples that are padded to a length: real parts, then imaginary. */
  static LinearMap fourier(int size, int length) {
    return new LinearMap(
        2 * (length / 2 + 1),
        v -> stacked(Fourier.forward(v, length)),
        v -> Arrays.copyOf(Fourier.inverse(parts(weighted(v, length, -1)), length), size));
  }

  /** The first so many samples of the inverse transform. */
  static LinearMap inverseFourier(int length, int size) {
    return new LinearMap(
        size,
        v -> Arrays.copyOf(Fourier.inverse(parts(v), length), size),
        v -> weighted(stacked(Fourier.forward(v, length)), length, 1));
  }

  private static double[] weighted(double[] stacked, int length, int power) {
    int bins = stacked.length / 2;
    return IntStream.range(0, stacked.length)
        .mapToDouble(
            i -> {
              double weight = Sequences.sides(i % bins, length) / (double) length;
              return power > 0 ? stacked[i] * weight : stacked[i] / weight;
            })
        .toArray();
  }

  static double[] stacked(ComplexArray values) {
    return joined(values.re(), values.im());
  }

  static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  static ComplexArray parts(double[] stacked) {
    return new ComplexArray(
        Arrays.copyOf(stacked, stacked.length / 2),
        Arrays.copyOfRange(stacked, stacked.length / 2, stacked.length));
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double[] table(int size, IntToDoubleFunction entry) {
    double[] values = new double[size];
    Arrays.setAll(values, entry);
    return values;
  }
}
