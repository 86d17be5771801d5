package org.symplot.numeric.uncertainty;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;

/** What Monte Carlo trials have shown of some values. A value that any trial lacks is NaN. */
public final class Outcome {
  private final Estimate estimate;
  private final DoubleFunction<double[]> quantiles;

  Outcome(Estimate estimate, DoubleFunction<double[]> quantiles) {
    this.estimate = estimate;
    this.quantiles = quantiles;
  }

  static Outcome of(List<double[]> trials) {
    int size = trials.get(0).length;
    int count = trials.size();
    double[] mean =
        LinearMap.table(size, i -> trials.stream().mapToDouble(trial -> trial[i]).sum() / count);
    double[][] off =
        trials.stream()
            .map(trial -> LinearMap.table(size, i -> trial[i] - mean[i]))
            .toArray(double[][]::new);
    Covariance covariance =
        Covariance.white(count, Math.sqrt(1.0 / (count - 1)))
            .through(
                LinearMap.ofColumns(off),
                () ->
                    LinearMap.table(
                        size,
                        i ->
                            Stream.of(off).mapToDouble(trial -> trial[i] * trial[i]).sum()
                                / (count - 1)));
    return new Outcome(
        Estimate.of(mean, covariance),
        share ->
            LinearMap.table(
                size,
                i -> {
                  double[] sorted =
                      Stream.of(off).mapToDouble(trial -> trial[i]).sorted().toArray();
                  double at = share * (count - 1);
                  int below = Math.min(count - 2, (int) at);
                  return mean[i]
                      + sorted[below]
                      + (at - below) * (sorted[below + 1] - sorted[below]);
                }));
  }

  /** The means and their spread. Only a plain run knows the correlations. */
  public Estimate estimate() {
    return estimate;
  }

  /** The lower ends of the intervals that cover a probability, with equal tails. */
  public double[] low(double probability) {
    return quantiles.apply((1 - checked(probability)) / 2);
  }

  /** The upper ends of those intervals. */
  public double[] high(double probability) {
    return quantiles.apply((1 + checked(probability)) / 2);
  }

  private static double checked(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new InputException(
          "An interval cannot cover " + probability + ". Give a probability such as 0.95.");
    }
    return probability;
  }

  @Override
  public String toString() {
    return estimate.toString();
  }
}
