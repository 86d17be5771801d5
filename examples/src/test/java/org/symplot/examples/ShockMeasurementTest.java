package org.symplot.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.uncertainty.UncertainSignal;

class ShockMeasurementTest {
  @Test
  void theBandCoversTheTrueInputAndIsNarrow() {
    double[] truth = ShockMeasurement.truth().values();
    UncertainSignal estimate = ShockMeasurement.estimate();
    double[] values = estimate.signal().values();
    double[] u = estimate.estimate().uncertainties();
    assertThat(
            IntStream.range(0, 600).filter(i -> Math.abs(values[i] - truth[i]) <= 2 * u[i]).count())
        .isGreaterThan(540);
    assertThat(Arrays.stream(u).max().orElseThrow()).isLessThan(0.05);
    assertThat(ShockMeasurement.recorded().values()[212]).isGreaterThan(1.7);
  }
}
