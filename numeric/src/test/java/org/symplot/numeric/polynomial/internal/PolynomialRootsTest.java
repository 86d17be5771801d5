package org.symplot.numeric.polynomial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.InputException;

class PolynomialRootsTest {
  private static PolynomialRoots of(BigDecimal... coefficients) {
    return new PolynomialRoots(
        mc -> Arrays.stream(coefficients).map(c -> c.round(mc)).toArray(BigDecimal[]::new));
  }

  private static BigDecimal[] numbers(String... texts) {
    return Arrays.stream(texts).map(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  private static void assertRecovered(int digits, BigDecimal... ascending) {
    BigDecimal[] p = {BigDecimal.ONE};
    for (BigDecimal root : ascending) {
      BigDecimal[] next = new BigDecimal[p.length + 1];
      for (int k = 0; k < next.length; k++) {
        next[k] = k > 0 ? p[k - 1] : BigDecimal.ZERO;
        next[k] = k < p.length ? next[k].subtract(root.multiply(p[k])) : next[k];
      }
      p = next;
    }
    List<BigComplex> roots = of(p).to(digits);
    assertThat(roots).hasSize(ascending.length).allMatch(BigComplex::isReal);
    for (int k = 0; k < ascending.length; k++) {
      assertThat(roots.get(k).re().subtract(ascending[k]).abs())
          .isLessThanOrEqualTo(ascending[k].abs().scaleByPowerOfTen(-digits));
    }
  }

  @Test
  void wilkinsonsPolynomialGivesItsWholeNumbers() {
    assertRecovered(
        30, IntStream.rangeClosed(0, 30).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new));
  }

  @Test
  void rootsThatShareFortyDigitsAreToldApart() {
    BigDecimal gap = new BigDecimal("1e-40");
    assertRecovered(60, BigDecimal.ONE.subtract(gap), BigDecimal.ONE, BigDecimal.ONE.add(gap));
  }

  @Test
  void rootsBeyondTheRangeOfDoublesAreFound() {
    assertRecovered(20, numbers("-3e400", "-1", "2e-500", "7e20"));
  }

  @Test
  void aSecondRequestGivesMoreDigits() {
    PolynomialRoots roots = of(numbers("-2", "0", "1"));
    roots.to(10);
    BigDecimal error =
        roots.to(300).get(1).re().subtract(new BigDecimal(2).sqrt(new MathContext(320)));
    assertThat(error.abs()).isLessThan(new BigDecimal("1e-300"));
  }

  @Test
  void aPairJustOffTheRealAxisIsListedOnceAndIsNotReal() {
    BigDecimal constant = BigDecimal.ONE.add(new BigDecimal("1e-80"));
    List<BigComplex> roots = of(constant, new BigDecimal(2), BigDecimal.ONE).to(20);
    assertThat(roots).hasSize(1);
    assertThat(roots.get(0).real()).isEqualTo(-1);
    assertThat(roots.get(0).imaginary()).isEqualTo(1e-40);
  }

  @Test
  void rootsOnTheImaginaryAxisHaveNoRealPart() {
    List<BigComplex> roots = of(numbers("36", "0", "13", "0", "1")).to(20);
    assertThat(roots).map(BigComplex::re).containsOnly(BigDecimal.ZERO);
    assertThat(roots).map(BigComplex::imaginary).containsExactly(2.0, 3.0);
  }

  @Test
  void aRepeatedRootIsNeverPassedOffAsTwo() {
    assertThatThrownBy(() -> of(numbers("9", "-6", "1")).to(10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("told apart");
  }

  @Test
  void anInterruptStopsTheSearch() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> of(numbers("1", "1", "1")).to(10))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
