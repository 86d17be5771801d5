package org.symplot.symbolic.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

class ForwardLaplaceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3+t^2-exp(-2t)                   | 3/s + 2/s^3 - 1/(s + 2)
          t exp(-a t) sin(w t)             | 2*w*(s + a)/((s + a)^2 + w^2)^2
          sin(w t+phi)                     | (sin(phi)*s + w*cos(phi))/(s^2 + w^2)
          sinh(a t)                        | a/(s^2 - a^2)
          sin(t)^2+cos(t)^2-1              | 0
          2^t                              | 1/(s - log(2))
          heaviside(t-T)                   | exp(-T*s)/s for T > 0
          heaviside(t-a) heaviside(b-t)    | exp(-a*s)/s - exp(-b*s)/s for a > 0, b > 0, a < b
          piecewise((t,t<1),(2-t,t<2),0)   | 1/s^2 - 2*exp(-s)/s^2 + exp(-2*s)/s^2
          sin(t) (t<pi)                    | 1/(s^2 + 1) + exp(-pi*s)/(s^2 + 1)
          min(t,1)                         | 1/s^2 - exp(-s)/s^2
          t^2 dirac(t-1,1)+dirac(2t)       | (s - 2)*exp(-s) + 1/2
          dirac(t+1)                       | 0
          t^a                              | gamma(a + 1)/s^(a + 1) for a > -1
          1/sqrt(pi t)                     | 1/sqrt(s)
          sin(t)/t                         | atan(1/s)
          exp(t) erfc(sqrt(t))             | 1/(sqrt(s)*(sqrt(s) + 1))
          erfc(a/(2sqrt(t)))               | exp(-a*sqrt(s))/s for a > 0
          t besselj(0,a t)                 | s/(s^2 + a^2)^(3/2)
          besselj(0,2sqrt(a t))            | exp(-a/s)/s for a > 0
          """)
  void transformsAreThoseOfTheTextbooks(String signal, String formula) {
    assertThat(Transforms.laplace(Expr.parse(signal))).hasToString(formula);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1/t", "t^-1.5", "exp(t^2)", "floor(t)", "heaviside(sin(t))", "dirac(t)/t"})
  void aSignalWithoutAKnownTransformIsRefused(String signal) {
    assertThatThrownBy(() -> Transforms.laplace(Expr.parse(signal)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No transform");
  }

  /** The expansions are SymPy's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x^2+1)/(x+1)                    | x - 1 + 2/(x + 1)
          1/(x(x^2+1)^2)                   | 1/x - x/(x^2 + 1) - x/(x^2 + 1)^2
          (x^3+2)/((x+1)^2(x^2+x+1)^2)     | 5/(x + 1) + 1/(x + 1)^2 - (5*x + 1)/(x^2 + x + 1) - (3*x + 3)/(x^2 + x + 1)^2
          K/(x(tau x+1))                   | K/x - K/(x + 1/tau) for tau != 0
          """)
  void partialFractionsAreInRealForm(String function, String fractions) {
    assertThat(Transforms.partialFractions(Expr.parse(function), "x")).hasToString(fractions);
  }

  @Test
  void anIrreducibleCubicGivesFractionsWithDecimals() {
    // The real root of s^3 + s + 1 is -0.68232780382801933, by mpmath.
    assertThat(Transforms.partialFractions(Expr.parse("1/(s(s^3+s+1))"), "s").toString())
        .startsWith("1/s - ")
        .contains("/(s + 0.682327803828019)");
  }
}
