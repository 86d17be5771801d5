package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.singularValues;
import static org.symplot.Symplot.tf;

import java.util.Random;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.figure.Channel;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.TextMark;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel;
import org.symplot.symbolic.lti.TransferFunction;

class BodeSeriesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(s^2+0.1s+7.5)/(s^4+0.12s^3+9s^2)",
        "1/(z^2+2z+3); dt = 0.05",
        "(0.5s^2+0.1s+8)/(10s^4+0.1s^3+s^2)",
        "exp(-0.3s) (s+1)/(s^2+2s+5)",
        "feedback(2 exp(-s)/(s+1), 1)",
        "1/(s^1.5+1)",
        "1/(s+1-2i)"
      })
  void bothCurvesFollowTheResponseBetweenTheirPoints(String text) {
    TransferFunction system = tf(text);
    Drawn plot = Drawn.of(bode(system));
    double[] w = plot.x(0);
    double[] between =
        new Random(5).doubles(300).map(u -> w[0] * Math.pow(w[w.length - 1] / w[0], u)).toArray();
    ComplexArray values = system.atFrequencies(between);
    // A ripple that is smaller than one step need not be followed.
    boolean rippled = text.startsWith("feedback");
    double[] phases = system.phase(between);
    for (int i = 0; i < between.length; i++) {
      assertThat(plot.at(0, between[i]))
          .isCloseTo(
              20 * Math.log10(Math.hypot(values.re()[i], values.im()[i])),
              within(rippled ? 0.35 : 0.03));
      assertThat(plot.panel(1).at(0, between[i]))
          .isCloseTo(phases[i], within((rippled ? 2.3 : 0.1) + 5e-4 * Math.abs(phases[i])));
    }
    assertThat(plot.warnings()).isEmpty();
  }

  @Test
  void aNotchBesideAPeakIsHitHoweverNarrow() {
    Drawn plot = Drawn.of(bode("(s^2+2e-7s+1)/(s^2+2e-7s+1.0002)"));
    assertThat(Drawn.finite(plot.y(0)).max().orElseThrow()).isCloseTo(60, within(0.01));
    assertThat(Drawn.finite(plot.y(0)).min().orElseThrow()).isCloseTo(-60, within(0.01));
  }

  @Test
  void aDelayedLoopOnTheEdgeOfStabilityShowsItsPeak() {
    TransferFunction loop = tf("feedback(1.5707 exp(-s)/s, 1)");
    assertThat(Drawn.finite(Drawn.of(bode(loop)).y(0)).max().orElseThrow())
        .isCloseTo(20 * Math.log10(loop.hinfNorm().value()), within(0.02));
  }

  @Test
  void thePhaseIsOnItsBranchOnACoarseGrid() {
    Range w = range("w", 1, 100);
    assertThat(Drawn.of(bode("exp(-s)/s^3").over(w).samples(3).phase()).y(0))
        .containsExactly(new double[] {-327.2958, -842.9578, -5999.578}, within(1e-3));
    // exp(-sqrt(s)) lags by the root of half the frequency.
    assertThat(Drawn.of(bode("exp(-sqrt(s))").over(range("w", 50, 200)).samples(2).phase()).y(0))
        .containsExactly(new double[] {-Math.toDegrees(5), -Math.toDegrees(10)}, within(1e-6));
  }

  @Test
  void anIrrationalPhaseKeepsItsBranchWhenTheRangeStartsHigh() {
    assertThat(Drawn.of(bode("exp(-sqrt(s))").over(range("w", 50, 200)).phase()).y(0)[0])
        .isCloseTo(-Math.toDegrees(5), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1/(s^2+4), 1", "1/(s^2+4)^2, 1", "(s^2+1)/(s^2+4), 2", "(1-exp(-s))/s, 3"})
  void theCurvesBreakAtRootsOnTheAxisAndLeaveTheView(String system, int breaks) {
    Drawn plot = Drawn.of(bode(system).over(range("w", 0.1, 20)));
    assertThat(Drawn.gaps(plot.y(0))).isEqualTo(breaks);
    assertThat(Drawn.gaps(plot.panel(1).y(0))).isEqualTo(breaks);
    assertThat(Drawn.finite(plot.y(0)).anyMatch(y -> !plot.limits(Channel.Y).contains(y))).isTrue();
  }

  @Test
  void unitsChangeTheAxesAndNothingElse() {
    Drawn plot =
        Drawn.of(bode("1/(s+2pi)").over(range("f", 1, 10)).samples(2).hertz().radians().ratio());
    assertThat(plot.x(0)).containsExactly(new double[] {1, 10}, within(1e-12));
    assertThat(plot.y(0)[0]).isCloseTo(1 / (2 * Math.PI * Math.sqrt(2)), within(1e-12));
    assertThat(plot.panel(1).y(0)[0]).isCloseTo(-Math.PI / 4, within(1e-12));
  }

  @Test
  void aWrappedPhaseHasAGapAtEachWrap() {
    double[] phase = Drawn.of(bode("exp(-s)").over(range("w", 1, 100)).phase().wrapped()).y(0);
    assertThat(Drawn.gaps(phase)).isEqualTo(16);
    assertThat(Drawn.finite(phase).map(Math::abs).max().orElseThrow()).isEqualTo(180);
  }

  @Test
  void marginsAreWrittenOutAndKeptInRange() {
    Drawn plot = Drawn.of(bode("2/(s(s+1)(s+2))").margins());
    assertThat(plot.texts()).containsExactly("Gain margin 9.54 dB at 1.41 rad/s");
    assertThat(plot.panel(1).texts()).containsExactly("Phase margin 32.6° at 0.749 rad/s");
    assertThat(Drawn.of(bode("1e5/(s+1)").margins()).limits(Channel.X).contains(1e5)).isTrue();
  }

  @Test
  void asymptotesMeetAtTheCorner() {
    Mark lines = Drawn.of(bode("30/(s+3)").asymptotes()).marks(LineMark.class, Role.GUIDE).get(0);
    double[] w = lines.points().x().toArray();
    for (int i = 0; i < w.length; i++) {
      assertThat(lines.points().y().get(i))
          .isCloseTo(20 * Math.log10(30 / Math.max(3, w[i])), within(1e-9));
    }
    assertThat(w).contains(3);
  }

  @Test
  void systemsShareARangeAndADiscreteOneStopsAtHalfItsSamplingRate() {
    Drawn plot = Drawn.of(bode("1/(s+1000)"), bode("1/(z-0.5); dt = 0.1"));
    assertThat(plot.x(0)[0]).isEqualTo(plot.x(1)[0]);
    assertThat(Drawn.finite(plot.x(1)).max().orElseThrow()).isCloseTo(10 * Math.PI, within(1e-9));
  }

  @Test
  void aMatrixIsOverlaidOrSpreadAndParametersAreFilledIn() {
    String system = "[[k/(s+1), 2/(s+1)]]";
    Drawn overlaid = Drawn.of(figure(bode(system)).with("k", 20));
    assertThat(overlaid.y(0)[0] - overlaid.y(1)[0]).isCloseTo(20, within(1e-9));
    assertThat(figure(bode(system).separatePanels()).with("k", 1).scene().panels()).hasSize(4);
  }

  @Test
  void measuredDataIsSortedAndUnwrapped() {
    double[] w = {10, 0.1, 1, 2, 0.5, 4};
    Drawn plot = Drawn.of(bode(tf("1/(s+1)^4").frequencyResponse(w)));
    assertThat(plot.x(0)).containsExactly(0.1, 0.5, 1, 2, 4, 10);
    assertThat(plot.panel(1).y(0)[5]).isCloseTo(-4 * Math.toDegrees(Math.atan(10)), within(1e-9));
  }

  @Test
  void singularValuesOfARotatedDiagonalAreItsGains() {
    Drawn plot = Drawn.of(singularValues("[[0.6/(s+1), -8/(s+1)], [0.8/(s+1), 6/(s+1)]]").ratio());
    assertThat(plot.at(0, 1)).isCloseTo(10 / Math.sqrt(2), within(1e-2));
    assertThat(plot.at(1, 1)).isCloseTo(1 / Math.sqrt(2), within(1e-3));
    assertThat(Drawn.of(singularValues("[[1/s, 1/s], [1/s, 1/s]]")).warnings())
        .singleElement()
        .asString()
        .contains("Singular value 2 is zero");
  }

  @Test
  void aLinearAxisStartsAtZeroAndALogarithmicOneCannot() {
    BodeSeries average = bode("(1+1/z)/2").over(range("w", 0, 3));
    assertThat(Drawn.of(average.linearFrequency()).at(0, 2))
        .isCloseTo(20 * Math.log10(Math.cos(1)), within(0.01));
    assertThatThrownBy(() -> Drawn.of(average)).hasMessageContaining("linear frequency axis");
    assertThatThrownBy(() -> Drawn.of(bode("1/z").asymptotes())).hasMessageContaining("continuous");
  }

  @Test
  void thePhaseMarginIsNotWrittenOnTheLineThatItIsMeasuredFrom() {
    Panel phase = figure(bode("(4s + 6)/(s(s + 1)(0.1s + 1))").margins()).scene().panels().get(1);
    Axis degrees = phase.axes().get(1);
    assertThat(phase.marks())
        .filteredOn(TextMark.class::isInstance)
        .singleElement()
        .extracting(
            words -> degrees.fraction(words.points().y().get(0)) - degrees.fraction(-180),
            InstanceOfAssertFactories.DOUBLE)
        .isGreaterThan(0.03);
  }
}
