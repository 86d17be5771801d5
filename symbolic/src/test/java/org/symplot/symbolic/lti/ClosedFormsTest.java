package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.symbolic.lti.ReferenceResponsesTest.response;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.symbolic.Expr;

class ClosedFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step    | 1/(s+1)                   | 1 - exp(-t)
          ramp    | 1/(s+1)                   | -1 + t + exp(-t)
          step    | 25/(s^2+10s+25)           | 1 - (1 + 5t) exp(-5t)
          step    | 2/(s^2+3s+2)              | 1 - 2exp(-t) + exp(-2t)
          impulse | 2/((s+1)^2+4)             | exp(-t) sin(2t)
          impulse | 2/(s^2+1)^2               | sin(t) - t cos(t)
          impulse | 768/(s^2+6s+25)^2         | exp(-3t) (6 sin(4t) - 24 t cos(4t))
          impulse | 2s/(s^2-2)                | exp(sqrt(2) t) + exp(-sqrt(2) t)
          impulse | (s-sqrt(2))/(s^2-2)       | exp(-sqrt(2) t)
          impulse | (s-1)/(s^2-1)             | exp(-t)
          step    | (2pi 50)^2/(s+2pi 50)^2   | 1 - (1 + 100 pi t) exp(-100 pi t)
          impulse | 1/(s+2cos(pi/3))          | exp(-t)
          impulse | (s+2)/(s+1)               | dirac(t) + exp(-t)
          impulse | s^2/(s+1)                 | dirac(t, 1) - dirac(t) + exp(-t)
          ramp    | 6/s^2                     | t^3
          step    | 3                         | 3
          step    | 0/(s+1)                   | 0
          """)
  void theTableOfTransformsIsReproduced(String input, String system, String formula) {
    assertThat(response(input, system).closedForm()).isEqualTo(Expr.parse(formula));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1.9s^3+19.886s^2+63.326s+28.764)/(s^3+10.59s^2+21.974s+9.588)",
        "1/((s^2+s+1)(s^2+3s+1)(7s+0.3)(s^2+0.5)+0s)",
        "1/(s^6-1)",
        "1/(s^4-5s^2+6)",
        "1/(s^2+2pi 1000 sqrt(2) s+(2pi 1000)^2)"
      })
  void linearAndQuadraticFactorsGiveNoDecimalPoint(String system) {
    assertThat(TransferFunction.parse(system).stepResponse().toString()).doesNotContain(".");
  }

  @Test
  void anIrreducibleCubicLeavesTheOtherTermsExact() {
    // The real root is -3.2586967570264106 by mpmath.
    assertThat(TransferFunction.parse("5/(s^3+4.5s^2+6.5s+8)").stepResponse().toString())
        .startsWith("5/8 - ")
        .contains("exp(-3.25869675702641*t)");
  }

  @Test
  void anEarlyValueIsRightAlthoughEightyDigitsCancel() {
    double leading = 1e-72 / 479_001_600 * (1 - 12e-6 / 13);
    assertThat(response("step", "1/(s+1)^12").symbolic(1e-6)[0])
        .isCloseTo(leading, withinPercentage(1e-9));
  }

  @Test
  void theSymbolicMethodKeepsThePhaseWhereTheNumericOneCannot() {
    // sin(sqrt(2) 1e15), by mpmath.
    assertThat(response("impulse", "sqrt(2)/(s^2+2)").symbolic(1e15)[0])
        .isCloseTo(-0.10903981231509269, within(1e-13));
  }

  @Test
  void valuesAreZeroBeforeTheInputAndTheRightLimitAtItsStart() {
    assertThat(response("step", "(2s+1)/(s+1)").symbolic(0, -1)).containsExactly(2, 0);
    assertThat(response("step", "s^2/(s+1)").symbolic(0)).containsExactly(-1);
    assertThat(response("step", "1/(s^3+s+1)").symbolic(0)).containsExactly(0);
  }

  @Test
  void valuesOutsideTheRangeOfDoublesAreNotFiniteOrZero() {
    assertThat(response("step", "1/(s-1)").symbolic(800)[0]).isInfinite();
    assertThat(response("step", "1/(s-1)").symbolic(1e300)[0]).isNaN();
    assertThat(response("impulse", "1/(s+1)^3").symbolic(800, 1e300)).containsExactly(0, 0);
  }
}
