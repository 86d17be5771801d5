package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Extremum;

class MarginsAndNormsTest {
  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2/(s(s+1)(s+2))             | 3                 | 1.414213562373095 | 32.61309704777444  | 0.7493682758222623
          50/(5s^3+10.25s^2+6.25s+1)  | 0.23625           | 1.118033988749895 | -35.06198054237124 | 2.0224726359756406
          2exp(-0.7s)/(3s+1)          | 3.691176085377849 | 2.438103169202133 | 96.84418639228475  | 0.5773502691896257
          2/(s-1)                     | 0.5               | 0                 | 60                 | 1.7320508075688772
          1/(z-1); dt = 0.5           | 2                 | 6.283185307179586 | 60                 | 2.0943951023931953
          """)
  void theWorstMarginsAreThePublishedOnes(
      String loop, double gain, double at, double phase, double crossover) {
    Margins margins = parse(loop).margins();
    assertClose(margins.gainMargin().orElseThrow().ratio(), gain);
    assertClose(margins.gainMargin().orElseThrow().frequency(), at);
    assertClose(margins.phaseMargin().orElseThrow().degrees(), phase);
    assertClose(margins.phaseMargin().orElseThrow().frequency(), crossover);
  }

  @Test
  void aPoleOnTheAxisIsNoCrossover() {
    assertThat(parse("1/((s^2 + 1)(s + 1))").margins().gainMargin()).isEmpty();
  }

  @Test
  void aTangencyCountsAndANearMissDoesNot() {
    assertThat(parse("2s/(s + 1)^2").margins().phaseMargins())
        .containsExactly(new Margins.Phase(180, 1));
    assertThat(parse("(2 - 1e-30)s/(s + 1)^2").margins().phaseMargins()).isEmpty();
  }

  @Test
  void aVeryNarrowResonanceCrossesTwice() {
    // The curve is the circle through 0 and 2, which meets the unit circle at ±60°.
    var g = parse("2e-12 s/(s^2 + 1e-12 s + 1)");
    assertThat(g.margins().phaseMargins().stream().mapToDouble(Margins.Phase::degrees).toArray())
        .containsExactly(new double[] {-120, 120}, within(1e-9));
    assertClose(parse("1/(s^2 + 1e-30 s + 1)").hinfNorm().value(), 1e30);
  }

  @Test
  void theWorstCrossoverOfADelayMayComeLate() {
    // The resonance at 201π rad/s, where the delay's phase is −180°, has the gain 0.8.
    var loop = parse("0.8 exp(-s) s/(s^2 + s + (201pi)^2)");
    assertClose(loop.margins().gainMargin().orElseThrow().ratio(), 1.25);
    assertClose(loop.margins().gainMargin().orElseThrow().frequency(), 201 * Math.PI);
    assertClose(loop.stabilityMargin().value(), 0.2);
  }

  @Test
  void aMarginThatIsOnlyApproachedHasAnInfiniteFrequency() {
    assertThat(parse("0.5exp(-s)(s + 1)/(s + 2)").margins().gainMargin())
        .contains(new Margins.Gain(2, Double.POSITIVE_INFINITY));
  }

  @Test
  void theDelayMarginOfAnIntegratorIsAQuarterPeriod() {
    assertClose(parse("2/s").margins().delayMargin(), Math.PI / 4);
    assertClose(parse("2exp(-0.5s)/s").margins().delayMargin(), Math.PI / 4 - 0.5);
    assertThat(parse("0.5/(s + 1)").margins().delayMargin()).isInfinite();
  }

  @Test
  void complexCoefficientsBringNegativeFrequencies() {
    var shifted = parse("2/(s + 1 + 5i)");
    assertThat(
            shifted.margins().phaseMargins().stream()
                .mapToDouble(Margins.Phase::frequency)
                .toArray())
        .containsExactly(new double[] {-5 - Math.sqrt(3), -5 + Math.sqrt(3)}, within(1e-14));
    assertThat(shifted.hinfNorm()).isEqualTo(new Extremum(2, -5));
    assertClose(shifted.h2Norm(), Math.sqrt(2));
  }

  @Test
  void aFractionalIntegratorHasItsConstantPhase() {
    assertClose(parse("8/s^1.5").margins().phaseMargin().orElseThrow().degrees(), 45);
    assertClose(parse("8/s^1.5").margins().phaseMargin().orElseThrow().frequency(), 4);
    assertClose(parse("1/(sqrt(s) + 1)").phase(2)[0], -Math.toDegrees(Math.atan(0.5)));
  }

  @Test
  void measuredDataGivesTheMarginsOfItsSystem() {
    var loop = parse("2/(s(s + 1)(s + 2))");
    var data =
        loop.toStateSpace()
            .frequencyResponse(
                IntStream.range(0, 400).mapToDouble(k -> 10 * Math.pow(0.99, k)).toArray());
    assertThat(Margins.of(data).gainMargin().orElseThrow().ratio()).isCloseTo(3, within(1e-3));
    assertThat(Margins.of(data).phaseMargin().orElseThrow().degrees())
        .isCloseTo(32.613, within(1e-3));
    assertThat(Margins.stabilityMargin(data).value())
        .isCloseTo(loop.stabilityMargin().value(), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -0.1/(s + 0.05)                        | 1
          1/(s^3(s + 1))                         | 2
          (s+1)(s+10)/((0.01s+1)(s^2+1))         | 0
          3/(s - 1)                              | -1
          8exp(-s)/s                             | 4
          exp(-0.1s)/(s^2 + 1)                   | 2
          3/(z - 1)                              | 1
          2/(z - 2)                              | -1
          2z                                     | -1
          -2/(s + 1 + 5i)                        | 1
          [[3/(s - 1), 1], [0, 3/(s - 1)]]       | -2
          """)
  void encirclementsAreClockwise(String loop, int expected) {
    assertThat(parse(loop).encirclements()).hasValue(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8/(s + 1)^3",
        "1/s^2",
        "-1/(s + 1)",
        "2/(z - 1)",
        "(pi/2) exp(-s)/s",
        "(1 - s)/(1 + s)"
      })
  void aCurveThroughMinusOneHasNoCountAndNoMargin(String loop) {
    assertThat(parse(loop).encirclements()).isEmpty();
    assertThat(parse(loop).stabilityMargin().value()).isZero();
  }

  @Test
  void theBandwidthIsTheFirstDrop() {
    assertClose(
        parse("5exp(-s)/(s + 2)").bandwidth().orElseThrow(), 2 * Math.sqrt(Math.pow(10, 0.3) - 1));
    assertClose(parse("(z + 1)/z").bandwidth(20 * Math.log10(2)).orElseThrow(), 2 * Math.PI / 3);
    assertClose(parse("1 + exp(-s)").bandwidth(20 * Math.log10(2)).orElseThrow(), 2 * Math.PI / 3);
    assertThat(parse("(s + 1)/(s + 2)").bandwidth()).hasValue(Double.POSITIVE_INFINITY);
    assertThat(parse("1/s").bandwidth()).isEmpty();
    assertThatThrownBy(() -> parse("1/(s + 1)").bandwidth(-3)).isInstanceOf(InputException.class);
  }

  @Test
  void theNormsHaveTheirClosedForms() {
    var resonance = parse("1/(s^2 + 0.01s + 100)");
    assertClose(resonance.h2Norm(), Math.sqrt(0.5));
    assertClose(resonance.hinfNorm().value(), 10.000001250000235);
    assertClose(resonance.hinfNorm().frequency(), Math.sqrt(100 - 0.00005));
    assertClose(parse("z/(z - 0.6)").h2Norm(), 1.25);
    assertClose(parse("z + 2 + 2/z").h2Norm(), 3);
    assertClose(parse("(1 - exp(-4s))/s").h2Norm(), 2);
    // The delay Lyapunov equation of x' = −x(t − 1) gives cos 1/(2(1 − sin 1)).
    assertClose(parse("1/(s + exp(-s))").h2Norm(), Math.sqrt(Math.cos(1) / (2 - 2 * Math.sin(1))));
    assertClose(parse("[[3/(s + 1), 4/(s + 1)]]").hinfNorm().value(), 5);
    assertClose(parse("[[3/(s + 2), 4/(s + 2)]]").h2Norm(), 2.5);
  }

  @Test
  void theNormsAreInfiniteWithoutStabilityAndH2WithFeedthrough() {
    assertThat(parse("1/(s - 1)").hinfNorm().value()).isInfinite();
    assertThat(parse("ss([[1,0],[0,-1]], [[0],[1]], [[0,1]], [[0]])").h2Norm()).isInfinite();
    assertThat(parse("s/(s + 1)").h2Norm()).isInfinite();
  }

  @Test
  void thePhaseIsOnItsBranchAtASingleFrequency() {
    assertClose(parse("1/(s + 1)^8").phase(1)[0], -360);
    assertClose(parse("exp(-2s)/s^3").phase(100)[0], -270 - Math.toDegrees(200));
    assertClose(parse("(1 - s)^2/(s^2 + 0.25)").phase(1)[0], -270);
    assertClose(parse("1/(s - 1)").phase(1)[0], -135);
    assertClose(parse("1/(z^5 (z - 1)); dt = 0.5").phase(4)[0], -90 - Math.toDegrees(11));
  }
}
