package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.symplot.symbolic.Expr;

class ReferenceResponsesTest {
  static TimeResponse response(String input, String system) {
    TransferFunction g = TransferFunction.parse(system);
    return switch (input) {
      case "impulse" -> g.impulse();
      case "step" -> g.step();
      case "ramp" -> g.ramp();
      default -> g.respond(input);
    };
  }

  static double peak(double[] y) {
    return Arrays.stream(y).map(Math::abs).max().orElseThrow();
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvFileSource(resources = "responses.csv", delimiter = '|')
  void bothMethodsAndThePrintedFormulaMatchMpmath(
      String name, String input, String system, String times, String values) {
    TimeResponse response = response(input, system);
    double[] t = numbers(times);
    double[] expected = numbers(values);
    double tolerance = 1e-12 * peak(expected);
    assertThat(response.numeric(t)).as(name).containsExactly(expected, within(tolerance));
    assertThat(response.symbolic(t)).as(name).containsExactly(expected, within(tolerance));
    Expr printed = Expr.parse(response.closedForm().toString());
    assertThat(printed.with("t", t[1]).evaluate().re())
        .as(printed.toString())
        .isCloseTo(expected[1], within(tolerance));
  }
}
