package org.symplot.numeric.uncertainty;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.symplot.numeric.InputException;
import org.symplot.numeric.filter.DigitalFilter;

/**
 * A digital filter whose coefficients are uncertain, for signals that are. It starts settled on the
 * first sample, as if that had always been there with noise of its own. Immutable.
 */
public final class UncertainFilter {
  private static final int LONGEST_MEMORY = 1 << 20;

  /** The output for a block, and the filter that goes on with the next. */
  public record Run(UncertainSignal output, UncertainFilter next) {}

  /** The numerator, then the denominator without its leading 1. */
  private final Estimate coefficients;

  private final int taps;
  private final Optional<Estimate> past;
  private final boolean settled;

  private UncertainFilter(
      Estimate coefficients, int taps, Optional<Estimate> past, boolean settled) {
    this.coefficients = coefficients;
    this.taps = taps;
    this.past = past;
    this.settled = settled;
  }

  /** Without feedback. Its propagation is exact. */
  public static UncertainFilter fir(Estimate taps) {
    return iir(taps, taps.size());
  }

  /**
   * From b[0], b[1], ... and then a[1], a[2], ..., where a[0] is 1. It propagates to first order.
   */
  public static UncertainFilter iir(Estimate coefficients, int numeratorLength) {
    if (numeratorLength < 1 || numeratorLength > coefficients.size()) {
      throw new InputException(
          "The numerator cannot have "
              + numeratorLength
              + " of "
              + coefficients.size()
              + " coefficients. Give at least 1.");
    }
    return new UncertainFilter(coefficients, numeratorLength, Optional.empty(), true);
  }

  /** Starting from rest instead. */
  public UncertainFilter fromRest() {
    return new UncertainFilter(coefficients, taps, Optional.empty(), false);
  }

  /** The numerator, and then the denominator without its leading 1. */
  public Estimate coefficients() {
    return coefficients;
  }

  /** The filter with the estimated coefficients. */
  public DigitalFilter nominal() {
    return with(coefficients.values());
  }

  private DigitalFilter with(double[] values) {
    return DigitalFilter.of(Arrays.copyOf(values, taps), denominator(values));
  }

  private double[] denominator(double[] values) {
    return LinearMap.joined(new double[] {1}, Arrays.copyOfRange(values, taps, values.length));
  }

  /** The number of samples after which it has forgotten its input, to within rounding. */
  private int memory() {
    if (taps == coefficients.size()) {
      return taps - 1;
    }
    DigitalFilter poles = DigitalFilter.of(new double[] {1}, denominator(coefficients.values()));
    for (int length = 32 + 2 * coefficients.size(); length <= LONGEST_MEMORY; length *= 2) {
      double[] h = poles.apply(poles.apply(LinearMap.table(length, i -> i == 0 ? 1 : 0)));
      double peak = Arrays.stream(h).map(Math::abs).max().orElseThrow();
      if (Double.isFinite(peak)
          && Arrays.stream(h, 3 * length / 4, length)
              .allMatch(value -> Math.abs(value) < 1e-14 * peak)) {
        return length + taps;
      }
    }
    throw new InputException(
        "The filter is unstable, or rings for more than "
            + LONGEST_MEMORY
            + " samples. Stabilise it.");
  }

  /** The output for a whole signal. */
  public UncertainSignal apply(UncertainSignal input) {
    return run(input).output;
  }

  /**
   * Runs one block of a longer signal. Noise with one autocovariance carries on from block to
   * block, and any other is independent between them.
   */
  public Run run(UncertainSignal input) {
    Estimate block = input.estimate();
    int memory = memory();
    Optional<Estimate> before =
        memory == 0
            ? Optional.empty()
            : past.or(() -> settled ? Optional.of(lead(block, memory)) : Optional.empty());
    Estimate all =
        before
            .map(earlier -> earlier.followedBy(Math.min(memory, earlier.size()), block))
            .orElse(block);
    int skipped = all.size() - block.size();
    double[] y = nominal().apply(all.values());
    UnaryOperator<double[]> fresh = v -> Arrays.copyOfRange(v, skipped, v.length);
    Covariance covariance;
    if (taps == coefficients.size()) {
      covariance = new Convolved(all, coefficients, skipped, block.size());
    } else {
      double[] h = nominal().apply(LinearMap.table(memory, i -> i == 0 ? 1 : 0));
      DigitalFilter poles = DigitalFilter.of(new double[] {1}, denominator(coefficients.values()));
      double[] byB = poles.apply(all.values());
      double[] byA = poles.apply(y);
      double[][] columns = new double[coefficients.size()][];
      Arrays.setAll(
          columns,
          k -> {
            int lag = k < taps ? k : k - taps + 1;
            return fresh.apply(
                LinearMap.table(
                    y.length, n -> n < lag ? 0 : k < taps ? byB[n - lag] : -byA[n - lag]));
          });
      covariance =
          new Convolved(all, Estimate.exact(h), skipped, block.size())
              .plus(coefficients.withSlopes(fresh.apply(y), columns).covariance());
    }
    return new Run(
        input.withEstimate(Estimate.of(fresh.apply(y), covariance)),
        new UncertainFilter(coefficients, taps, Optional.of(all), settled));
  }

  private static Estimate lead(Estimate block, int count) {
    double first = block.values()[0];
    return Estimate.of(
        LinearMap.table(count, i -> first),
        block.covariance() instanceof Toeplitz noise
            ? noise.resized(count)
            : Covariance.white(count, Math.sqrt(block.covariance().column(0)[0])));
  }

  /** A random draw of the filter. Unstable draws are not left out. */
  public DigitalFilter draw(RandomGenerator random) {
    return with(coefficients.draw(random));
  }

  @Override
  public String toString() {
    return "UncertainFilter" + coefficients;
  }
}
