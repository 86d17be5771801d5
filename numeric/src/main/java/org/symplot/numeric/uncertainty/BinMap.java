package org.symplot.numeric.uncertainty;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** For each bin the matrix [a b; c d], which acts on its two parts. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record BinMap(double[] a, double[] b, double[] c, double[] d) {
  /** Multiplication by a complex number in each bin. */
  static BinMap times(int count, IntFunction<Complex> factor) {
    double[] re = LinearMap.table(count, k -> factor.apply(k).getReal());
    double[] im = LinearMap.table(count, k -> factor.apply(k).getImaginary());
    return new BinMap(re, LinearMap.table(count, k -> -im[k]), im, re);
  }

  boolean isMultiplication() {
    return IntStream.range(0, a.length).allMatch(k -> a[k] == d[k] && b[k] == -c[k]);
  }

  Complex factor(int bin) {
    return Complex.ofCartesian(a[bin], c[bin]);
  }

  double[] apply(double[] v) {
    int count = a.length;
    return LinearMap.table(
        2 * count,
        i ->
            i < count
                ? a[i] * v[i] + b[i] * v[i + count]
                : c[i - count] * v[i - count] + d[i - count] * v[i]);
  }

  LinearMap linear() {
    return new LinearMap(2 * a.length, this::apply, new BinMap(a, c, b, d)::apply);
  }
}
