package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.response;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.InputException;

class TimeResponseTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a lag                    | step    | 1/(s+1)                                     | 4     | 10
          a twelvefold pole        | step    | 1/(s+1)^12                                  | 20    | 40
          poles 1e-9 apart         | step    | 1/((s+1)(s+1.000000001)(s+1.000000002))     | 7     | 15
          stiff                    | step    | 1e6/((s+0.01)(s+1)(s+1e8))                  | 400   | 1000
          a nearly cancelled pole  | step    | (106700s+57910)/(10.67s^2+106700s+57910)    | 4e-4  | 1e-3
          a slow tail that shows   | step    | (s+0.011)/((s+0.01)(s+1))                   | 200   | 600
          undamped                 | step    | 60/((s+6)(s^2+11))                          | 8     | 40
          an invisible oscillation | step    | (s^2+1.00001e-4)/((s^2+1e-4)(s+1))          | 4     | 10
          lightly damped           | step    | 1/(s^2+0.02s+1)                             | 400   | 1000
          unstable                 | step    | 1/(s-1)                                     | 3     | 8
          a hidden instability     | step    | (s-1.000000001)/((s-1)(s+1))                | 22    | 30
          integrating              | step    | 1/(s(10s+1))                                | 30    | 100
          mostly feedthrough       | step    | (s+1.001)/(s+1)                             | 4     | 10
          a ramp                   | ramp    | 1/(s+1)                                     | 3     | 10
          picoseconds              | impulse | 1e-200/(1e-12s+1)                           | 4e-12 | 1e-11
          improper                 | step    | s^2/(s+1)                                   | 4     | 10
          a pure delay             | step    | exp(-0.011s)                                | 0.015 | 0.05
          a long delay             | step    | exp(-100s)/(s+1)                            | 105   | 150
          a loop                   | step    | feedback(0.5exp(-s)/s, 1)                   | 6     | 20
          a loop with a tiny delay | step    | feedback(exp(-1e-6s)/s, 1)                  | 4     | 10
          a loop on the boundary   | step    | feedback(pi exp(-s)/(2s), 1)                 | 24    | 60
          an unstable loop         | step    | feedback(5exp(-s)/s, 1)                     | 3     | 15
          a slow integral action   | step    | feedback((1+0.001/s)exp(-s)/(3s+1), 1)      | 8000  | 20000
          an algebraic tail        | step    | 1/(sqrt(s)+1)                               | 10    | 100
          a slowly fading swing    | impulse | 1/sqrt(s^2+1)                               | 20    | 200
          diffusion in a slab      | step    | 1/cosh(sqrt(s))                             | 2     | 5
          a slow sine              | sin(t/100) | 1/(s+1)                                  | 1800  | 8000
          a slow square wave       | sign(sin(t/10)) | 1/(s+1)                             | 180   | 800
          a late input             | heaviside(t-30) tanh(t) | 1/(s+1)                     | 34    | 60
          a fast system, slow input | sin(t) tanh(t) | 1e6/(s+1e6)                         | 18    | 80
          only impulses            | impulse | feedback(exp(-s), 1)                        | 3     | 10
          a pure gain              | step    | 3                                           | 1     | 10
          """)
  void theHorizonShowsWhatMatters(
      String name, String input, String system, double low, double high) {
    assertThat(response(input, system).horizon()).as(name).isBetween(low, high);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          impulse | 1e6s/((s+1e6)(s+2e6)) + 1e5/(s+1) | 0   | 1000
          step    | 1/(s^2+0.001s+1)                  | 0   | 12000
          impulse | 1/(s^2+(2pi)^2)                   | 0   | 400
          step    | 1/(s+0.01) + 1e5/(s^2+s+1e4)      | 0   | 600
          step    | (1-s)^20/(1+s)^20                 | 0   | 60
          step    | 1/(s^2+s+1)                       | 30  | 50
          impulse | exp(-3s)/(s^2+s+400)              | 0   | 20
          step    | feedback(1.5exp(-s)/s, 1)         | 5   | 40
          """)
  void linesBetweenTheSamplesStayOnTheCurve(String input, String system, double from, double to) {
    TimeResponse response = response(input, system);
    SampleTimes samples = response.sampleTimes(from, to);
    double[] t = samples.times();
    assertThat(t).isSorted().startsWith(from).endsWith(to);
    assertThat(samples.warnings()).isEmpty();
    double[] y = response.symbolic(t);
    double[] between =
        response.symbolic(
            IntStream.range(1, t.length).mapToDouble(i -> 0.6 * t[i - 1] + 0.4 * t[i]).toArray());
    double error =
        IntStream.range(1, t.length)
            .mapToDouble(i -> Math.abs(0.6 * y[i - 1] + 0.4 * y[i] - between[i - 1]))
            .max()
            .orElseThrow();
    DoubleSummaryStatistics values = Arrays.stream(y).summaryStatistics();
    assertThat(error / (values.getMax() - values.getMin())).isLessThan(3e-4);
  }

  @Test
  void anInvisibleRippleCostsNoSamples() {
    SampleTimes samples = response("step", "1/((100s+1)(1e-12s^2+1))").sampleTimes(0, 600);
    assertThat(samples.times()).hasSizeLessThan(1000);
    assertThat(samples.warnings()).isEmpty();
  }

  @Test
  void tooManyPeriodsAndAnOverflowAreWarnedOf() {
    SampleTimes samples = response("step", "1/(s^2+1)").sampleTimes(0, 1e6);
    assertThat(samples.times()).hasSizeLessThanOrEqualTo(200_000);
    assertThat(samples.warnings()).singleElement().asString().contains("too fast");
    assertThat(response("step", "1/(s-1)").sampleTimes(0, 1000).warnings())
        .singleElement()
        .asString()
        .contains("largest number");
  }

  @Test
  void aJumpAtTheStartIsUpright() {
    double[] t = response("step", "s/(s+1)").sampleTimes(-2, 5).times();
    assertThat(t[0]).isEqualTo(-2);
    assertThat(t[1]).isStrictlyBetween(-1e-6, 0.0);
    assertThat(t[2]).isZero();
  }

  @Test
  void anEmptyRangeIsRefused() {
    assertThatThrownBy(() -> response("step", "1/s").sampleTimes(2, 2))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aDiracTermIsLeftOutWithAWarning() {
    TimeResponse response = response("impulse", "(s+2)/(s+1)");
    assertThat(response.numeric(0)).containsExactly(1);
    assertThat(response.warnings()).singleElement().asString().contains("Dirac");
    assertThat(response("step", "(s+2)/(s+1)").warnings()).isEmpty();
    assertThat(response("impulse", "0").warnings()).isEmpty();
  }

  @Test
  void theNumericMethodRefusesAnImproperSystem() {
    assertThatThrownBy(() -> response("step", "s^2/(s+1)").numeric(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("improper");
  }

  @Test
  void aComparisonFindsTheLargestDifferenceAndItsTime() {
    double[] t = {1, 2, 3};
    double[] first = {1, 5, Double.NaN};
    Comparison apart = new Comparison(t, first, new double[] {2, 2, Double.POSITIVE_INFINITY});
    assertThat(apart.largestDifference()).isEqualTo(3);
    assertThat(apart.timeOfLargestDifference()).isEqualTo(2);
    assertThat(new Comparison(t, first, new double[] {1, 5, 0}).largestDifference()).isInfinite();
  }
}
