package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

class LineSeriesTest {
  private static Coordinates points(Scene scene) {
    return scene.panels().get(0).marks().get(0).points();
  }

  /** The first and last x of each connected part. */
  private static List<double[]> pieces(Scene scene) {
    Coordinates points = points(scene);
    List<double[]> pieces = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (!points.isGap(i)) {
        if (i == 0 || points.isGap(i - 1)) {
          pieces.add(new double[] {points.x().get(i), Double.NaN});
        }
        pieces.get(pieces.size() - 1)[1] = points.x().get(i);
      }
    }
    return pieces;
  }

  @Test
  void aGivenNumberOfSamplesIsEvenlySpacedFromEndToEnd() {
    Coordinates points = points(figure(line("x^2", range("x", -1, 1)).samples(5)).scene());
    assertThat(points.x().toArray()).containsExactly(-1, -0.5, 0, 0.5, 1);
    assertThat(points.y().toArray()).containsExactly(1, 0.25, 0, 0.25, 1);
  }

  @Test
  void automaticSamplesFollowAFastCurveToAFractionOfAPixel() {
    Scene scene = figure(line("sin(200x^2)", range("x", 0, 3))).scene();
    Coordinates points = points(scene);
    for (int i = 1; i < points.size(); i++) {
      double x = (points.x().get(i - 1) + points.x().get(i)) / 2;
      assertThat((points.y().get(i - 1) + points.y().get(i)) / 2)
          .isCloseTo(Math.sin(200 * x * x), within(2e-3));
    }
    assertThat(scene.warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          tan(x); -10; 10; 7
          1/x; -1; 1; 2
          1/(x - 0.3)^2; -1; 1; 2
          x + 0.0001/(x - 0.337); -5; 5; 2
          floor(x); -2.5; 2.5; 6
          atan(1e6 x); -1; 1; 1
          abs(x - 0.1); -1; 1; 1
          cbrt(x); -1; 1; 1
          exp(x); 0; 100; 1
          3; 0; 1; 1
          """)
  void aLineBreaksAtPolesAndJumpsOnly(String formula, double low, double high, int count) {
    Scene scene = figure(line(formula, range("x", low, high))).scene();
    assertThat(pieces(scene)).hasSize(count);
    assertThat(scene.warnings()).isEmpty();
  }

  @Test
  void polesDoNotSpoilTheYAxisButAResonanceKeepsItsPeak() {
    Limits tan =
        figure(line("tan(x)", range("x", -5, 5))).scene().panels().get(0).axes().get(1).limits();
    assertThat(tan.high()).isBetween(3.0, 40.0);
    Scene resonance = figure(line("abs(1/(1 - w^2 + 0.001j*w))", range("w", 0, 3))).scene();
    assertThat(resonance.panels().get(0).axes().get(1).limits().high()).isBetween(999.0, 1100.0);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "exp(-1000x) sin(5000x), 100, 0.74",
    "sin(2pi 1024x), 1, 1",
    "sin(x)/100 + (abs(x - 5) < 0.1), 10, 0.99"
  })
  void aBoundedCurveIsShownWhole(String formula, double end, double peak) {
    Scene scene = figure(line(formula, range("x", 0, end))).scene();
    assertThat(scene.panels().get(0).axes().get(1).limits().high()).isBetween(peak, 1.2 * peak);
    assertThat(pieces(scene).size()).isLessThan(4);
  }

  @Test
  void aLineReachesTheEdgeOfItsDomain() {
    List<double[]> pieces = pieces(figure(line("sqrt(2 - x^2)", range("x", -2, 2))).scene());
    assertThat(pieces).hasSize(1);
    assertThat(pieces.get(0))
        .containsExactly(new double[] {-Math.sqrt(2), Math.sqrt(2)}, within(1e-12));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + 2sqrt(x); -1; 1; is not real for x from -1 to 0, which leaves a gap: sqrt(x) is complex
          x^(1/3); -1; 1; cbrt(x) is the real root
          piecewise((x, x < 0)); -1; 1; has no value for x from 0 to 1
          exp(x)/exp(x - 1); 0; 1000; leaves the range of double precision
          (1 - cos(x))/x^2; 1e-9; 1e-7; Rounding errors distort
          (exp(x) - 1)/x; 1e-20; 1e-18; Rounding errors distort
          (1 - erf(x))*exp(x^2); 0; 10; Rounding errors distort
          exp(-x)*x^171/171!; 0; 60; Rounding errors distort
          sin(1e9 x); 0; 1; more detail than its samples
          diff(heaviside(x), x); -1; 1; Dirac impulse
          """)
  void aCurveThatCannotBeDrawnTrulySaysWhy(
      String formula, double low, double high, String warning) {
    assertThat(figure(line(formula, range("x", low, high))).scene().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void evenSamplesAcrossAPoleAreWarnedOf() {
    assertThat(figure(line("tan(x)", range("x", 0, 3)).samples(50)).scene().warnings())
        .singleElement()
        .asString()
        .contains("near x = 1.5708");
  }

  @Test
  void aJavaFunctionIsSampledLikeAFormula() {
    Scene scene = figure(line(x -> Math.log(x), range("x", -1, 1))).scene();
    assertThat(pieces(scene).get(0)[0]).isCloseTo(0, within(1e-12));
    assertThat(scene.warnings()).singleElement().asString().contains("for x from -1 to 0");
  }

  @Test
  void badRangesAndCountsAreRefusedAtOnce() {
    assertThatThrownBy(() -> range("x", 1, 0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> range("x", "0", "inf")).hasMessageContaining("finite");
    assertThatThrownBy(() -> range("x", "0", "sqrt(-1)")).hasMessageContaining("real");
    assertThatThrownBy(() -> range("x", 1, 1 + 1e-15)).hasMessageContaining("rounding");
    assertThatThrownBy(() -> line("x", range("x", 0, 1)).samples(1))
        .hasMessageContaining("at least 2");
    assertThatThrownBy(() -> line("x", range("x", 0, 1)).samples(Integer.MAX_VALUE))
        .hasMessageContaining("limit");
  }
}
