package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Expr;

class TransferFunctionTest {
  private static final TransferFunction SECOND_ORDER =
      TransferFunction.parse("wn^2/(s^2 + 2 zeta wn s + wn^2)");

  @Test
  void decimalFactorsCancelExactly() {
    TransferFunction g = TransferFunction.of(new double[] {4, 0.4}, new double[] {0, 2, 0.6, 0.04});
    assertThat(g.numerator()).isEqualTo(Expr.number(2));
    assertThat(g.denominator()).isEqualTo(Expr.parse("s + 1/5"));
  }

  @Test
  void aRepeatedRootOfAnExpandedPolynomialIsRepeatedExactly() {
    ZeroPoleGain roots =
        TransferFunction.parse("(3s+6)/(s^5+0.5s^4+0.1s^3+0.01s^2+0.0005s+0.00001)")
            .toZeroPoleGain();
    assertThat(roots.poles()).hasSize(5).containsOnly(Complex.ofCartesian(-0.1, 0));
    assertThat(roots.zeros()).containsExactly(Complex.ofCartesian(-2, 0));
    assertThat(roots.gain()).isEqualTo(3);
  }

  @Test
  void aCommonFactorWithLongCoefficientsIsFound() {
    String common = "(s^2 + 1.2345678901234567890123s + 9.87654321098765432109)";
    TransferFunction g =
        TransferFunction.parse(
            "(s^3" + common + " + " + common + ")/(s^2" + common + " + 2" + common + ")");
    assertThat(g.numerator()).isEqualTo(Expr.parse("s^3 + 1"));
    assertThat(g.denominator()).isEqualTo(Expr.parse("s^2 + 2"));
  }

  @Test
  void anIrrationalUnstableFactorCancelsForGood() {
    TransferFunction g = TransferFunction.parse("(s - e)/(s^2 + (1 - e) s - e)");
    assertThat(g.toZeroPoleGain().poles()).containsExactly(Complex.ofCartesian(-1, 0));
    assertThat(g.step().symbolic(500)).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(s+e)^6 (s+1e-9) (s+1e9 pi)^3", "(s+e)^3 (s+1e30)^3"})
  void multiplyingOutIrrationalFactorsManyDecadesApartKeepsTheResponse(String product) {
    double expected = TransferFunction.parse("1/(" + product + ")").impulse().numeric(2)[0];
    TimeResponse expanded = TransferFunction.parse("1/(" + product + " + s - s)").impulse();
    assertThat(expanded.symbolic(2)[0] / expected).isCloseTo(1, within(1e-12));
    assertThat(expanded.numeric(2)[0] / expected).isCloseTo(1, within(1e-12));
  }

  @Test
  void aSpecialFunctionMayBeACoefficient() {
    assertThat(TransferFunction.parse("1/(s + erf(1))").impulse().symbolic(1)[0])
        .isCloseTo(Math.exp(-0.8427007929497149), within(1e-15));
  }

  @Test
  void aProductOverAnIndexIsWrittenOut() {
    assertThat(TransferFunction.parse("product(1/(s+k), k, 1, 3)").denominator())
        .isEqualTo(Expr.parse("s^3 + 6s^2 + 11s + 6"));
  }

  @Test
  void parametersGetTheirValuesOneByOneOrTogether() {
    assertThat(SECOND_ORDER.parameters()).containsExactly("wn", "zeta");
    assertThat(SECOND_ORDER.with("wn", 5).parameters()).containsExactly("zeta");
    Expr critical = Expr.parse("1 - (1 + 5t) exp(-5t)");
    assertThat(SECOND_ORDER.with("wn", 5).with("zeta", 1).stepResponse()).isEqualTo(critical);
    Map<String, Expr> values = Map.of("wn", Expr.parse("10/2"), "zeta", Expr.number(1));
    assertThat(SECOND_ORDER.substitute(values).stepResponse()).isEqualTo(critical);
  }

  @Test
  void anExponentAndTheNameIMayBeParameters() {
    TransferFunction g = TransferFunction.parse("1/(I s)^n").with("n", 2).with("I", 1);
    assertThat(g.impulseResponse()).isEqualTo(Expr.symbol("t"));
  }

  @Test
  void aSystemWithParametersHasANumeratorAndADenominator() {
    TransferFunction g = TransferFunction.parse("(K/s)/(1 + K/s)");
    assertThat(g.numerator()).isEqualTo(Expr.parse("K"));
    assertThat(g.denominator()).isEqualTo(Expr.parse("s + K"));
  }

  @Test
  void theTextReadsBack() {
    assertThat(TransferFunction.parse(SECOND_ORDER.toString())).isEqualTo(SECOND_ORDER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          K/(tau s+1)          | no value for K, tau
          exp(2s)/(s+1)        | not causal
          1/e^(-0.5s)          | not causal
          1/(s+log(0))         | no usable value
          1/((s+1)^2-s^2-2s-1) | denominator is zero
          s/0                  | denominator is zero
          1/(s+1)^101          | limit is 100
          1/(s+1)^1e30         | limit is 100
          1/(s+1e-250)         | another unit of time
          """)
  void whatIsNotASystemIsRefusedWithItsCause(String system, String cause) {
    assertThatThrownBy(() -> TransferFunction.parse(system).step().numeric(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theVariableTakesNoValue() {
    assertThatThrownBy(() -> SECOND_ORDER.with("s", 1)).hasMessageContaining("not a parameter");
  }

  @Test
  void aGainBeyondDoublesHasAResponseButNoZeroPoleGainForm() {
    TransferFunction g = TransferFunction.parse("1/(1e-12s+1)^30");
    assertThat(g.step().numeric(1e-9)[0]).isCloseTo(1, within(1e-14));
    assertThatThrownBy(g::toZeroPoleGain).hasMessageContaining("1e360");
  }
}
