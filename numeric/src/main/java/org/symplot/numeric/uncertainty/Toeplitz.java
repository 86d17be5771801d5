package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Signal;

/** Of stationary noise. */
final class Toeplitz extends Covariance {
  private final int size;
  private final double[] lags;
  private final double[] bothWays;
  private volatile @Nullable Function<RandomGenerator, double[]> sampler;

  Toeplitz(int size, double[] lags) {
    this.size = size;
    this.lags = lags;
    int reach = Math.max(1, Math.min(size, lags.length));
    this.bothWays = LinearMap.table(2 * reach - 1, i -> lags[Math.abs(i - reach + 1)]);
  }

  boolean isLike(Toeplitz other) {
    return Arrays.equals(lags, other.lags);
  }

  Toeplitz resized(int other) {
    return new Toeplitz(other, lags);
  }

  /** The first lag at which there is no covariance. */
  int reach() {
    return lags.length;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  double[] times(double[] vector) {
    return Convolution.convolve(vector, bothWays, Convolution.Mode.SAME);
  }

  @Override
  public double[] variances() {
    return LinearMap.table(size, i -> lags[0]);
  }

  @Override
  Entries entries() {
    return (row, column) -> Math.abs(row - column) < lags.length ? lags[Math.abs(row - column)] : 0;
  }

  @Override
  double[] draw(RandomGenerator random) {
    Function<RandomGenerator, double[]> known = sampler;
    if (known == null) {
      known = sampler();
      sampler = known;
    }
    return known.apply(random);
  }

  /** By embedding it in a circulant matrix where that is a covariance too, and else in full. */
  private Function<RandomGenerator, double[]> sampler() {
    int length = 2 * Math.max(size, lags.length);
    Entries entries = entries();
    double[] power =
        Fourier.forward(
                LinearMap.table(length, i -> entries.at(0, Math.min(i, length - i))), length)
            .re();
    if (Arrays.stream(power).anyMatch(p -> p < -1e-12 * length * lags[0])) {
      return Dense.checked(toMatrix())::draw;
    }
    Signal white = Signal.of(1, 0);
    double[] gain = Arrays.stream(power).map(p -> Math.sqrt(Math.max(0, p))).toArray();
    return random ->
        Arrays.copyOf(
            white
                .withValues(LinearMap.table(length, i -> random.nextGaussian()))
                .through(
                    w -> new ComplexArray(gain, new double[gain.length]),
                    Signal.Convention.ENGINEERING)
                .values(),
            size);
  }
}
