package org.symplot.numeric.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.numeric.Known.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.Known;
import org.symplot.numeric.filter.DigitalFilter;
import org.symplot.numeric.signal.Signal;

class MonteCarloTest {
  private static final UncertainFilter FILTER =
      UncertainFilter.iir(
              Estimate.of(new double[] {0.3, 0.2, -0.6, 0.2}, Covariance.white(4, 0.003)), 2)
          .fromRest();
  private static final UncertainSignal INPUT =
      UncertainSignal.of(Signal.of(1, Known.samples(30)), 0.02);

  @Test
  void everyKindOfRunAgreesWithFirstOrder() {
    MonteCarlo method = MonteCarlo.of(20_000, 1);
    Estimate linear = FILTER.apply(INPUT).estimate();
    for (Outcome outcome :
        List.of(
            method.plain(MonteCarlo.filtering(FILTER, INPUT)),
            method.updating(MonteCarlo.filtering(FILTER, INPUT)),
            method.sequential(FILTER, INPUT.signal(), 0.02, DigitalFilter.ofTaps(1), 0.95))) {
      assertClose(outcome.estimate().values(), linear.values(), 1e-3);
      assertClose(outcome.estimate().uncertainties(), linear.uncertainties(), 0.02);
      assertThat(outcome.high(0.95)[20] - outcome.low(0.95)[20])
          .isCloseTo(3.92 * linear.uncertainties()[20], withinPercentage(3));
    }
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(
          pool.submit(
                  () ->
                      MonteCarlo.of(5000, 2)
                          .updating(MonteCarlo.filtering(FILTER, INPUT))
                          .estimate()
                          .uncertainties())
              .join());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();
    MonteCarlo.of(5000, 1)
        .progress(shares::add)
        .plain(random -> new double[] {random.nextDouble()});
    assertThat(shares).isSorted().endsWith(1.0).hasSizeGreaterThan(1);
  }

  @Test
  void aConstantHasAnIntervalOfNoWidth() {
    assertThat(MonteCarlo.of(100, 1).updating(random -> new double[] {0}).high(0.95))
        .containsExactly(0);
  }
}
