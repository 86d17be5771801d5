package org.symplot.symbolic.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

class InverseLaplaceTest {
  private static Inverse inverse(String transform) {
    return Transforms.inverseLaplace(Expr.parse(transform));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "inverses.csv")
  void valuesAndThePrintedFormulaAgreeWithMpmath(String transform, double t, double value) {
    Inverse inverse = Transforms.inverseLaplace(Expr.parse(transform), t);
    assertThat(inverse.at(t)[0]).isCloseTo(value, withinPercentage(1e-9));
    // Doubles do for the formula at moderate times, away from the jumps at whole ones.
    if (t > 0.1 && t < 10 && t != Math.rint(t)) {
      Kernel printed = Expr.parse(inverse.formula().toString()).lambdify("t");
      assertThat(printed.apply(new double[] {t})[0]).isCloseTo(value, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          K/(s(tau s+1))         | K*(1 - exp(-t/tau)) for tau != 0
          1/(s^2+w^2)            | sin(w*t)/w for w != 0
          (s+a)/((s+a)^2+w^2)    | exp(-a*t)*cos(w*t)
          1/((s+a)(s+b))         | (exp(-b*t) - exp(-a*t))/(a - b) for a != b
          (s+a)/(s^2+(a+b)s+a b) | exp(-b*t)
          1/((s+1)(s+pi))        | (exp(-t) - exp(-pi*t))/(pi - 1)
          1/(s^2+2sqrt(2)s+2)    | t*exp(-sqrt(2)*t)
          1/(s+i)                | exp(-I*t)
          a s^2+b                | a*dirac(t, 2) + b*dirac(t)
          K exp(-T s)/s          | K*heaviside(t - T) for T > 0
          exp(-2s)(s+2)/(s+1)    | dirac(t - 2) + exp(-(t - 2))*heaviside(t - 2)
          s^-a                   | t^(a - 1)/gamma(a) for a > 0, t > 0
          exp(-a sqrt(s))/s      | erfc(a/(2*sqrt(t))) for a > 0, t > 0
          1/sqrt(s^2+a^2)        | besselj(0, a*t)
          atan(a/s)              | sin(a*t)/t for t > 0
          """)
  void formulasAreThoseOfTheTextbooks(String transform, String formula) {
    assertThat(inverse(transform)).hasToString(formula);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(s^4+1)^2",
        "1/(s^4-2s^2+9)",
        "1/(s^4+s^3+s^2+s+1)",
        "1/(s^4+sqrt(4+2sqrt(2))s^3+(2+sqrt(2))s^2+sqrt(4+2sqrt(2))s+1)",
        "1/(s(s^2+2cos(pi/8)s+1)(s^2+2cos(3pi/8)s+1))",
        "1/(s^5+(1+sqrt(5))w s^4+(3+sqrt(5))w^2 s^3+(3+sqrt(5))w^3 s^2+(1+sqrt(5))w^4 s+w^5)",
        "exp(1)/(s(s+1+sqrt(2)))",
        "exp(-0.7s)/(s+0.1)"
      })
  void factorsOverSquareRootsAndConstantsGiveNoDecimalPoint(String transform) {
    assertThat(inverse(transform).formula().toString()).doesNotContain(".");
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1.0186307301607032", "2, 0.36963997772198226", "-0.5, 2.985478273619562"})
  void theSecondOrderStepHoldsForEveryDampingButTheCritical(double zeta, double value) {
    Inverse step = inverse("wn^2/(s(s^2+2zeta wn s+wn^2))");
    assertThat(step.conditions()).map(Expr::toString).containsExactly("zeta != 1", "zeta != -1");
    Value found = step.formula().with("zeta", zeta).with("wn", 2).with("t", 1).evaluate();
    // By mpmath's invertlaplace.
    assertThat(found.re()).isCloseTo(value, within(1e-13));
    assertThat(found.im()).isZero();
  }

  @Test
  void aValueThatIsGivenFirstMayBeCritical() {
    Expr transform = Expr.parse("1/(s^2+2zeta s+1)").with("zeta", 1);
    assertThat(Transforms.inverseLaplace(transform)).hasToString("t*exp(-t)");
  }

  @Test
  void polesThatAreEqualOnlyByAnIdentityGiveDecimals() {
    assertThat(inverse("1/((s+sin(1)^2)(s+1-cos(1)^2))"))
        .hasToString("t*exp(-0.708073418273571*t)");
  }

  @Test
  void aComplexCubicGivesTheRealAndTheImaginaryPart() {
    Value found = inverse("1/(s^3+i s+1)").formula().with("t", 1).evaluate();
    // The sum of the residues, by mpmath.
    assertThat(found.re()).isCloseTo(0.4903110837613025, within(1e-13));
    assertThat(found.im()).isCloseTo(-0.041245967936818825, within(1e-13));
    assertThatThrownBy(() -> inverse("1/(s+i)").at(1)).hasMessageContaining("complex");
  }

  @Test
  void aLoopIsItsEchoesUpToTheHorizon() {
    Inverse loop = Transforms.inverseLaplace(Expr.parse("1/(s+K exp(-s))"), 1.5);
    assertThat(loop).hasToString("1 - K*(t - 1)*heaviside(t - 1) for t < 2");
  }

  @Test
  void atAJumpTheValueIsTheLimitFromTheRight() {
    Inverse stairs = Transforms.inverseLaplace(Expr.parse("1/(s(1+exp(-0.7s)/2))"), 3);
    assertThat(stairs.at(3 * 0.7, 0.7, 0, -1, 0.69)).containsExactly(0.625, 0.5, 1, 0, 1);
    assertThatThrownBy(() -> stairs.at(4)).hasMessageContaining("horizon");
    assertThat(inverse("exp(-2s)/sqrt(s)").at(1, 2)).containsExactly(0, Double.POSITIVE_INFINITY);
    assertThat(inverse("log(1+3/s)").at(0)[0]).isCloseTo(3, within(1e-13));
  }

  @Test
  void aLoopWithTooManyEchoesToWriteStillHasValues() {
    Inverse loop = Transforms.inverseLaplace(Expr.parse("1/(s(1+exp(-s)))"), 2000);
    assertThat(loop.at(1998.5, 1999.5)).containsExactly(1, 0);
    assertThatThrownBy(loop::formula).hasMessageContaining("earlier horizon");
    assertThatThrownBy(() -> Transforms.inverseLaplace(Expr.parse("1/(s+exp(-s))"), 1e9))
        .hasMessageContaining("limit is 5000");
  }

  @Test
  void impulsesAndCancellingTermsAreWarnedOf() {
    assertThat(inverse("1/((s+1)(s+2))").warnings()).isEmpty();
    assertThat(inverse("exp(-s)s/(s+1)").warnings()).singleElement().asString().contains("Dirac");
    assertThat(inverse("1/((s+1)(s+1+1e-14))").warnings())
        .singleElement()
        .asString()
        .contains("cancel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/(s^3+a s+1)      | Give the parameters values
          1/(s+exp(-s))      | needs a horizon
          1/(s+exp(-T s))    | Give each delay a value
          exp(2s)/(s+1)      | causal
          1/(s^0.7+1)        | numeric method
          1/(sqrt(s)(s+1))   | numeric method
          1/sqrt(1-s)        | numeric method
          log(s)             | numeric method
          t/s                | rename
          """)
  void whatHasNoFormulaIsRefusedWithTheRemedy(String transform, String remedy) {
    assertThatThrownBy(() -> inverse(transform))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }
}
