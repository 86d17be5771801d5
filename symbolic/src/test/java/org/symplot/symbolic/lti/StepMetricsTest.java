package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;

class StepMetricsTest {
  private static StepMetrics metrics(String system) {
    return parse(system).stepMetrics().orElseThrow();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (8s^2+18s+32)/(s^3+6s^2+14s+24)           | 0.20867180379315414    | 3.4972506183731706
          (106700s+57910)/(10.67s^2+106700s+57910)  | 0.00021968615172965995 | 0.00039095796109397187
          -3exp(-2s)/(s + 1)                        | 2.1972245773362196     | 5.912023005428146
          1/((s + 1)(1e-12s + 1))                   | 2.1972245773362196     | 3.912023005428146
          (2s + 1)/(s + 1)                          | 0                      | 3.912023005428146
          (1 - s)/(1 + s)                           | 2.1972245773362196     | 4.605170185988092
          0.1/(z - 0.9); dt = 0.1                   | 2.1                    | 3.8
          1e-9/(z - 0.999999999)                    | 2197224576             | 3912023004
          """)
  void riseAndSettlingTimesMatchTheirReferences(String system, double rise, double settling) {
    assertClose(metrics(system).riseTime().orElseThrow(), rise);
    assertClose(metrics(system).settlingTime(), settling);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 0.01, 0.5, 0.99})
  void aSecondOrderSystemHasTheTextbooksPeak(double zeta) {
    StepMetrics step =
        parse("-2/(s^2 + 2 zeta s + 1)").with("zeta", zeta).stepMetrics().orElseThrow();
    double period = Math.PI / Math.sqrt(1 - zeta * zeta);
    assertClose(step.overshoot().orElseThrow(), 100 * Math.exp(-zeta * period));
    assertClose(step.peak(), 2 + 2 * Math.exp(-zeta * period));
    assertClose(step.peakTime(), period);
    assertThat(step.finalValue()).isEqualTo(-2);
  }

  @Test
  void aMillionPeriodsSettleWithinHalfAPeriodOfTheEnvelope() {
    double envelope = Math.log(50) / 5e-7;
    assertThat(metrics("1/(s^2 + 1e-6s + 1)").settlingTime())
        .isBetween(envelope - Math.PI, envelope);
  }

  @Test
  void aTinyEarlyUndershootIsFound() {
    // y = 1 − (1 + (1 + a)t)exp(−t) is least at t = a/(1 + a).
    double a = 0.01;
    assertClose(
        metrics("(1 - 0.01s)/(s + 1)^2").undershoot().orElseThrow(),
        100 * ((1 + a) * Math.exp(-a / (1 + a)) - 1));
  }

  @Test
  void nearlyEqualPolesActAsARepeatedOne() {
    StepMetrics close = metrics("1/((s + 1)(s + 1 + 1e-20))");
    assertClose((1 + close.settlingTime()) * Math.exp(-close.settlingTime()), 0.02);
    assertThat(close.overshoot()).hasValue(0);
    assertThat(close.peakTime()).isInfinite();
  }

  @Test
  void aResponseThatEndsAtZeroIsMeasuredAgainstItsPeak() {
    StepMetrics step = metrics("s/(s + 1)^2");
    assertClose(step.peak(), 1 / Math.E);
    assertClose(step.peakTime(), 1);
    assertClose(step.settlingTime() * Math.exp(-step.settlingTime()), 0.02 / Math.E);
    assertThat(step.riseTime()).isEmpty();
    assertThat(step.overshoot()).isEmpty();
  }

  @Test
  void aDeadbeatResponseReachesItsPeak() {
    assertThat(metrics("(z + 1)^2/(4z^2)").peakTime()).isEqualTo(2);
  }

  @Test
  void theThresholdsCanBeChosen() {
    var thresholds = StepThresholds.DEFAULT.withRise(0, 1).withSettlingBand(0.05);
    StepMetrics lag = parse("1/(s + 1)").stepMetrics(thresholds).orElseThrow();
    assertClose(lag.settlingTime(), Math.log(20));
    assertThat(lag.riseTime()).isEmpty();
    assertClose(
        parse("2/(s^2 + 2s + 2)").stepMetrics(thresholds).orElseThrow().riseTime().orElseThrow(),
        0.75 * Math.PI);
    assertThatThrownBy(() -> thresholds.withRise(10, 90)).isInstanceOf(InputException.class);
  }

  @Test
  void aDelayLoopFollowsItsEchoes() {
    // y = t − 1 up to t = 2, and then t − 1 − (t − 2)²/2, which peaks at t = 3.
    StepMetrics step = metrics("feedback(exp(-s)/s, 1)");
    assertClose(step.riseTime().orElseThrow(), 0.8);
    assertClose(step.overshoot().orElseThrow(), 50);
    assertThat(step.peakTime()).isCloseTo(3, withinPercentage(1e-4));
  }

  @Test
  void diffusionSettlesWhereTheErrorFunctionSays() {
    double time = metrics("exp(-sqrt(s))").settlingTime();
    assertThat(Erf.erf(0.5 / Math.sqrt(time))).isCloseTo(0.02, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(s(s + 1))",
        "1/(s^2 + 1)",
        "1/(z + 1)",
        "feedback(2exp(-s)/s, 1)",
        "1/sqrt(s)"
      })
  void withoutAFinalValueThereAreNone(String system) {
    assertThat(parse(system).stepMetrics()).isEmpty();
  }

  @Test
  void anImproperSystemIsRefused() {
    assertThatThrownBy(() -> parse("s + 1").stepMetrics())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("improper");
  }
}
