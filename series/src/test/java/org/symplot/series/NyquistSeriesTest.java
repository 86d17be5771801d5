package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.mCircles;
import static org.symplot.Symplot.nGrid;
import static org.symplot.Symplot.nichols;
import static org.symplot.Symplot.nyquist;
import static org.symplot.Symplot.tf;

import java.util.Random;
import java.util.function.BiFunction;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.figure.Channel;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.numeric.kernel.ComplexArray;

class NyquistSeriesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(4s^2+5s+1)/(3s^2+2s+5)",
        "(2s^2+5s+1)/(s^2+2s+3)",
        "0.1/(s^2+0.02s+4)",
        "2 exp(-s)/(3s+1)",
        "0.3/(z-0.8); dt = 0.1",
        "1/(s+1-2i)"
      })
  void theCurvePassesThroughTheResponseAtFrequenciesOfBothSigns(String text) {
    Drawn plot = Drawn.of(nyquist(text));
    ComplexArray values = tf(text).atFrequencies(-30, -2, -0.3, 0, 0.01, 1, 1.99, 2, 2.004, 9);
    for (int i = 0; i < values.re().length; i++) {
      assertThat(plot.distance(values.re()[i], values.im()[i])).isLessThan(2e-3);
    }
    assertThat(plot.warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2/(s(s+1)(s+2)) | No turn round −1: stable closed loop
          10/(s(s+1)(s+2)) | 2 clockwise turns: unstable closed loop
          6/(s(s+1)(s+2)) | Passes through −1: marginal closed loop
          6.00001/(s(s+1)(s+2)) | 2 clockwise turns: unstable closed loop
          2/(s-1) | 1 anticlockwise turn: stable closed loop
          (s+1)^2/s^3 | No turn round −1: stable closed loop
          1/(s^2(s+1)) | 2 clockwise turns: unstable closed loop
          1e-9/(s(s-1)) | 1 clockwise turn: unstable closed loop
          1e-6/((s^2+1)(s+1)) | 2 clockwise turns: unstable closed loop
          1/((s^2+1)^2(s+1)) | 2 clockwise turns: unstable closed loop
          1e9/(s+1)^3 | 2 clockwise turns: unstable closed loop
          -2s^2/(s+1) | 1 clockwise turn: unstable closed loop
          10 exp(-s)/s | 4 clockwise turns: unstable closed loop
          3/(z-1) | 1 clockwise turn: unstable closed loop
          0.5/(z+1) | 1 clockwise turn: unstable closed loop
          1/s^1.5 | No turn round −1: stable closed loop
          """)
  void theDrawnCurveAgreesWithTheExactCount(String loop, String verdict) {
    Drawn plot = Drawn.of(nyquist(loop));
    assertThat(plot.texts()).containsExactly(verdict);
    assertThat(plot.warnings()).isEmpty();
  }

  @Test
  void randomLoopsAreDrawnWithTheirExactCount() {
    Random random = new Random(11);
    for (int trial = 0; trial < 25; trial++) {
      String loop =
          (random.nextInt(400) - 100.5)
              + ("(s+" + (random.nextInt(9) - 2.5) + ")/(s^" + random.nextInt(3))
              + (" (s^2+" + random.nextInt(3) / 10.0 + "s+" + (1 + random.nextInt(20)) + ")")
              + ("(s+" + (random.nextInt(9) - 1.25) + "))");
      assertThat(Drawn.of(nyquist(loop)).warnings()).as(loop).isEmpty();
      assertThat(Drawn.of(nyquist(loop).detoursLeft()).warnings()).as(loop).isEmpty();
    }
  }

  @Test
  void aDetourOnTheLeftCountsThePoleAsUnstable() {
    assertThat(Drawn.of(nyquist("1/s").detoursLeft()).texts())
        .containsExactly("1 anticlockwise turn: stable closed loop");
  }

  @Test
  void compressedPartsAreGuidesAndStayInView() {
    Drawn plot = Drawn.of(nyquist("1/s").compressBeyond(3).withoutMirror());
    assertThat(plot.lines()).hasSize(1);
    assertThat(Drawn.finite(plot.y(0)).min().orElseThrow()).isBetween(-3.0, -2.8);
    assertThat(plot.limits(Channel.Y).low()).isBetween(-6.0, -3.75);
    assertThatThrownBy(() -> nyquist("1/s").compressBeyond(1)).hasMessageContaining("above 1");
  }

  @Test
  void measuredDataGetsNoVerdict() {
    Drawn plot = Drawn.of(nyquist(tf("2/(s+1)").frequencyResponse(0.5, 1, 2)));
    assertThat(plot.distance(1, -1) + plot.distance(1, 1)).isLessThan(1e-12);
    assertThat(plot.texts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(50s^2-20s+15)/(-10s^2+40s+30)",
        "(-25s^2+60s-100)/(s^3+10s^2+5s+1)",
        "exp(-s)/(s^2(s+1))",
        "0.3/(z-0.8); dt = 0.1"
      })
  void aNicholsCurveIsOnTheContinuousBranch(String text) {
    Drawn plot = Drawn.of(nichols(text));
    for (double w : new double[] {0.2, 0.55, 1, 4}) {
      ComplexArray value = tf(text).atFrequencies(w);
      double gain = 20 * Math.log10(Math.hypot(value.re()[0], value.im()[0]));
      assertThat(plot.distance(tf(text).phase(w)[0], gain)).isLessThan(0.05);
    }
  }

  @Test
  void gridLinesLieWhereTheClosedLoopHasTheirValue() {
    assertOnLevel(Drawn.of(figure(mCircles().decibels("m")).with("m", 3)), Complex::ofCartesian);
    assertOnLevel(
        Drawn.of(nGrid().decibels(3).degrees(-180)),
        (phase, gain) -> Complex.ofPolar(Math.pow(10, gain / 20), Math.toRadians(phase)));
  }

  private static void assertOnLevel(Drawn grid, BiFunction<Double, Double, Complex> open) {
    Mark line =
        grid.marks(LineMark.class, Role.GUIDE).stream()
            .filter(mark -> mark.points().size() > 2)
            .findFirst()
            .orElseThrow();
    for (PlanePlot.Segment piece : PlanePlot.segments(line)) {
      Complex loop = open.apply(piece.x0(), piece.y0());
      assertThat(20 * Math.log10(loop.divide(loop.add(1)).abs())).isCloseTo(3, within(1e-9));
    }
    assertThat(grid.texts()).contains("3 dB");
  }

  @Test
  void severalChartsShareOneGrid() {
    assertThat(Drawn.of(nichols("1/(s+1)"), nichols("2/(s+1)")).texts()).containsOnlyOnce("6 dB");
  }
}
