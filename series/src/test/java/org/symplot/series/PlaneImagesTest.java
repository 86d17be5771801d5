package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.domainColouring;
import static org.symplot.Symplot.heatMap;
import static org.symplot.Symplot.range;
import static org.symplot.series.PlanePlot.VIEW;
import static org.symplot.series.PlanePlot.X;
import static org.symplot.series.PlanePlot.Y;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Channel;
import org.symplot.figure.Series;
import org.symplot.mark.ColourMap;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Limits;

class PlaneImagesTest {
  private static ImageMark image(Series series) {
    return PlanePlot.of(series).marks(ImageMark.class).get(0);
  }

  private static int colourAt(ImageMark image, double x, double y) {
    return image.argb(image.cellAt(1, y) * image.columns() + image.cellAt(0, x));
  }

  private static int difference(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)))
        .max()
        .orElseThrow();
  }

  @Test
  void cellsAreSampledAtTheirCentres() {
    ImageMark image = image(heatMap("x + 10y", X, Y).samples(3, 2));

    assertThat(image.colourValues().orElseThrow().toArray())
        .containsExactly(new double[] {-17, -15, -13, 13, 15, 17}, within(1e-12));
  }

  @Test
  void cellsOfALogarithmicRangeHaveEqualRatios() {
    ImageMark image = image(heatMap("x", range("x", 1, 1e4).logarithmic(), Y).samples(2));

    assertThat(image.edges(0).toArray()).containsExactly(new double[] {1, 100, 1e4}, within(1e-9));
    assertThat(image.colourValues().orElseThrow().get(1)).isCloseTo(1000, within(1e-9));
  }

  @Test
  void colourLimitsLeaveOutPolesButNotPeaks() {
    Limits pole = heatMap("tan(x)", X, Y).sample(VIEW).limits(Channel.COLOUR).orElseThrow();
    Limits peak =
        heatMap("1/(0.01 + x^2 + y^2)", X, Y).sample(VIEW).limits(Channel.COLOUR).orElseThrow();

    assertThat(pole.high()).isBetween(2.0, 15.0);
    assertThat(pole.low()).isBetween(-15.0, -2.0);
    assertThat(peak.high()).isBetween(97.0, 100.0);
  }

  @Test
  void aMatrixHasItsFirstRowLowest() {
    ImageMark image = image(heatMap(new double[][] {{1, 2, 3}, {4, 5, 6}}));

    assertThat(image.colourValues().orElseThrow().get(3 * image.cellAt(1, 1) + image.cellAt(0, 0)))
        .isEqualTo(4);
    assertThat(image(heatMap(new double[][] {{1}}).over(X, Y)).x()).isEqualTo(new Limits(-3, 3));
    assertThatThrownBy(() -> heatMap(new double[][] {{1, 2}, {3}})).hasMessageContaining("length");
  }

  @Test
  void theHueIsThePhaseOnTheLegend() {
    ImageMark formula = image(domainColouring("1/z", X, Y).shading(Shading.NONE));
    ImageMark lambda = image(domainColouring(Complex::conj, X, Y).shading(Shading.NONE));
    for (double angle = -3; angle <= 3; angle += 0.5) {
      int expected = ColourMap.PHASE.rgb(0.5 - angle / (2 * Math.PI));
      for (ImageMark image : List.of(formula, lambda)) {
        assertThat(difference(colourAt(image, 2 * Math.cos(angle), 2 * Math.sin(angle)), expected))
            .isLessThan(8);
      }
    }
  }

  @Test
  void brightnessMakesZerosDarkAndPolesLight() {
    ImageMark image =
        image(domainColouring("((z - 1)/(z + 1))^2", X, Y).shading(Shading.BRIGHTNESS));

    assertThat(difference(colourAt(image, 1, 0), 0)).isLessThan(40);
    assertThat(difference(colourAt(image, -1, 0), 0xffffff)).isLessThan(40);
  }

  @Test
  void theShadeStartsAgainWhereTheModulusDoubles() {
    ImageMark image = image(domainColouring("z", X, Y));

    assertThat(difference(colourAt(image, 1.95, 0), colourAt(image, 2.05, 0))).isGreaterThan(40);
    assertThat(difference(colourAt(image, 1.025, 0), colourAt(image, 2.05, 0))).isLessThan(8);
  }

  @Test
  void aSlowFunctionKeepsThePhaseAroundItsPole() {
    // Near its pole zeta(z) is 1/(z - 1) plus Euler's constant. The points lie within one sample.
    ImageMark image =
        image(
            domainColouring("zeta(z)", range("x", 0, 2), range("y", -1, 1)).shading(Shading.NONE));
    for (int k = 0; k < 8; k++) {
      int column = image.cellAt(0, 1 + 0.02 * Math.cos(k));
      int row = image.cellAt(1, 0.02 * Math.sin(k));
      Complex offset =
          Complex.ofCartesian(
              (2 * column + 1.0) / image.columns() - 1, (2 * row + 1.0) / image.rows() - 1);
      double phase = Complex.ONE.divide(offset).add(0.5772).arg();

      assertThat(
              difference(
                  image.argb(row * image.columns() + column),
                  ColourMap.PHASE.rgb(0.5 + phase / (2 * Math.PI))))
          .isLessThan(10);
    }
  }

  @Test
  void blankPartsAreWarnedOf() {
    Series half =
        domainColouring(z -> z.getReal() < 0 ? Complex.ofCartesian(Double.NaN, 0) : z, X, Y)
            .samples(10);

    assertThat(half.sample(VIEW).warnings()).singleElement().asString().contains("50%");
  }
}
