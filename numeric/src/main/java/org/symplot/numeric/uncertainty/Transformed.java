package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Signal;

/**
 * Of the spectrum of independent samples, times a gain in each bin. Padding, a window or unequal
 * variances link the bins, but all that is usually asked of them has a closed form.
 */
final class Transformed extends Covariance {
  private final double[] variances;
  private final int length;
  private final BinMap gain;
  private final Covariance whole;

  Transformed(double[] variances, int length, BinMap gain) {
    this.variances = variances;
    this.length = length;
    this.gain = gain;
    this.whole =
        new Diagonal(variances)
            .through(LinearMap.fourier(variances.length, length))
            .through(gain.linear());
  }

  @Override
  public int size() {
    return whole.size();
  }

  @Override
  double[] times(double[] vector) {
    return whole.times(vector);
  }

  @Override
  double[] draw(RandomGenerator random) {
    return whole.draw(random);
  }

  @Override
  public double[] variances() {
    return bins().variances();
  }

  /**
   * The mean of |X|² is the sum of the variances, and that of X² their transform at twice the bin.
   */
  @Override
  Bins bins() {
    ComplexArray twice = Fourier.forward(variances, length);
    int count = size() / 2;
    double total = twice.re()[0];
    double[] re = LinearMap.table(count, k -> twice.re()[Math.min(2 * k, length - 2 * k)]);
    return new Bins(
            LinearMap.table(count, k -> (total + re[k]) / 2),
            LinearMap.table(count, k -> (total - re[k]) / 2),
            LinearMap.table(
                count, k -> (2 * k < count ? twice.im()[2 * k] : -twice.im()[length - 2 * k]) / 2))
        .through(gain);
  }

  @Override
  Covariance through(BinMap map) {
    return map.isMultiplication()
        ? new Transformed(
            variances,
            length,
            BinMap.times(size() / 2, k -> gain.factor(k).multiply(map.factor(k))))
        : super.through(map);
  }

  /** The variances are convolved, in a circle, with the square of the gain's impulse response. */
  @Override
  Covariance inverted(int same, int samples) {
    if (same != length) {
      return super.inverted(same, samples);
    }
    return through(
        LinearMap.inverseFourier(length, samples),
        () -> {
          double[] squares =
              Arrays.stream(Fourier.inverse(new ComplexArray(gain.a(), gain.c()), length))
                  .map(h -> h * h)
                  .toArray();
          ComplexArray kernel = Fourier.forward(squares, length);
          return Arrays.copyOf(
              Signal.of(1, Arrays.copyOf(variances, length))
                  .through(w -> kernel, Signal.Convention.ENGINEERING)
                  .values(),
              samples);
        });
  }
}
