package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.contour;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.series.PlanePlot.VIEW;
import static org.symplot.series.PlanePlot.X;
import static org.symplot.series.PlanePlot.Y;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Dash;
import org.symplot.mark.TextMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;

class ContourSeriesTest {
  private static List<Double> levels(Layer layer) {
    return layer.marks().stream().map(line -> line.colourValues().orElseThrow().get(0)).toList();
  }

  @Test
  void automaticLevelsAreRound() {
    assertThat(levels(contour("(x + 3)/6", X, Y).sample(VIEW)))
        .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
    assertThat(levels(contour("x", X, Y).levelCount(3).sample(VIEW)))
        .containsExactly(-2.0, 0.0, 2.0);
  }

  @Test
  void aLogarithmicColourScaleGetsDecades() {
    View view = VIEW.withScale(Channel.COLOUR, Scale.LOG);

    assertThat(levels(contour("10^(0.9x)", X, Y).levelCount(5).sample(view)))
        .containsExactly(0.01, 0.1, 1.0, 10.0, 100.0);
  }

  @Test
  void aPoleDoesNotSpoilTheLevelsButAPeakKeepsThem() {
    assertThat(levels(contour("1/(x^2 + y^2)", X, Y).sample(VIEW)))
        .hasSizeGreaterThan(5)
        .allMatch(level -> level < 5);
    assertThat(levels(contour("exp(-50(x^2 + y^2))", X, Y).sample(VIEW))).contains(0.9);
  }

  @Test
  void noContourRunsAlongABranchCut() {
    for (ContourSeries series :
        List.of(contour("atan2(y, x)", X, Y), contour((x, y) -> Math.atan2(y, x), X, Y))) {
      PlanePlot plot = PlanePlot.of(series.levels(-Math.PI / 2, 0, Math.PI / 4));

      assertThat(plot.length(Dash.SOLID)).isCloseTo(6 + 3 * Math.sqrt(2), within(0.01));
    }
  }

  @Test
  void eachPointWithAValueLiesInTheOneBandOfThatValue() {
    List<BandMark> bands =
        PlanePlot.of(contour("tan(x) + sqrt(y + 2)", X, Y).levels(-1, 0, 1, 2).filled())
            .marks(BandMark.class);
    Random random = new Random(1);
    for (int k = 0; k < 150; k++) {
      double x = 6 * random.nextDouble() - 3;
      double y = 6 * random.nextDouble() - 3;
      int band = (int) Math.max(0, Math.min(4, Math.floor(Math.tan(x) + Math.sqrt(y + 2)) + 2));

      assertThat(bands.stream().filter(each -> PlanePlot.covers(each, x, y)).toList())
          .isEqualTo(y < -2 ? List.of() : List.of(bands.get(band)));
    }
  }

  @Test
  void labelsLieOnAndAlongTheirLines() {
    List<TextMark> labels =
        figure(contour("y - x", X, Y).levels(-1.5, 0, 2).labelled())
            .scene()
            .panels()
            .get(0)
            .marks()
            .stream()
            .filter(TextMark.class::isInstance)
            .map(TextMark.class::cast)
            .toList();

    assertThat(labels).extracting(label -> label.text().text()).containsOnly("−1.5", "0", "2");
    for (TextMark label : labels) {
      assertThat(label.points().y().get(0) - label.points().x().get(0))
          .isCloseTo(Double.parseDouble(label.text().text().replace('−', '-')), within(1e-6));
      assertThat(label.rotation()).isCloseTo(45, within(1.0));
    }
  }

  @Test
  void polarContoursOfTheRadiusAreCircles() {
    Series rings = contour("r", range("r", 0, 3), range("t", "0", "2pi")).polar().levels(1, 2);

    assertThat(PlanePlot.of(rings).length(Dash.SOLID))
        .isCloseTo(6 * Math.PI, withinPercentage(0.1));
  }

  @Test
  void anEmptyPictureIsExplained() {
    assertThat(contour("2", X, Y).sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("constant");
    assertThat(contour("2", X, Y).filled().labelled().sample(VIEW).warnings()).hasSize(1);
    assertThat(contour("x", X, Y).levels(7).sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("none of the levels");
  }

  @Test
  void badLevelsAreRefused() {
    ContourSeries series = contour("x", X, Y);

    assertThatThrownBy(series::levels).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> series.levels(Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> series.levelCount(201)).hasMessageContaining("200");
  }
}
