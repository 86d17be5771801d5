package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.numbers;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.peak;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.response;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.InputException;

class GeneralResponsesTest {
  @ParameterizedTest(name = "{0}, {1}")
  @CsvFileSource(resources = "general-responses.csv", delimiter = '|')
  void loopsFractionalSystemsAndAwkwardInputsMatchMpmath(
      String system, String input, String times, String values) {
    TimeResponse response = response(input, system);
    double[] t = numbers(times);
    double[] expected = numbers(values);
    assertThat(response.numeric(t)).containsExactly(expected, within(1e-12 * peak(expected)));
    assertThat(peak(response.errorEstimate(t))).isLessThan(1e-9 * peak(expected));
    assertThat(response.warnings(t)).isEmpty();
  }

  @Test
  void aTimeThatOnlyRoundsToAJumpHasTheLimitFromTheRight() {
    assertThat(0.7 + 0.1).isLessThan(0.8);
    assertThat(response("step", "exp(-0.8s)").numeric(0.8 - 1e-12, 0.7 + 0.1))
        .containsExactly(0, 1);
    assertThat(response("step", "feedback(exp(-0.4s)/2, 1)").numeric(0.8 - 1e-12, 0.7 + 0.1))
        .containsExactly(new double[] {0.5, 0.25}, within(1e-14));
  }

  @Test
  void aStiffLoopKeepsItsFastEdges() {
    double offset = 0x1p-26;
    double x = 1e8 * offset;
    double second = 0.9 - 0.81 * (1 - (1 + x) * Math.exp(-x));
    assertThat(response("step", "feedback(0.9exp(-s)/(1e-8s+1), 1)").numeric(2 + offset, 2.5))
        .containsExactly(new double[] {second, 0.09}, within(1e-12));
  }

  @Test
  void aSmithPredictorLeavesTheDelayOutsideTheLoop() {
    String plant = "exp(-2s)/(s+1)";
    String controller = "feedback(4, (1 - exp(-2s))/(s+1))";
    TimeResponse response = response("step", "feedback(" + controller + "*" + plant + ", 1)");
    assertThat(response.numeric(1.9, 2.3))
        .containsExactly(new double[] {0, 0.8 * (1 - Math.exp(-1.5))}, within(1e-13));
  }

  @Test
  void valuesDoNotDependOnWhichTimesWereAskedFor() {
    String system = "feedback(exp(-0.3s)/(s+1), 1)";
    TimeResponse far = response("sin(t^2)", system);
    far.numeric(30);
    assertThat(far.numeric(7.7)).containsExactly(response("sin(t^2)", system).numeric(7.7));
  }

  @Test
  void recurringImpulsesAreWarnedOfOnlyWhereTheyAre() {
    TimeResponse response = response("impulse", "feedback(0.5exp(-s), 1)");
    assertThat(response.warnings(2.5, 3.5)).singleElement().asString().contains("Dirac", "t = 3,");
    assertThat(response.warnings(3.2, 3.8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step    | s^0.5/(s^0.5+1)     | 1
          step    | 1/cosh(sqrt(s))     | 0
          impulse | 3/(s+sqrt(s))       | 3
          impulse | 1/(sqrt(s)+1)       | Infinity
          """)
  void anInversionStartsAtItsLimit(String input, String system, double limit) {
    assertThat(response(input, system).numeric(0)[0]).isCloseTo(limit, within(1e-12));
  }

  @Test
  void theErrorEstimateCoversAKinkThatInversionCannotResolve() {
    TimeResponse response = response("step", "feedback(0.5exp(-s)/sqrt(s), 1)");
    double error = Math.abs(response.numeric(2)[0] - 1 / Math.sqrt(Math.PI));
    assertThat(response.errorEstimate(2)[0]).isBetween(error, 1e-4);
    assertThat(response.warnings(2)).singleElement().asString().contains("uncertain");
  }

  @Test
  void aCutThatCrossesEveryBromwichLineIsWarnedOf() {
    assertThat(response("step", "1/sqrt(s^3+1)").warnings(1, 2, 10))
        .singleElement()
        .asString()
        .contains("uncertain");
  }

  @Test
  void aComplexSystemHasARealAndAnImaginaryPart() {
    TimeResponse response = response("impulse", "exp(-s)/(s + 1 - 2I)");
    assertThatThrownBy(() -> response.numeric(2)).hasMessageContaining("realPart()");
    assertThat(response.realPart().numeric(2)[0]).isCloseTo(Math.cos(2) / Math.E, within(1e-14));
    assertThat(response("impulse", "1/(s + 1 - 2I)").imaginaryPart().symbolic(1)[0])
        .isCloseTo(Math.sin(2) / Math.E, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step      | s^2 exp(-s)/(s+1)       | improper
          step      | 1/(1 + s exp(-s))       | improper
          step      | sqrt(s)                 | improper
          sin(t^2)  | s+1                     | improper
          step      | exp(2s)/(sqrt(s)+1)     | causal
          step      | exp(-s^2)               | causal
          tan(t)    | 1/(s+1)                 | without bound near t = 1.57
          sqrt(1-t) | 1/(s+1)                 | no real value just after t = 1
          exp(I t)  | 1/(s+1)                 | complex
          a t       | 1/(s+1)                 | no value for a
          step      | [[1/s, 1/(s+1)]]        | select
          """)
  void whatHasNoNumericAnswerIsRefusedWithItsCause(String input, String system, String cause) {
    assertThatThrownBy(() -> response(input, system).numeric(2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void sampleTimesHitTheKinksAndBothSidesOfEachJump() {
    assertThat(response("step", "feedback(exp(-0.713s)/s, 1)").sampleTimes(0, 5).times())
        .contains(0.713, 1.426);
    double[] t = response("step", "feedback(exp(-0.713s)/2, 1)").sampleTimes(0, 5).times();
    int jump = Arrays.binarySearch(t, 1.426);
    assertThat(t[jump] - t[jump - 1]).isLessThan(1e-8);
  }
}
