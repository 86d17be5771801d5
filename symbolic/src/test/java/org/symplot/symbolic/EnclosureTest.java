package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.numeric.kernel.internal.Intervals;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;

/** What the interval evaluator must be able to prove. The parameter a is 0.3 throughout. */
class EnclosureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x^2)                              | -1    | 1     | defined continuous
          sqrt(1 - x^2)                          | 0     | 1     | defined continuous
          sqrt(x - floor(x))                     | 1     | 1.5   | defined continuous
          sqrt(exp(x) - 1) + sqrt(sin(x))        | 0     | 1     | defined continuous
          asin(cos(x)) + acosh(cosh(x))          | -9    | 9     | defined continuous
          abs(x) + max(x, 0) + cbrt(x)           | -1    | 1     | defined continuous
          sqrt(1 - x^2)                          | 0.5   | 2     | continuous
          x^0.3 + asin(x)                        | -0.5  | 0.5   | continuous
          besselj(1/2, x)                        | -1    | 1     | continuous
          sqrt(x) + sin(x)                       | -2    | -1    | empty
          log(x)/x                               | -2    | -1    | empty
          x^0.3                                  | -2    | -1    | empty
          x^x                                    | -1.9  | -1.1  | empty
          bessely(0, x)                          | -2    | -1.9  | empty
          1/floor(x)                             | 0.1   | 0.9   | empty
          sqrt(x) sqrt(x - 1)                    | -2    | -1    | defined continuous
          abs(sqrt(x)) + cos(sqrt(x))            | -2    | -1    | defined continuous
          abs(sqrt(-1 + i x))                    | -1    | 1     | defined continuous
          re(log(-1 + i x))                      | -1    | 1     | defined continuous
          im(log(-1 + i x))                      | 0     | 1     | defined continuous
          im(log(-1 + i x))                      | -1    | 0     | defined break
          im(besselk(0, -1 + i x))               | -0.1  | 0.1   | defined break
          abs(1/((i x)^2 + 0.1 i x + 1))         | 0.9   | 1.1   | defined continuous
          abs(1/((i x)^2 + 1))                   | 0.9   | 1.1   | break
          abs(gamma(-1 + i x))                   | -0.1  | 0.1   | break
          re(sum((-1 + i x)^k, k, 0, 5))         | -1    | 1     | defined continuous
          exp(i x) + exp(-i x)                   | -1    | 1     | defined continuous
          (exp(2 i x) - exp(-2 i x))/(2 i)       | -1    | 1     | defined continuous
          sum(exp(i k x)/(1 + k^2), k, -9, 9)    | -1    | 1     | defined continuous
          i erf(i x)                             | -1    | 1     | defined continuous
          tan(x)                                 | 1.5   | 1.6   | break
          tan(x)                                 | 1.6   | 4.7   | defined continuous
          cot(x)                                 | 1     | 2     | defined continuous
          cot(x)                                 | -0.1  | 0     | break
          sin(x)/x                               | -1    | 1     | break
          sinc(x)                                | -1    | 1     | defined continuous
          gamma(x)                               | -2.1  | -1.9  | break
          gamma(x)                               | -1.99 | -1.01 | defined continuous
          besselk(1, x)                          | 0     | 1     | break
          floor(x)                               | 0.5   | 1     | defined break
          mod(x, 2)                              | 2     | 3.9   | defined continuous
          mod(x, 2)                              | 1.9   | 2.1   | defined break
          piecewise((1/x, x > 1), x)             | -1    | 1     | defined continuous
          piecewise((1, x > 1), 2)               | 0     | 2     | defined break
          1/(1 + exp(-1000 x))                   | -2    | 2     | defined continuous
          tanh(5000 x) + exp(-1e8 x^2)           | -2    | 2     | defined continuous
          exp(1000 x)                            | 0     | 2     | continuous
          1/exp(-1000 x) + log(erfc(99 x))       | 0     | 2     | continuous
          1/gamma(x) + 1/cosh(x)                 | 100   | 900   | defined continuous
          x floor(10 a) + (-x)^(10 a)            | 1     | 2     | defined continuous
          sum(x^k, k, 0, 10 a)                   | 1     | 2     | defined continuous
          sum(1/k, k, 1, floor(x))               | 3.1   | 3.9   | defined continuous
          sum(1/k, k, 1, x)                      | 3.1   | 3.9   | empty
          sum(besselj(k, x), k, 0, 9)            | -1    | 1     | defined continuous
          sum(legendre(3, k, x), k, -3, 3)       | -1    | 1     | defined continuous
          x zeta(3) + zeta(a) + legendre(a, a)   | 1     | 2     | defined continuous
          sum(zeta(k) x^k, k, 2, 4)              | 1     | 2     | defined continuous
          piecewise((zeta(x), x > 5), x)         | 1     | 2     | defined continuous
          1/zeta(x)                              | 2     | 3     | unknown
          legendre(a, x)                         | 0     | 0.5   | unknown
          besselj(x, 1)                          | 0     | 1     | unknown
          zeta(x)/x                              | -0.5  | 0.5   | unknown break
          zeta(x) + floor(x)                     | 2.5   | 3.5   | unknown break
          zeta(2 x)                              | 0.4   | 0.6   | unknown break
          digamma(x)                             | -2.5  | -1.5  | unknown break
          digamma(x)                             | 0.5   | 9     | unknown
          Ei(x)                                  | -1    | 1     | unknown break
          """)
  void propertiesAreProven(String formula, double low, double high, String expected) {
    Enclosure y = bound(formula, low, high, false);
    String found =
        (y.isKnown() ? "" : "unknown ")
            + (y.isDefined() ? "defined " : "")
            + (y.isContinuous() ? "continuous" : "")
            + (y.hasSuspectedBreak() ? "break" : "");
    assertThat(y.isEmpty() ? "empty" : found.strip()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x x               | -1  | 2   | 0         | 4
          x^3 + 1           | -2  | 0.5 | -7        | 1.125
          x^4               | -3  | 2   | 0         | 81
          1/x               | 0   | 4   | 0.25      | Infinity
          1/x               | -4  | 0   | -Infinity | -0.25
          1/x^2             | -1  | 2   | 0.25      | Infinity
          log(x)            | 0   | 1   | -Infinity | 0
          sqrt(x)           | -1  | 9   | 0         | 3
          x - floor(x)      | 2   | 2.5 | 0         | 0.5
          sin(x)            | 1   | 5   | -1        | 1
          x < 2 and x > 0   | 1   | 1.5 | 1         | 1
          x < 2 and x > 0   | 1   | 2   | 0         | 1
          x > 0 and log(x) < 1 | -2 | -1 | 0        | 0
          """)
  void exactRangesAreNotWidened(
      String formula, double low, double high, double least, double greatest) {
    Enclosure y = bound(formula, low, high, false);
    assertThat(new double[] {y.low(), y.high()}).containsExactly(least, greatest);
  }

  @Test
  void arithmeticHoldsTheExactResult() {
    Random random = new Random(1);
    IntervalEvaluator evaluator = evaluator("(x + a) x - a^3");
    for (int trial = 0; trial < 2000; trial++) {
      double[] point = {
        random.nextGaussian(), Math.scalb(random.nextGaussian(), random.nextInt(-60, 60))
      };
      BigDecimal x = new BigDecimal(point[0]);
      BigDecimal a = new BigDecimal(point[1]);
      evaluator.bound(point, point);
      Enclosure y = evaluator.output(0);
      assertThat(x.add(a).multiply(x).subtract(a.pow(3)))
          .isBetween(new BigDecimal(y.low()), new BigDecimal(y.high()));
    }
  }

  @Test
  void slopesGiveTheRangeOfAMonotoneFormula() {
    Enclosure y = bound("x^2 - x", 1, 3, true);
    assertThat(y.low()).isCloseTo(0, within(1e-13));
    assertThat(y.high()).isCloseTo(6, within(1e-13));
    assertThat(new double[] {y.slopeLow(0), y.slopeHigh(0)}).containsExactly(1, 5);
  }

  @Test
  void slopesTightenADivisorUntilItsPoleIsRuledOut() {
    assertThat(bound("1/(x^2 - 2 x + 1.1)", 0.9, 1.1, false).isContinuous()).isFalse();
    assertThat(bound("1/(x^2 - 2 x + 1.1)", 0.9, 1.1, true).isContinuous()).isTrue();
  }

  @Test
  void aKinkHasTheSlopesOfBothSides() {
    Enclosure y = bound("abs(x) + 3 x", -1, 1, true);
    assertThat(new double[] {y.slopeLow(0), y.slopeHigh(0)}).containsExactly(2, 4);
  }

  /** The series is that of (pi - x)/2, and its tail is below 1/1000. */
  @Test
  void aThousandTermsAreEnclosedTightly() {
    String series = "sum(sin(k x)/k, k, 1, 1000)";
    Enclosure y = bound(series, 2, 2.0001, true);
    assertThat(y.low()).isCloseTo(Math.PI / 2 - 1, within(2e-3));
    assertThat(y.high()).isCloseTo(Math.PI / 2 - 1, within(2e-3));
  }

  @Test
  void aLongSumCanBeInterrupted() {
    IntervalEvaluator evaluator = evaluator("sum(sin(k x), k, 1, 100000)");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> evaluator.bound(new double[2], new double[] {1, 0}))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aMalformedBoxIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> bound("x", 2, 1, false));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evaluator("x").bound(new double[1], new double[1]));
  }

  private static Enclosure bound(String formula, double low, double high, boolean slopes) {
    IntervalEvaluator evaluator = evaluator(formula);
    if (slopes) {
      evaluator.boundWithSlopes(new double[] {low, 0.3}, new double[] {high, 0.3});
    } else {
      evaluator.bound(new double[] {low, 0.3}, new double[] {high, 0.3});
    }
    return evaluator.output(0);
  }

  private static IntervalEvaluator evaluator(String formula) {
    return intervals(formula).evaluator();
  }

  private static Intervals intervals(String formula) {
    return Intervals.of(Expr.parse(formula).lambdify("x", "a"));
  }
}
