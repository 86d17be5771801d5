package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;

class AlgebraTest {
  private static final Expr X = Expr.symbol("x");

  @Test
  void arithmeticBuildsWhatTheParserWould() {
    assertThat(X.pow(2).times(0.5).minus(X.plus(1).dividedBy(X)).negate())
        .isEqualTo(Expr.parse("-(0.5x^2 - (x + 1)/x)"));
    assertThat(Expr.number(0.1).plus(0.2)).isEqualTo(Expr.parse("3/10"));
  }

  @Test
  void substitutionIsSimultaneousAndLeavesIndicesAlone() {
    Expr y = Expr.symbol("y");
    assertThat(Expr.parse("x/y").substitute(Map.of("x", y, "y", X))).hasToString("y/x");
    Expr sum = Expr.parse("n + sum(n*x, n, 1, n)");
    assertThat(sum.with("n", 3)).hasToString("3 + sum(n*x, n, 1, 3)");
    assertThat(sum.substitute("x", Expr.symbol("n")).lambdify("n").at(3)).isEqualTo(3 + 6 * 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2x", "pi", "a b", "and", "x+y"})
  void aSymbolNeedsAProperName(String name) {
    assertThatThrownBy(() -> Expr.symbol(name)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "x^x",
        "e^(2x)",
        "1/(1+x^2)",
        "sqrt(x)",
        "cbrt(x)",
        "expm1(x)",
        "log(x)",
        "log1p(x)",
        "log10(x)",
        "log2(x)",
        "tan(x)",
        "cot(x)",
        "sec(x)",
        "csc(x)",
        "asin(x)",
        "acos(x)",
        "atan(x)",
        "acot(x)",
        "asec(x)",
        "acsc(x)",
        "atan2(x, x^2 - 1)",
        "sinh(x)",
        "cosh(x)",
        "tanh(x)",
        "coth(x)",
        "sech(x)",
        "csch(x)",
        "asinh(x)",
        "acosh(x)",
        "atanh(x)",
        "acoth(x)",
        "asech(x)",
        "acsch(x)",
        "sinc(2x)",
        "hypot(x, 2)",
        "abs(x^3)",
        "abs(1/(1 + j*x))",
        "arg(1 + j*x)",
        "sign(1 + j*x)",
        "x*sign(x)",
        "im(exp(I*x))",
        "conj(exp(I*x))",
        "x*floor(x)",
        "frac(2x)",
        "mod(5, x)",
        "max(x, x^2, 0)",
        "min(x, x^3)",
        "x*heaviside(x)",
        "gamma(x)",
        "loggamma(x)",
        "x!",
        "erf(x)",
        "erfc(x)",
        "besselj(1, x)",
        "bessely(0, x)",
        "besseli(2, x)",
        "besselk(0.5, x)",
        "chebyshevt(4, x)",
        "chebyshevu(3, x)",
        "hermite(3, x)",
        "legendre(3, x)",
        "legendre(3, 2, x)",
        "laguerre(3, x)",
        "laguerre(3, 1, x)",
        "gegenbauer(3, 2, x)",
        "jacobi(3, 1, 2, x)",
        "ynm(3, 1, x, 2x)",
        "piecewise((x^2, x < 0), sin(x))",
        "sum(sin(n*x), n, 1, 4)",
        "product(x - n, n, 1, 4)",
        "si(x)",
        "airyai(x)"
      })
  void aDerivativeIsTheLimitOfDifferenceQuotients(String formula) {
    Expr f = Expr.parse(formula);
    double h = 1e-5;
    for (double x : new double[] {-1.7, -0.4, 0.3, 2.2}) {
      List<ComplexArray> values =
          Expr.lambdify(List.of(f, f.derivative("x")), "x")
              .complex(Points.columns(new double[] {x - h, x, x + h}));
      double re = (values.get(0).re()[2] - values.get(0).re()[0]) / (2 * h);
      double im = (values.get(0).im()[2] - values.get(0).im()[0]) / (2 * h);
      double tolerance = 1e-6 * (1 + Math.hypot(re, im));
      assertThat(values.get(1).re()[1]).as("at %s", x).isCloseTo(re, within(tolerance));
      assertThat(values.get(1).im()[1]).as("at %s", x).isCloseTo(im, within(tolerance));
    }
  }

  @Test
  void theDerivativeOfAPolynomialFamilyHasNoFalsePoleAtItsEnds() {
    assertThat(Expr.parse("legendre(3, x)").derivative("x").lambdify("x").at(1)).isEqualTo(6);
    assertThat(Expr.parse("chebyshevu(2, x)").derivative("x").lambdify("x").at(-1)).isEqualTo(-8);
  }

  @Test
  void derivativesAreTidyAndHighOrdersStaySmall() {
    assertThat(Expr.parse("x^3*sin(x)").derivative("x")).hasToString("3*x^2*sin(x) + x^3*cos(x)");
    assertThat(Expr.parse("sin(x^2)").derivative("x")).hasToString("2*x*cos(x^2)");
    // The 20th derivative of the Gaussian at 0 is 20!/10!.
    assertThat(Expr.parse("exp(-x^2)").derivative("x", 20).lambdify("x").at(0))
        .isEqualTo(670442572800.0);
  }

  @Test
  void aDerivativeWithoutAClosedFormIsRefused() {
    assertThatThrownBy(() -> Expr.parse("besselj(x, 1)").derivative("x"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("besselj");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sin(x)^2 + cos(x)^2; 1
          (x^2 - 1)/(x - 1); 1 + x
          Kp*kp/Kp + Kp - Kp; kp
          j^2 + log(e); 0
          sqrt(x^2); sqrt(x^2)
          (2x)^1000000000; (2*x)^1000000000
          (20!)!; factorial(factorial(20))
          """)
  void simplifyingKeepsTheValue(String formula, String simpler) {
    assertThat(Expr.parse(formula).simplify()).hasToString(simpler);
  }
}
