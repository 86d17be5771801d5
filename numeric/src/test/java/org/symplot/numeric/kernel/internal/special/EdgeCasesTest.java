package org.symplot.numeric.kernel.internal.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class EdgeCasesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({
    "gamma, 0, 0, 0, 0, Infinity",
    "gamma, 0, 0, 0, 11, 3628800",
    "gamma, 0, 0, 0, 172, Infinity",
    "gamma, 0, 0, 0, Infinity, Infinity",
    "logGamma, 0, 0, 0, 1, 0",
    "logGamma, 0, 0, 0, 2, 0",
    "logGamma, 0, 0, 0, -3, Infinity",
    "logGamma, 0, 0, 0, Infinity, Infinity",
    "erf, 0, 0, 0, -Infinity, -1",
    "erfc, 0, 0, 0, -Infinity, 2",
    "j, 0, 0, 0, 0, 1",
    "j, -3, 0, 0, 0, 0",
    "j, -0.5, 0, 0, 0, Infinity",
    "j, -1.5, 0, 0, 0, -Infinity",
    "j, 2, 0, 0, -Infinity, 0",
    "j, 1000, 0, 0, 1, 0",
    "y, 0, 0, 0, 0, -Infinity",
    "y, -0.5, 0, 0, 0, 0",
    "y, 20, 0, 0, 1e-300, -Infinity",
    "y, 1000, 0, 0, 1, -Infinity",
    "i, 0, 0, 0, -0.0, 1",
    "i, 1, 0, 0, -800, -Infinity",
    "i, -0.3, 0, 0, Infinity, Infinity",
    "k, 0, 0, 0, 0, Infinity",
    "k, 2.5, 0, 0, 1e15, 0",
    "chebyshevT, -3, 0, 0, 2, 26",
    "chebyshevT, 0, 0, 0, Infinity, 1",
    "chebyshevT, 1001, 0, 0, -3, -Infinity",
    "chebyshevU, -1, 0, 0, 2, 0",
    "chebyshevU, -4, 0, 0, 2, -15",
    "hermite, 3, 0, 0, -Infinity, -Infinity",
    "hermite, 501, 0, 0, 0, 0",
    "legendre, -3, 0, 0, 3, 13",
    "legendre, 2, 2, 0, 3, -24",
    "legendre, 2, 3, 0, 0.3, 0",
    "legendre, 300, 300, 0, 1, 0",
    "laguerre, 3, 0, 0, Infinity, -Infinity",
    "laguerre, 2, -2, 0, 3, 4.5",
    "gegenbauer, 3, 0, 0, 0.3, 0",
    "gegenbauer, 2, -1, 0, 7, 1",
    "gegenbauer, 5, -2, 0, 7, 0",
    "jacobi, 1, 1e30, 1e30, 0x1p-70, 847032947.2543004",
    "jacobi, 2, -1, -1, 3, 2",
    "jacobi, 1, -3, 1, Infinity, -2"
  })
  void limitsOverflowsAndDegenerateParametersGiveExactValues(
      String name, double p0, double p1, double p2, double x, double expected) {
    double[] p = {p0, p1, p2};
    Subject subject = Subject.named(name);
    assertThat(subject.real().applyAsDouble(p, x) + 0.0).isEqualTo(expected);
    assertThat(subject.complex().apply(p, Complex.ofCartesian(x, 0)).add(Complex.ZERO))
        .isEqualTo(Complex.ofCartesian(expected, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "gamma, 0, 0, 0, -2",
    "gamma, 0, 0, 0, -Infinity",
    "j, 2e6, 0, 0, 1",
    "k, Infinity, 0, 0, 1",
    "chebyshevT, 2.5, 0, 0, 0.3",
    "hermite, -1, 0, 0, 0.3",
    "hermite, 1e9, 0, 0, 0.3",
    "legendre, 3, 0.5, 0, 0.3",
    "legendre, 3, -4, 0, 0.3",
    "laguerre, 501, -2, 0, 0.3",
    "jacobi, 3, -Infinity, 0, 0.3"
  })
  void whatIsNotCoveredIsNan(String name, double p0, double p1, double p2, double x) {
    assertUndefined(Subject.named(name), new double[] {p0, p1, p2}, x);
  }

  @ParameterizedTest
  @FieldSource("org.symplot.numeric.kernel.internal.special.Subject#ALL")
  void nanInGivesNanOut(Subject subject) {
    for (double parameter : new double[] {0, -1, -2, 3}) {
      double[] p = {parameter, parameter, parameter};
      assertUndefined(subject, p, Double.NaN);
      assertThat(subject.complex().apply(p, Complex.ofCartesian(1, Double.NaN)).real()).isNaN();
      for (int k = 0; k < subject.parameters(); k++) {
        double[] spoilt = p.clone();
        spoilt[k] = Double.NaN;
        assertUndefined(subject, spoilt, 0.5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"j", "y", "i", "k"})
  void besselFunctionsHaveAValueAtEveryExtreme(String name) {
    double[] parts = {0, Double.MIN_VALUE, -1e-200, 2, -710, 1e6, -1e15, 1e155, -Double.MAX_VALUE};
    for (double order : new double[] {0, 1e-310, -0.5, 1, -25.3, 169.9, -Bessel.MAX_ORDER}) {
      for (double x : parts) {
        for (double y : parts) {
          Complex z = Complex.ofCartesian(x, y);
          Complex value = Subject.named(name).complex().apply(new double[] {order}, z);
          assertThat(Math.abs(value.real()) + Math.abs(value.imag()))
              .as("order %s at %s", order, z)
              .isNotNaN();
        }
      }
    }
  }

  @Test
  void theErrorFunctionIsImaginaryOnTheImaginaryAxis() {
    for (double y : new double[] {0.1, 0.7, 3, 30, INFINITY}) {
      assertThat(ErrorFunction.erf(Complex.ofCartesian(0, y)).real()).isZero();
    }
    assertThat(ErrorFunction.erf(Complex.ofCartesian(0, -30)).imag()).isEqualTo(-INFINITY);
  }

  @Test
  void aValueInRangeSurvivesFactorsThatAreNot() {
    // From mpmath. Y(150, 0.9), 599!! and exp(712) overflow.
    assertThat(Bessel.j(-150 + 0x1p-40, 0.9))
        .isCloseTo(-3.6167250499057475e300, withinPercentage(1e-10));
    assertThat(OrthogonalPolynomials.legendre(300, 300, 1 - 0x1p-16))
        .isCloseTo(9.761082128021391e25, withinPercentage(1e-10));
    assertThat(Bessel.i(0, 712)).isCloseTo(2.4684110577627523e307, withinPercentage(1e-12));
  }

  @Test
  void sphericalHarmonicsFollowSympy() {
    assertThat(SphericalHarmonic.ynm(3, 2, 1.1, 0.4).real())
        .isCloseTo(0.2565202049331878, within(1e-15));
    double expected = -Math.sqrt(3 / (8 * Math.PI)) * Math.sin(4);
    assertThat(SphericalHarmonic.ynm(1, 1, 4, 0).real()).isCloseTo(expected, within(1e-15));
    assertThat(SphericalHarmonic.ynm(2, -3, 1, 1)).isEqualTo(Complex.ZERO);
    assertThat(SphericalHarmonic.ynm(2.5, 1, 1, 1).real()).isNaN();
    assertThat(SphericalHarmonic.ynm(2, 0, 1, Double.NaN).real()).isNaN();
  }

  private static void assertUndefined(Subject subject, double[] p, double x) {
    assertThat(subject.real().applyAsDouble(p, x)).isNaN();
    assertThat(subject.complex().apply(p, Complex.ofCartesian(x, 0)).real()).isNaN();
  }
}
