package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluateTest {
  /** Values by hand, or from mpmath with 500 digits. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0.1 + 0.2 - 0.3; 0; 0
          exp(1e-20) - 1; 1e-20; 0
          1 + (exp(exp(-230)) - 1)*exp(230); 2; 0
          (1 - cos(1e-9))/1e-18; 0.5; 0
          sin(pi); 0; 0
          exp(I pi); -1; 0
          floor(sqrt(2)^2) + floor(log(1000)/log(10)); 5; 0
          sqrt(2)*sqrt(3) = sqrt(6); 1; 0
          sin(1e22); -0.8522008497671888; 0
          exp(1000)/exp(999); 2.718281828459045; 0
          200!/199!; 200; 0
          1.000001^1000000; 2.7182804693193768; 0
          sqrt(-4); 0; 2
          (-8)^(1/3); 1; 1.7320508075688772
          log(-1); 0; 3.141592653589793
          asin(2); 1.5707963267948966; -1.3169578969248168
          acos(-2); 3.141592653589793; -1.3169578969248168
          acosh(-2); 1.3169578969248168; 3.141592653589793
          atanh(2); 0.5493061443340549; -1.5707963267948966
          atan(2I); 1.5707963267948966; 0.5493061443340549
          asinh(-1e30); -69.77069997038132; 0
          exp(-1e30) + (sqrt(2499999999999999) - 5e7)*1e8; -1; 0
          round(2.5) + round(-3.5) + round(0.49); -2; 0
          sum(1/n^2, n, 1, 1000); 1.6439345666815598; 0
          piecewise((1/0, 1 < 0), 3); 3; 0
          """)
  void valuesAreRightWhereDoublesWouldNotBe(String formula, double re, double im) {
    Value value = Expr.parse(formula).evaluate();
    assertThat(value.re()).isCloseTo(re, within(2e-16 * Math.abs(re)));
    assertThat(value.im()).isCloseTo(im, within(2e-16 * Math.abs(im)));
    assertThat(value.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0", "0/0", "0*log(0)", "tan(pi/2)", "gamma(-2)", "I < 1", "mod(1, 0)"})
  void whatHasNoValueSaysSo(String formula) {
    Value value = Expr.parse(formula).evaluate();
    assertThat(value.re()).isNaN();
    assertThat(value.warnings()).singleElement().asString().contains("no finite value");
  }

  @Test
  void overflowAndUnderflowAreReported() {
    assertThat(Expr.parse("exp(1000)").evaluate().re()).isInfinite();
    for (String formula : new String[] {"exp(1000)", "exp(-1000)", "1e-400", "exp(exp(100))"}) {
      assertThat(Expr.parse(formula).evaluate().warnings()).last().asString().contains("range");
    }
  }

  @Test
  void digitsLostToASpecialFunctionAreReported() {
    assertThat(Expr.parse("besselj(0, 1e-5) - 1").evaluate().warnings())
        .singleElement()
        .asString()
        .contains("digits");
    assertThat(Expr.parse("besselj(0, 1e-9) - 1").evaluate().warnings())
        .singleElement()
        .asString()
        .contains("No digit");
  }

  /** Values from mpmath. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 - erf(7); 4.183825607779414e-23
          erfc(28)*exp(784); 0.020136801964214277
          besselk(0, 800)*exp(800); 0.044304427486646016
          besseli(0, 800)*exp(-800); 0.014106945005869185
          besselj(200, 1)*200!*2^200; 0.9987569882561332
          expint(1, 800)*exp(800); 0.0012484413916743504
          binomial(1000, 500.5); 2.701532655694664e+299
          binomial(2000, 1000)*0.5^2000; 0.01783901114585432
          beta(300.5, 300.5); 2.4651080200898004e-182
          Pochhammer(0.5, 150); 2.629728624367916e+261
          im(lambertw(-0.37)); 0.1071826188083508
          erfcinv(1e-20); 6.601580622355143
          7!! = 105; 1.0
          zeta(0.5 + 1000I); 0.35633436719439604
          """)
  void specialFunctionsAreRightAtTheEdgesOfDoubles(String formula, double expected) {
    Value value = Expr.parse(formula).evaluate();
    assertThat(value.re()).isCloseTo(expected, within(1e-11 * Math.abs(expected)));
    assertThat(value.warnings()).isEmpty();
  }

  @Test
  void fallingBackOnDoublesIsReported() {
    Value sum = Expr.parse("sum(n, n, 1, 1000000)").evaluate();
    assertThat(sum.re()).isEqualTo(500_000_500_000.0);
    assertThat(sum.warnings()).singleElement().asString().contains("double precision only");
    assertThat(Expr.parse("atan(inf)").evaluate().re()).isEqualTo(Math.PI / 2);
  }

  @Test
  void aValuePrintsAsAFormula() {
    assertThat(Expr.parse("1.5 - 2j").evaluate()).hasToString("1.5 - 2*I");
    assertThat(Expr.parse("sqrt(-1)").evaluate()).hasToString("I");
    assertThat(Expr.parse("1200").evaluate()).hasToString("1200");
    assertThat(Expr.parse("1/4e20").evaluate()).hasToString("2.5e-21");
  }
}
