package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.signal.Fourier;

/** Of independent bins, whose two parts may be correlated. */
final class Bins extends Covariance {
  private final double[] first;
  private final double[] second;
  private final double[] cross;

  Bins(double[] first, double[] second, double[] cross) {
    this.first = first;
    this.second = second;
    this.cross = cross;
  }

  Bins added(Bins other) {
    return new Bins(
        Sum.of(first, other.first), Sum.of(second, other.second), Sum.of(cross, other.cross));
  }

  @Override
  public int size() {
    return 2 * first.length;
  }

  @Override
  double[] times(double[] vector) {
    return new BinMap(first, cross, cross, second).apply(vector);
  }

  @Override
  double[] draw(RandomGenerator random) {
    int count = first.length;
    double[] a = LinearMap.table(count, k -> Math.sqrt(Math.max(0, first[k])));
    double[] c = LinearMap.table(count, k -> a[k] > 0 ? cross[k] / a[k] : 0);
    double[] d = LinearMap.table(count, k -> Math.sqrt(Math.max(0, second[k] - c[k] * c[k])));
    return new BinMap(a, new double[count], c, d)
        .apply(LinearMap.table(size(), i -> random.nextGaussian()));
  }

  @Override
  public double[] variances() {
    return Arrays.stream(LinearMap.joined(first, second)).map(v -> Math.max(0, v)).toArray();
  }

  @Override
  Bins bins() {
    return this;
  }

  @Override
  Bins through(BinMap m) {
    return new Bins(
        form(m.a(), m.b(), m.a(), m.b()),
        form(m.c(), m.d(), m.c(), m.d()),
        form(m.a(), m.b(), m.c(), m.d()));
  }

  /** [p q] C [r s]ᵀ in each bin. */
  private double[] form(double[] p, double[] q, double[] r, double[] s) {
    return LinearMap.table(
        first.length,
        k ->
            p[k] * r[k] * first[k]
                + (p[k] * s[k] + q[k] * r[k]) * cross[k]
                + q[k] * s[k] * second[k]);
  }

  /**
   * Each bin adds a constant and a wave of twice its frequency to the variance, so one FFT serves.
   */
  @Override
  Covariance inverted(int length, int samples) {
    return through(
        LinearMap.inverseFourier(length, samples),
        () -> {
          double[] cosines = new double[length];
          double[] sines = new double[length];
          for (int k = 0; k < first.length; k++) {
            int sides = Sequences.sides(k, length);
            double weight = Math.pow(sides / (double) length, 2);
            cosines[0] += weight * (sides == 1 ? first[k] : (first[k] + second[k]) / 2);
            cosines[2 * k % length] += sides == 1 ? 0 : weight * (first[k] - second[k]) / 2;
            sines[2 * k % length] += sides == 1 ? 0 : weight * cross[k];
          }
          double[] even = Fourier.forward(cosines, length).re();
          double[] odd = Fourier.forward(sines, length).im();
          return LinearMap.table(
              samples,
              n -> n < even.length ? even[n] + odd[n] : even[length - n] - odd[length - n]);
        });
  }
}
