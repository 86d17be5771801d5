package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;

class FallbackTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "fallback.txt", delimiter = ';')
  void functionsWithoutAKernelAgreeWithMpmath(String call, double re, double im) {
    ComplexArray value = Expr.parse(call).lambdify().complex(Points.columns()).get(0);
    double tolerance = 1e-9 * Math.hypot(re, im);
    assertThat(value.re()[0]).isCloseTo(re, within(tolerance));
    assertThat(value.im()[0]).isCloseTo(im, within(tolerance));
  }

  @Test
  void airyFunctionsAreRightAtTheOriginAndOffTheAxis() {
    assertThat(Expr.parse("airyai(x)").lambdify("x").at(0))
        .isCloseTo(0.3550280538878172, within(1e-15));
    assertThat(Expr.parse("airyaiprime(x)").lambdify("x").at(0))
        .isCloseTo(-0.2588194037928068, within(1e-15));
    assertThat(Expr.parse("airybi(x)").lambdify("x").at(0))
        .isCloseTo(0.6149266274460007, within(1e-15));
    assertThat(Expr.parse("airybiprime(x)").lambdify("x").at(0))
        .isCloseTo(0.4482883573538264, within(1e-15));
    String wronskian = "re(pi*(airyai(z)*airybiprime(z) - airyaiprime(z)*airybi(z)))";
    assertThat(
            Expr.parse(wronskian)
                .substitute("z", Expr.parse("x + 2I"))
                .lambdify("x")
                .apply(new double[] {-1, 0, 1}))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
  }

  @Test
  void zetaVanishesAtItsFirstZeroOnTheCriticalLine() {
    double[] sizes =
        Expr.parse("abs(zeta(1/2 + I*t))")
            .lambdify("t")
            .apply(new double[] {14.134725141734694, 100});
    assertThat(sizes).containsExactly(new double[] {0, 2.692697056664463}, within(1e-12));
  }

  @Test
  void aPoleIsNotFiniteAndItsNeighboursAreUnharmed() {
    double[] values = Expr.parse("zeta(x)").lambdify("x").apply(new double[] {0, 1, 2});
    assertThat(values[0]).isEqualTo(-0.5);
    assertThat(Double.isFinite(values[1])).isFalse();
    assertThat(values[2]).isCloseTo(Math.PI * Math.PI / 6, within(1e-15));
  }

  @Test
  void aFunctionThatSymjaKnowsCoarselySaysSo() {
    assertThat(Expr.parse("BesselJZero(0, 1)").evaluate().warnings())
        .singleElement()
        .asString()
        .contains("digits");
  }
}
