package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.designView;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.tf;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.Controllers;
import org.symplot.symbolic.lti.RootLocus;
import org.symplot.symbolic.lti.TransferFunction;

class RootLocusSeriesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (s^2-4)/(s^3+2s-3) | 3
          (s^2-0.5)/(s^3+2s^2+3s+4) | 5
          (0.038z+0.031)/(9.11z^2-13.77z+5); dt = 0.2 | 2000
          (s+3)/(s(s+1)(s+2)(s+6)) | 30
          1/(s(s+2)(s^2+2s+2)) | 6
          """)
  void theBranchesPassThroughTheClosedLoopPoles(String text, double largest) {
    TransferFunction loop = tf(text);
    Drawn plot = Drawn.of(rootLocus(loop));
    for (double share : new double[] {0.001, 0.02, 0.17, 0.5, 1}) {
      TransferFunction gain = TransferFunction.of(Expr.number(share * largest), loop.timeBase());
      for (Complex pole : loop.series(gain).feedback().poles()) {
        assertThat(plot.distance(pole.getReal(), pole.getImaginary())).isLessThan(5e-3);
      }
    }
    assertThat(plot.warnings()).isEmpty();
  }

  @Test
  void breakPointsCrossingsAndAsymptotesHaveTheirTextbookValues() {
    RootLocusSeries series = rootLocus("1/(s(s+1)(s+2))");
    RootLocus locus = series.loci().get(0);
    assertThat(locus.breakPoints()).hasSize(1);
    assertThat(locus.breakPoints().get(0).gain()).isCloseTo(2 / Math.sqrt(27), within(1e-12));
    assertThat(locus.crossings()).anySatisfy(p -> assertThat(p.gain()).isCloseTo(6, within(1e-12)));
    assertThat(locus.asymptotes().orElseThrow().angles()).containsExactly(60.0, 180.0, 300.0);
    assertThat(Drawn.of(series).texts()).contains("K = 0.385", "K = 6");
  }

  @Test
  void aBranchToInfinityLeavesTheView() {
    Drawn plot = Drawn.of(figure(rootLocus("1/(s(s+2))")).yLimits(-500, 500));
    assertThat(plot.distance(-1, 500) + plot.distance(-1, -500)).isLessThan(1e-6);
  }

  @Test
  void negativeGainsFillTheRestOfTheRealAxis() {
    assertThat(Drawn.of(rootLocus("1/(s(s+2))").negativeGains()).distance(0.5, 0)).isZero();
    assertThat(Drawn.of(rootLocus("1/(s(s+2))")).distance(0.5, 0)).isGreaterThan(0.4);
  }

  @Test
  void aDampingParameterMovesThePolesRoundACircle() {
    Drawn plot = Drawn.of(rootLocus("1/(s^2 + 2 zeta s + 1)", range("zeta", 0, 1)));
    for (double angle = 1.6; angle < 4.7; angle += 0.1) {
      assertThat(plot.distance(Math.cos(angle), Math.sin(angle))).isLessThan(2e-3);
    }
  }

  @Test
  void aDelayedIntegratorCrossesAtAQuarterTurn() {
    assertThat(rootLocus("exp(-s)/s").loci().get(0).crossings())
        .anySatisfy(point -> assertThat(point.gain()).isCloseTo(Math.PI / 2, within(1e-9)));
  }

  @Test
  void theDesignViewFollowsItsGain() {
    Drawn view = Drawn.of(designView("1/(s+1)", 1).with("gain", 3));
    List<String> texts =
        IntStream.range(0, 4).mapToObj(view::panel).flatMap(p -> p.texts().stream()).toList();
    assertThat(texts).contains("Phase margin 109° at 2.83 rad/s");
    assertThat(view.panel(1).at(0, 0.25)).isCloseTo(0.75 * (1 - Math.exp(-1)), within(1e-3));
  }

  @Test
  void theTutorialsDesignMeetsItsAim() {
    var loop = Controllers.standardPid(1.25, 5, 0, 10).series(tf("2 exp(-s)/(5s + 1)"));
    assertThat(loop.margins().phaseMargin().orElseThrow().degrees())
        .isCloseTo(90 - Math.toDegrees(0.5), within(1e-9));
    assertThat(loop.feedback().stepMetrics().orElseThrow().overshoot().orElseThrow())
        .isCloseTo(4.05, within(0.005));
  }
}
