package org.symplot.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.figure.Sketches.axis;
import static org.symplot.figure.Sketches.figure;
import static org.symplot.figure.Sketches.line;
import static org.symplot.figure.Sketches.of;
import static org.symplot.figure.Sketches.panel;
import static org.symplot.figure.Sketches.span;
import static org.symplot.figure.Sketches.ticks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.mark.BandMark;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.PointsMark;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

class AxesTest {
  @ParameterizedTest
  @CsvSource({
    "0.01, 1000, 0.01 0.1 1 10 100 1000",
    "1, 1.6, 1.0 1.1 1.2 1.3 1.4 1.5 1.6",
    "1, 60, 1 2 3 5 7 10 20 30 50",
    "1e-20, 1e25, 10⁻²⁰ 10⁻¹⁵ 10⁻¹⁰ 10⁻⁵ 10⁰ 10⁵ 10¹⁰ 10¹⁵ 10²⁰ 10²⁵"
  })
  void logTicksSuitTheNumberOfDecades(double low, double high, String expected) {
    assertThat(ticks(axis(figure(line(low, 0, high, 1)).logX(), 0))).isEqualTo(expected);
  }

  @Test
  void anyLogAxisHasTwoDistinctTicksAndInvertsItself() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      double low = Math.pow(10, 300 * random.nextDouble() - 200);
      double high = low * Math.pow(10, Math.pow(10, 12 * random.nextDouble() - 10));
      Axis axis =
          axis(figure(line(low, 0, high, 1)).logX().size(400 + random.nextInt(1600), 600), 0);
      assertThat(axis.ticks())
          .as("%s..%s", low, high)
          .hasSizeBetween(2, 16)
          .extracting(Tick::label)
          .doesNotHaveDuplicates();
      assertThat(axis.fraction(Math.sqrt(low) * Math.sqrt(high))).isCloseTo(0.5, within(1e-5));
      assertThat(axis.fraction(axis.value(0.3))).isCloseTo(0.3, within(1e-5));
    }
  }

  @Test
  void aDecadeIsDividedByItsDigits() {
    assertThat(axis(figure(line(1, 0, 1000, 1)).logX(), 0).minorTicks())
        .hasSize(24)
        .startsWith(2.0, 3.0)
        .contains(90.0)
        .doesNotContain(10.0);
  }

  @Test
  void valuesWithoutALogarithmBecomeGapsWithAWarning() {
    Figure figure = figure(Layer.of(LineMark.of(of(0, 1, 2, 3), of(1, -1, 1e2, 1e20)))).logY();
    assertThat(figure.scene().warnings())
        .singleElement()
        .asString()
        .contains("zero or negative", "logarithmic");
    assertThat(panel(figure).marks().get(0).isGap(1)).isTrue();
    assertThat(axis(figure, 1).limits().low()).isCloseTo(0.1, within(1e-12));
    assertThatThrownBy(() -> figure.yLimits(0, 1).scene()).hasMessageContaining("positive limits");
  }

  @Test
  void aBarThatStandsOnZeroIsKeptOnALogAxis() {
    Figure figure = figure(Layer.of(BandMark.polygon(of(0, 1, 1, 0), of(0, 0, 8, 8)))).logY();
    assertThat(figure.scene().warnings()).isEmpty();
    assertThat(panel(figure).marks().get(0).isGap(0)).isFalse();
  }

  @Test
  void aSeriesIsSampledAgainForTheLogAxisOfAnother() {
    List<Scale> seen = new ArrayList<>();
    Figure figure =
        figure(line(1, 0, 10, 1).withScale(Channel.X, Scale.LOG))
            .add(
                view -> {
                  seen.add(view.scale(Channel.X));
                  return line(1, 0, 10, 1);
                });
    assertThat(axis(figure, 0).scale()).isEqualTo(Scale.LOG);
    assertThat(seen).containsExactly(Scale.LINEAR, Scale.LOG);
    assertThat(axis(figure.scale(Channel.X, Scale.LINEAR), 0).scale()).isEqualTo(Scale.LINEAR);
  }

  @Test
  void ticksComeFromTheUserThenTheLayer() {
    Figure degrees = figure(line(0, -270, 1, 0).withDegreeTicks(Channel.Y));
    assertThat(ticks(axis(degrees, 1))).isEqualTo("−270 −225 −180 −135 −90 −45 0");
    assertThat(ticks(axis(degrees.ticks(Channel.Y, -100 * Math.PI / 3, -50, 400), 1)))
        .isEqualTo("−105 −50");
    assertThat(axis(degrees.ticks(Channel.Y), 1).ticks()).isEmpty();
    assertThat(
            ticks(
                axis(
                    figure(
                        line(0, 0, 4, 1)
                            .withTicks(Channel.X, List.of(new Tick(Math.PI, Label.of("π"))))),
                    0)))
        .isEqualTo("π");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-9, 5e-9", "1000, 1", "0, 1e-12", "7e12, 0"})
  void equalUnitsHoldWhateverTheShapeOfTheData(double width, double height) {
    Figure figure = figure(Layer.of(PointsMark.of(of(0, width), of(0, height))).withEqualAspect());
    for (Figure sized : List.of(figure, figure.size(900, 1400))) {
      Panel2D panel = (Panel2D) panel(sized);
      assertThat(panel.ratio().orElseThrow())
          .isCloseTo(span(panel.axes().get(1)) / span(panel.axes().get(0)), within(1e-12))
          .isBetween(0.4, 2.5);
      assertThat(
              panel.axes().get(0).limits().contains(width)
                  && panel.axes().get(1).limits().contains(height))
          .isTrue();
    }
    assertThat(((Panel2D) panel(figure.aspect(Aspect.AUTOMATIC))).ratio()).isEmpty();
  }

  @Test
  void fixedLimitsShrinkThePlotAndASliverIsWarnedOf() {
    Figure figure = figure(line(0, 0, 1, 1)).aspect(Aspect.EQUAL).xLimits(0, 4).yLimits(0, 1);
    assertThat(((Panel2D) panel(figure)).ratio()).hasValue(0.25);
    assertThat(figure.xLimits(0, 1000).scene().warnings())
        .singleElement()
        .asString()
        .contains("not equal");
  }

  @Test
  void aFlatBoxOfEqualUnitsKeepsSomeHeight() {
    Figure figure =
        figure(Layer.of(LineMark.of(of(0, 2e-9), of(0, 1e-9), of(0, 0))).withEqualAspect());
    Panel3D panel = (Panel3D) panel(figure);
    for (int axis = 0; axis < 3; axis++) {
      assertThat(panel.boxLength(axis))
          .isGreaterThan(0.19)
          .isCloseTo(span(panel.axes().get(axis)) / span(panel.axes().get(0)), within(1e-12));
    }
    assertThat(((Panel3D) panel(figure.aspect(Aspect.box(1, 2, 4)))).boxLength(0)).isEqualTo(0.25);
    assertThatThrownBy(() -> Aspect.box(1, 0)).hasMessageContaining("positive");
  }

  @Test
  void polarAxesReachTheFarthestPointOfAnySeries() {
    Figure figure = figure(line(0, 0, 1, 0).withPolarAxes(), line(0, 0, -3, 4));
    Panel2D panel = (Panel2D) panel(figure);
    assertThat(panel.polarGrid().orElseThrow().radius().limits()).isEqualTo(new Limits(0, 5));
    assertThat(panel.axes()).extracting(Axis::limits).containsOnly(new Limits(-5, 5));
    assertThat(panel.ratio()).hasValue(1);
    assertThat(axis(figure.xLimits(0, 2), 1).limits()).isEqualTo(new Limits(-2, 2));
    assertThat(((Panel2D) panel(figure.polarAxes(false))).polarGrid()).isEmpty();
    assertThatThrownBy(() -> figure.logX().scene()).hasMessageContaining("Polar");
  }

  @Test
  void aSeriesLearnsOfTheWholePolarDisc() {
    Series seen = view -> line(view.limits(Channel.X).orElseThrow().low(), 0, 1, 0).withPolarAxes();
    assertThat(panel(Figure.of(seen).xLimits(0, 2)).marks().get(0).points().x().min())
        .isEqualTo(-2);
  }
}
