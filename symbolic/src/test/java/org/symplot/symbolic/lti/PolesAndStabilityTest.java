package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

class PolesAndStabilityTest {
  private static Complex c(double re, double im) {
    return Complex.ofCartesian(re, im);
  }

  @Test
  void aRepeatedPoleOfAnExpandedPolynomialIsExact() {
    assertThat(parse("1/(s^4 + 4s^3 + 6s^2 + 4s + 1)").poles())
        .isEqualTo(Collections.nCopies(4, c(-1, 0)));
  }

  @Test
  void aPoleKeepsItsTinyDistanceFromTheAxis() {
    assertThat(parse("1/(s^2 + 1e-30 s + 1)").poles()).containsExactly(c(-5e-31, -1), c(-5e-31, 1));
  }

  @Test
  void complexCoefficientsCancelAndNeedNoConjugates() {
    var g = parse("(s^2 + 1)/((s - i)(s + 1 + 2i)^2)");
    assertThat(g.poles()).containsExactly(c(-1, -2), c(-1, -2));
    assertThat(g.zeros()).containsExactly(c(0, -1));
    assertThat(g.isStable()).isTrue();
  }

  @Test
  void aMatrixHasTheSmithMcMillanPolesAndZeros() {
    // The pole polynomial is (s + 1)(s + 2)²(s − 1), and the rank falls at s = 1.
    var g = parse("[[1/(s+1), 0, (s-1)/((s+1)(s+2))], [-1/(s-1), 1/(s+2), 1/(s+2)]]");
    assertThat(g.poles()).containsExactly(c(-2, 0), c(-2, 0), c(-1, 0), c(1, 0));
    assertThat(g.zeros()).containsExactly(c(1, 0));
    assertThat(parse("[[1/(s+1), 1/(s+1)], [1/(s+1), 1/(s+1)]]").poles()).containsExactly(c(-1, 0));
  }

  @Test
  void aDelayLoopRefusesToListItsPolesAndAHoldHasNone() {
    assertThatThrownBy(() -> parse("feedback(exp(-s)/s, 1)").poles())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("infinitely many");
    assertThat(parse("(1 - exp(-s))/s").poles()).isEmpty();
  }

  @Test
  void dampingComesFromThePoleOrItsLogarithm() {
    Damping mode = parse("1/(s^2 + 3s + 25)").damping().get(0);
    assertThat(mode.ratio()).isCloseTo(0.3, within(1e-15));
    assertThat(mode.naturalFrequency()).isCloseTo(5, within(1e-14));
    assertThat(mode.timeConstant()).isCloseTo(1 / 1.5, within(1e-15));
    assertThat(parse("1/(z - 1 + 1e-20); dt = 0.5").damping().get(0).timeConstant())
        .isCloseTo(5e19, within(1e5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          60/(s^3 + 6s^2 + 11s + 66)                     | MARGINAL
          1/(s^3 + 6s^2 + 11s + 66 - 1e-30)              | STABLE
          1/(s^3 + 6s^2 + 11s + 66 + 1e-200)             | UNSTABLE
          1/(s^4 + 2s^2 + 1)                             | UNSTABLE
          1/(s^4 - 1)                                    | UNSTABLE
          1/(s^3 + s^2 + pi^2 s + pi^2)                  | MARGINAL
          1/(z^5 - 1)                                    | MARGINAL
          1/(z^2 + 1.5z + 0.5)                           | MARGINAL
          1/(z^2 + z + 1 - 1e-30)                        | STABLE
          1/(z + 1)^2                                    | UNSTABLE
          1/(s - i)                                      | MARGINAL
          1/(s^2 + 1)/(s + i)                            | UNSTABLE
          1/(z - 0.6 - 0.8i)                             | MARGINAL
          feedback((pi/2) exp(-s)/s, 1)                  | MARGINAL
          feedback(1.5707963267948966 exp(-s)/s, 1)      | STABLE
          feedback(1.5707963267948967 exp(-s)/s, 1)      | UNSTABLE
          1/(s + (pi/2) exp(-s))^2                       | UNSTABLE
          feedback(-exp(-s)/(s + 1), 1)                  | MARGINAL
          feedback(2exp(-0.6s)/(s - 1), 1)               | STABLE
          feedback(2exp(-0.61s)/(s - 1), 1)              | UNSTABLE
          feedback(0.9exp(-s)(s + 1)/(s + 2), 1)         | STABLE
          feedback(1.1exp(-s)(s + 1)/(s + 2), 1)         | UNSTABLE
          (1 - exp(1 - s))/(s - 1)                       | STABLE
          1/(s^1.9 + 1)                                  | STABLE
          1/(s^2.1 + 1)                                  | UNSTABLE
          ss([[1,0],[0,-1]], [[0],[1]], [[0,1]], [[0]])  | UNSTABLE
          ss([[0,0],[0,0]], [[1],[1]], [[1,1]], [[0]])   | MARGINAL
          ss([[0,1],[0,0]], [[1],[0]], [[1,0]], [[0]])   | UNSTABLE
          [[1/s, 0], [0, 1/s]]                           | MARGINAL
          """)
  void stabilityIsExactOnTheBoundary(String system, Stability expected) {
    assertThat(parse(system).stability()).isEqualTo(expected);
  }

  @Test
  void aNeutralLoopOnItsLimitIsRefused() {
    assertThatThrownBy(() -> parse("feedback(exp(-s)(s + 1)/(s + 2), 1)").stability())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("neutral");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (s + 3)/(s + 4)         | 0.75
          -2/s                    | -Infinity
          (1 - exp(-3s))/s        | 3
          z/(z - 0.75)            | 4
          tanh(sqrt(s))/sqrt(s)   | 1
          exp(-sqrt(s))/sqrt(s)   | Infinity
          """)
  void theDcGainIsALimit(String system, double expected) {
    assertThat(parse(system).complexDcGain()).isEqualTo(c(expected, 0));
    assertThat(parse(system).dcGain()).isEqualTo(expected);
  }

  @Test
  void theDcGainKeepsParametersAndMatrices() {
    assertThat(parse("K(1 - exp(-T s))/(s(s + a))").dcGainExpr()).hasToString("K*T/a");
    assertThat(parse("[[1/(s+2), 1/s]]").dcGains())
        .isDeepEqualTo(new double[][] {{0.5, Double.POSITIVE_INFINITY}});
    assertThat(parse("2j/(s+1)").complexDcGain()).isEqualTo(c(0, 2));
    assertThatThrownBy(() -> parse("2j/(s+1)").dcGain()).hasMessageContaining("complexDcGain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feedback(K/(s(s+1)(s+2)), 1)                      | [(0, 6)]
          feedback(K/(s^2(s+1)), 1)                         | []
          exp(-s)/(K s^2 + s + 1)                           | [[0, inf)]
          1/(-K^2 s^2 + s + 1)                              | [[0, 0]]
          feedback(K(s - 1)/(s + 1), 1)                     | [(-1, 1)]
          1/(s^2 + (K^2 - 2)s + 1)                          | [(-inf, -sqrt(2)), (sqrt(2), inf)]
          1/(s^2 + (K - 1)^2 s + 1)                         | [(-inf, 1), (1, inf)]
          feedback(K(s+1)/(s(s-1)(s^2+4s+16)), 1)           | [(59/2 - 3/2*sqrt(17), 59/2 + 3/2*sqrt(17))]
          feedback(K(0.368z+0.264)/(z^2-1.368z+0.368), 1)   | [(0, 79/33)]
          ss([[K,0],[0,-1]], [[0],[1]], [[0,1]], [[0]])     | [(-inf, 0)]
          """)
  void theStableRangeHasExactEnds(String system, String expected) {
    assertThat(parse(system).stableRange("K")).hasToString(expected);
  }

  @Test
  void aConditionallyStableLoopHasTwoRangesThatEndAtItsGainMargins() {
    var open = parse("(s^2 + 2s + 4)/(s(s + 4)(s + 6)(s^2 + 1.4s + 1))");
    var ranges = open.times(parse("K")).feedback().stableRange("K");
    double[] ends =
        ranges.stream()
            .flatMap(r -> Stream.of(r.low(), r.high()))
            .skip(1)
            .mapToDouble(e -> e.evaluate().re())
            .toArray();
    assertThat(ends)
        .hasSize(3)
        .containsExactly(
            open.margins().gainMargins().stream().mapToDouble(Margins.Gain::ratio).toArray(),
            within(1e-12));
  }

  @Test
  void theRouthTableIsTheTextbooks() {
    RouthTable table = parse("1/(s^3 + 3s^2 + 2s + K)").routhTable();
    assertThat(table.rows()).hasToString("[[1, 2], [3, K], [-(K - 6)/3], [K]]");
    assertThat(table.conditions()).hasToString("[-K + 6, K]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(a s^4 + 2s^3 + (b + 3)s^2 + a s + b)",
        "1/(a z^3 + b z^2 + 0.5z + a b/4)",
        "1/(s^5 + 3s^4 + 5s^3 + (a + 3)s^2 + 2s + b)"
      })
  void theConditionsHoldExactlyWhereTheRootsAreStable(String text) {
    var system = parse(text);
    List<Expr> conditions = system.routhTable().conditions();
    Random random = new Random(1);
    int stable = 0;
    for (int k = 0; k < 60; k++) {
      var values =
          Map.of(
              "a", Expr.number(random.nextGaussian() * 2), "b", Expr.number(random.nextGaussian()));
      boolean holds = conditions.stream().allMatch(c -> c.substitute(values).evaluate().re() > 0);
      assertThat(holds).as("%s", values).isEqualTo(system.substitute(values).isStable());
      stable += holds ? 1 : 0;
    }
    assertThat(stable).isBetween(1, 59);
  }
}
