package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Of a stretch of the convolution of two independent estimates: each one's covariance through the
 * other's values, and the product of both. That is exact, and not only to first order.
 */
final class Convolved extends Covariance {
  private final Estimate signal;
  private final Estimate kernel;
  private final int offset;
  private final int length;
  private final boolean exactKernel;

  Convolved(Estimate signal, Estimate kernel, int offset, int length) {
    this.signal = signal;
    this.kernel = kernel;
    this.offset = offset;
    this.length = length;
    this.exactKernel = Arrays.stream(kernel.uncertainties()).allMatch(u -> u == 0);
  }

  private LinearMap map(int size, double[] other) {
    return LinearMap.convolution(size, other, offset, length);
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  double[] times(double[] vector) {
    double[] sum = signal.covariance().through(map(signal.size(), kernel.values())).times(vector);
    if (exactKernel) {
      return sum;
    }
    sum =
        Sum.of(sum, kernel.covariance().through(map(kernel.size(), signal.values())).times(vector));
    for (int k = 0; k < kernel.size(); k++) {
      int shift = offset - k;
      double[] spread =
          signal
              .covariance()
              .times(map(signal.size(), kernel.covariance().column(k)).backward().apply(vector));
      sum =
          Sum.of(
              sum,
              LinearMap.table(
                  length,
                  n -> n + shift >= 0 && n + shift < spread.length ? spread[n + shift] : 0));
    }
    return sum;
  }

  @Override
  double[] draw(RandomGenerator random) {
    double[] drawn = map(signal.size(), kernel.draw(random)).forward().apply(signal.draw(random));
    double[] mean = map(signal.size(), kernel.values()).forward().apply(signal.values());
    return LinearMap.table(length, i -> drawn[i] - mean[i]);
  }

  @Override
  public double[] variances() {
    double[] x = signal.values();
    double[] h = kernel.values();
    Entries own = kernel.covariance().entries();
    Entries moments = (k, l) -> h[k] * h[l] + own.at(k, l);
    double[] noise;
    if (signal.covariance() instanceof Diagonal) {
      noise =
          map(x.length, LinearMap.table(h.length, k -> moments.at(k, k)))
              .forward()
              .apply(signal.covariance().variances());
    } else if (signal.covariance() instanceof Toeplitz stationary) {
      noise = sliding(moments, stationary);
    } else {
      Entries given = signal.covariance().entries();
      noise = LinearMap.table(length, i -> form(offset + i, moments, given));
    }
    double[] taps =
        kernel.covariance() instanceof Diagonal
            ? map(x.length, kernel.covariance().variances())
                .forward()
                .apply(LinearMap.table(x.length, i -> x[i] * x[i]))
            : LinearMap.table(length, i -> form(offset + i, own, (a, b) -> x[a] * x[b]));
    return LinearMap.table(length, i -> Math.max(0, noise[i] + taps[i]));
  }

  /** The sum over both indices of the kernel, for one place of the full result. */
  private double form(int n, Entries ofKernel, Entries ofSignal) {
    int first = Math.max(0, n - signal.size() + 1);
    double sum = 0;
    for (int k = first; k <= Math.min(n, kernel.size() - 1); k++) {
      for (int l = first; l <= k; l++) {
        sum += (k == l ? 1 : 2) * ofKernel.at(k, l) * ofSignal.at(n - k, n - l);
      }
    }
    return sum;
  }

  /** With stationary noise that sum changes only as a tap enters the signal or leaves it. */
  private double[] sliding(Entries moments, Toeplitz noise) {
    Entries lags = noise.entries();
    double[] full = new double[offset + length];
    double sum = 0;
    for (int n = 0; n < full.length; n++) {
      int leaving = n - signal.size();
      for (int l = leaving;
          leaving >= 0 && l < Math.min(Math.min(n, kernel.size()), leaving + noise.reach());
          l++) {
        sum -= (l == leaving ? 1 : 2) * moments.at(leaving, l) * lags.at(leaving, l);
      }
      for (int l = Math.max(Math.max(0, leaving + 1), n - noise.reach() + 1);
          n < kernel.size() && l <= n;
          l++) {
        sum += (l == n ? 1 : 2) * moments.at(n, l) * lags.at(n, l);
      }
      full[n] = sum;
    }
    return Arrays.copyOfRange(full, offset, full.length);
  }
}
