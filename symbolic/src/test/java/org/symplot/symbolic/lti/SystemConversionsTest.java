package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.symbolic.lti.SystemAssertions.assertClose;
import static org.symplot.symbolic.lti.SystemAssertions.assertFormula;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.Discretization;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

class SystemConversionsTest {
  private static Complex response(TransferFunction system, double frequency) {
    ComplexArray values = system.atFrequencies(frequency);
    return Complex.ofCartesian(values.re()[0], values.im()[0]);
  }

  @Test
  void randomSystemsComeBackFromEachModel() {
    Random random = new Random(2);
    for (int round = 0; round < 8; round++) {
      String text = SystemAssertions.path(random) + " * (" + SystemAssertions.path(random) + ")";
      TransferFunction g = parse(round % 2 == 0 ? text : text.replace('s', 'z') + "; dt = 0.1");
      assertClose(TransferFunction.of(g.toZeroPoleGain()), g, 1e-13);
      assertClose(TransferFunction.of(g.toSecondOrderSections()), g, 1e-13);
      assertClose(TransferFunction.of(g.toStateSpace()), g, 1e-12);
      assertFormula(g.minimalRealization().transferFunction(), g.toString());
    }
  }

  @Test
  void randomLoopsWithDelaysComeBackFromStateSpace() {
    Random random = new Random(4);
    for (int round = 0; round < 4; round++) {
      TransferFunction open =
          parse("exp(-0.3s) * " + SystemAssertions.path(random))
              .plus(parse(SystemAssertions.path(random)));
      TransferFunction g =
          open.feedback(parse("exp(-s)"))
              .append(SystemAssertions.square(random).times(parse("exp(-2s)")));
      StateSpace model = g.toStateSpace();
      assertClose(model.at(Complex.I)[0][0], g.select(0, 0).at(Complex.I), 1e-12);
      assertClose(TransferFunction.of(model), g, 1e-11);
    }
  }

  @Test
  void aLoopWithADelayHasNoMoreStatesThanItsDegree() {
    assertThat(parse("feedback((s + 2) exp(-s)/((s - 1)(s^2 + 4)))").toStateSpace().order())
        .isEqualTo(3);
    assertThatThrownBy(() -> parse("1/(1 + s exp(-s))").toStateSpace())
        .hasMessageContaining("improper");
    assertThatThrownBy(() -> parse("1/sqrt(s)").toStateSpace())
        .hasMessageContaining("no model in doubles");
  }

  @Test
  void rootsMayBeComplexOrFollowedByADelay() {
    ZeroPoleGain complex = parse("2i/(s + 1 - 3i)").toZeroPoleGain();
    assertThat(complex.poles()).containsExactly(Complex.ofCartesian(-1, 3));
    assertFormula(TransferFunction.of(complex), "2i/(s + 1 - 3i)");
    assertFormula(
        TransferFunction.of(parse("exp(-0.7s)/(2s + 1)").toZeroPoleGain()), "exp(-0.7s)/(2s + 1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/((s^2 + 0.001s + 1)^20 + s - s)            | 1
          exp(-s)/((s^2 + 0.001s + 1)^10 + s - s)      | 1
          sqrt(s)/(s^4 + 2.000001s^2 + 1.000001)       | 1.0009765625
          1/(1e-12s + 1)^30                            | 1e12
          (1 - exp(-s))/s                              | 1e-9
          (exp(-s)/(s^2 + 4))/(1 + exp(-s)/(s^2 + 4.5))| 3
          (s + 2)/(s^2 + (2 + i)s + 10)                | -3
          tanh(sqrt(s))/sqrt(s)                        | 1e7
          exp(-sqrt(s)) s^-0.3                         | 2
          """)
  void theFrequencyResponseHasTheDigitsOfTheFormula(String text, double frequency) {
    Value exact = Expr.parse(text).substitute("s", Expr.parse("i").times(frequency)).evaluate();
    assertClose(
        response(parse(text), frequency), Complex.ofCartesian(exact.re(), exact.im()), 1e-11);
  }

  @Test
  void fastSamplingLosesNoDigitsAtLowFrequencies() {
    String text = "1/(z - 0.999999999)^4";
    Value exact = Expr.parse(text).substitute("z", Expr.parse("exp(1e-9 i)")).evaluate();
    assertClose(
        response(parse(text + "; dt = 1e-6"), 1e-3),
        Complex.ofCartesian(exact.re(), exact.im()),
        1e-14);
    assertThat(parse("1/z").frequencyResponse(4, LinearModel.Circle.WHOLE).values(0, 0).im()[1])
        .isCloseTo(-1, within(1e-15));
  }

  @Test
  void aRemovableSingularityHasItsLimitAndAPoleIsInfinite() {
    assertThat(response(parse("(1 - exp(-2s))/s"), 0).getReal()).isEqualTo(2);
    assertClose(
        response(parse("(exp(-s)/(s^2 + 4))/(1 + exp(-s)/(s^2 + 4))"), 2), Complex.ONE, 1e-15);
    assertThat(response(parse("exp(-s)/s"), 0).isInfinite()).isTrue();
    assertThat(response(parse("1/(s^2 + 4)"), 2).isInfinite()).isTrue();
  }

  @Test
  void frequencyResponseDataHoldsEveryPathAndNoPole() {
    TransferFunction g = parse("[[3, 1/s]]");
    assertThat(g.frequencyResponse(2, 4).values(0, 1).im()).containsExactly(-0.5, -0.25);
    assertThatThrownBy(() -> g.frequencyResponse(0, 1)).hasMessageContaining("at 0.0 rad/s");
  }

  @Test
  void padeIsExactAlsoForADelayWithoutAValue() {
    assertFormula(parse("exp(-T s)/s").pade(2), "(12 - 6T s + T^2 s^2)/((12 + 6T s + T^2 s^2) s)");
    assertFormula(parse("feedback(e^(-2s)/s)").pade(1), "(1 - s)/(s^2 + 1)");
    assertFormula(parse("exp(-(s + 1))").pade(0), "exp(-1)");
  }

  @Test
  void tustinIsExactWithParametersAndDelays() {
    TransferFunction g = parse("K/(tau s + 1)");
    TransferFunction sampled = g.discretize(0.1, Discretization.TUSTIN);
    assertFormula(sampled, "K (z + 1)/(20 tau (z - 1) + z + 1)");
    assertThat(sampled.toContinuous(Discretization.TUSTIN)).isEqualTo(g);
    assertFormula(
        parse("feedback(exp(-0.3s))").discretize(0.1, Discretization.TUSTIN), "1/(z^3 + 1)");
    assertThatThrownBy(() -> parse("exp(-0.25s)").discretize(0.1, Discretization.TUSTIN))
        .hasMessageContaining("whole number of samples");
  }

  @Test
  void prewarpingKeepsOneFrequency() {
    TransferFunction g = parse("1/(s^2 + 0.1s + 9)");
    assertClose(
        response(g.discretize(0.5, Discretization.tustin(3)), 3),
        Complex.ofCartesian(0, -1 / 0.3),
        1e-13);
  }

  @Test
  void tustinKeepsARealisation() {
    TransferFunction g = parse("ss([[a, 1], [0, -2]], [0, 1], [1, 1], 3)");
    TransferFunction sampled = g.discretize(0.5, Discretization.TUSTIN);
    assertFormula(sampled.realization().orElseThrow().transferFunction(), sampled.toString());
    assertThat(sampled.toContinuous(Discretization.TUSTIN).realization())
        .isEqualTo(g.realization());
  }

  @Test
  void aHoldGivesTheTextbookEquivalents() {
    Discretization hold = Discretization.ZERO_ORDER_HOLD;
    assertClose(
        parse("1/(s(s + 1))").discretize(1, hold),
        parse("(z/e + 1 - 2/e)/((z - 1)(z - 1/e)); dt = 1"),
        1e-13);
    assertClose(
        parse("exp(-1.25s)/s").discretize(1, hold),
        parse("(0.75z + 0.25)/(z^2 (z - 1)); dt = 1"),
        1e-13);
    assertClose(parse("(1 - exp(-2s))/s").discretize(1, hold), parse("(z + 1)/z^2; dt = 1"), 1e-13);
    assertThat(parse("ss([[0, 1], [0, -1]], [0, 1], [1, 0], 0)").discretize(1, hold).realization())
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(s + 3)/(s^2 (s^2 + 2)(s + 1))",
        "ss([[-0.3, 0.7], [0.3, -0.7]], [1, 0], [1, 3], 0)"
      })
  void polesOnTheBoundaryStayExactlyThere(String text) {
    TransferFunction g = parse(text);
    long expected = g.toZeroPoleGain().poles().stream().filter(pole -> pole.getReal() == 0).count();
    for (Discretization method :
        List.of(
            Discretization.ZERO_ORDER_HOLD,
            Discretization.FIRST_ORDER_HOLD,
            Discretization.MATCHED)) {
      TransferFunction sampled = g.discretize(0.3, method);
      assertThat(sampled.at(Complex.ONE).isInfinite()).isTrue();
      TransferFunction back = sampled.toContinuous(method);
      assertThat(back.toZeroPoleGain().poles().stream().filter(pole -> pole.getReal() == 0).count())
          .isEqualTo(expected);
      assertClose(back, g, 1e-9);
    }
  }
}
