package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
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

  /** W + log W = log z + 2 pi i k holds on branch k, and on no other. */
  @Test
  void lambertsFunctionIsOnTheBranchAskedFor() {
    Random random = new Random(3);
    double[] x = random.doubles(3000, -1, 1).map(u -> 0.1 * Math.sinh(5 * u) - 0.3).toArray();
    double[] y = random.doubles(3000, -1, 1).map(u -> 1e-3 * Math.sinh(9 * u)).toArray();
    for (int k = -2; k <= 2; k++) {
      Expr identity =
          Expr.parse("abs(w + log(w) - log(z) - 2pi I k)")
              .substitute("w", Expr.parse("ProductLog(k, z)"));
      assertThat(
              Arrays.stream(
                  identity
                      .with("k", k)
                      .substitute("z", Expr.parse("x + I y"))
                      .lambdify("x", "y")
                      .apply(x, y)))
          .allMatch(error -> error < 1e-11);
    }
    assertThat(Expr.parse("ProductLog(-1, x)").lambdify("x").apply(new double[] {-0.2, -1e-5}))
        .containsExactly(new double[] {-2.5426413577735265, -14.163600815810183}, within(1e-13));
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
