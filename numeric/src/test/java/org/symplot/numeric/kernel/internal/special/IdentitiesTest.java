package org.symplot.numeric.kernel.internal.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdentitiesTest {
  private final Random random = new Random(20);

  @Test
  void jAndYHaveTheirWronskian() {
    for (int trial = 0; trial < 20_000; trial++) {
      double v = order(40);
      double x = Math.pow(2, random.nextDouble(-6, 10));
      assertSum(
          Bessel.j(v + 1, x) * Bessel.y(v, x),
          -Bessel.j(v, x) * Bessel.y(v + 1, x),
          2 / (Math.PI * x),
          2e-13);
    }
  }

  @Test
  void iAndKHaveTheirWronskian() {
    for (int trial = 0; trial < 20_000; trial++) {
      double v = order(40);
      double x = Math.pow(2, random.nextDouble(-6, 9));
      assertSum(
          Bessel.i(v + 1, x) * Bessel.k(v, x), Bessel.i(v, x) * Bessel.k(v + 1, x), 1 / x, 2e-13);
    }
  }

  @Test
  void theWronskiansHoldInTheWholeComplexPlane() {
    for (int trial = 0; trial < 3000; trial++) {
      double v = order(trial % 2 == 0 ? 10 : 100);
      Complex z = Complex.ofPolar(random.nextDouble(3, 250), random.nextDouble(-Math.PI, Math.PI));
      assertSum(
          Bessel.i(v + 1, z).multiply(Bessel.k(v, z)),
          Bessel.i(v, z).multiply(Bessel.k(v + 1, z)),
          Complex.ONE.divide(z),
          5e-13);
      assertSum(
          Bessel.j(v + 1, z).multiply(Bessel.y(v, z)),
          Bessel.j(v, z).multiply(Bessel.y(v + 1, z)).negate(),
          Complex.ONE.divide(z).multiply(2 / Math.PI),
          5e-13);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {90.25, 140, 190.5, 1000, 31_000.75, 999_999})
  void largeOrdersKeepTheWronskianThroughTheTurningPoint(double v) {
    for (int trial = 0; trial < 300; trial++) {
      double x = v + Math.cbrt(v) * random.nextDouble(-15, 15);
      assertSum(
          Bessel.j(v + 1, x) * Bessel.y(v, x),
          -Bessel.j(v, x) * Bessel.y(v + 1, x),
          2 / (Math.PI * x),
          2e-14 * Math.cbrt(v));
      Complex z = Complex.ofCartesian(Math.cbrt(v) * random.nextDouble(12), x);
      assertSum(
          Bessel.i(v + 1, z).multiply(Bessel.k(v, z)),
          Bessel.i(v, z).multiply(Bessel.k(v + 1, z)),
          Complex.ONE.divide(z),
          2e-15 * v);
    }
  }

  @Test
  void besselFunctionsOfOrderOneHalfAreElementary() {
    for (int trial = 0; trial < 5000; trial++) {
      double x = Math.pow(10, random.nextDouble(-3, trial % 2 == 0 ? 2 : 300));
      double envelope = Math.sqrt(2 / (Math.PI * x));
      assertThat(Bessel.j(0.5, x) / envelope).isCloseTo(Math.sin(x), within(3e-15));
      assertThat(Bessel.j(-0.5, x) / envelope).isCloseTo(Math.cos(x), within(3e-15));
    }
  }

  @Test
  void logGammaHasItsFunctionalEquationWithoutJumpsOfTwoPi() {
    for (int trial = 0; trial < 5000; trial++) {
      Complex z = Complex.ofCartesian(random.nextGaussian() * 6, random.nextGaussian() * 4);
      Complex step = GammaFunction.logGamma(z.add(1)).subtract(GammaFunction.logGamma(z));
      assertThat(step.subtract(z.log()).abs()).as("at %s", z).isLessThan(5e-14);
    }
  }

  @Test
  void theSlopeOfErfIsTheGaussian() {
    for (int trial = 0; trial < 5000; trial++) {
      Complex z = Complex.ofCartesian(random.nextGaussian() * 2, random.nextGaussian() * 2);
      assertSum(
          ErrorFunction.erf(z.add(1e-6)),
          ErrorFunction.erf(z.subtract(1e-6)).negate(),
          z.multiply(z).negate().exp().multiply(4e-6 / Math.sqrt(Math.PI)),
          5e-14);
    }
  }

  @Test
  void chebyshevPolynomialsOfHighDegreeAreCosines() {
    for (int trial = 0; trial < 100; trial++) {
      int n = random.nextInt(OrthogonalPolynomials.MAX_DEGREE);
      double x = 1 - Math.pow(10, random.nextDouble(-12, 0));
      assertThat(OrthogonalPolynomials.chebyshevT(n, x))
          .isCloseTo(Math.cos(n * Math.acos(x)), within(1e-13 + 1e-15 * n * Math.acos(x)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 1000, 3000})
  void theSquaredHarmonicsOfADegreeSumToAConstant(int l) {
    for (double theta : new double[] {0, 1e-3, 0.3, Math.PI / 2, 3, -4}) {
      double sum = 0;
      for (int m = -l; m <= l; m++) {
        sum += SphericalHarmonic.ynm(l, m, theta, 0.7).norm();
      }
      assertThat(sum * 4 * Math.PI / (2 * l + 1)).isCloseTo(1, within(1e-12));
    }
  }

  /** Draws an order to which 1 adds exactly; half of them are multiples of 1/2. */
  private double order(double largest) {
    double grid = random.nextBoolean() ? 2 : 0x1p30;
    return Math.rint(random.nextDouble(-largest, largest) * grid) / grid;
  }

  private static void assertSum(double a, double b, double sum, double tolerance) {
    assertThat(a + b).isCloseTo(sum, within(tolerance * (Math.abs(a) + Math.abs(b))));
  }

  private static void assertSum(Complex a, Complex b, Complex sum, double tolerance) {
    assertThat(a.add(b).subtract(sum).abs() / (a.abs() + b.abs())).isLessThan(tolerance);
  }
}
