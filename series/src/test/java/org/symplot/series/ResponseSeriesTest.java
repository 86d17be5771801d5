package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.impulse;
import static org.symplot.Symplot.ramp;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Figure;
import org.symplot.figure.Series;
import org.symplot.mark.Coordinates;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.TextMark;
import org.symplot.scene.Panel;

class ResponseSeriesTest {
  private static List<Mark> marks(Series... series) {
    return figure(series).scene().panels().get(0).marks();
  }

  private static void assertFollows(List<Mark> marks, DoubleUnaryOperator expected) {
    assertThat(marks).hasSize(2);
    for (Mark mark : marks) {
      Coordinates points = mark.points();
      for (int i = 0; i < points.size(); i++) {
        assertThat(points.y().get(i))
            .isCloseTo(expected.applyAsDouble(points.x().get(i)), within(1e-13));
      }
    }
  }

  @Test
  void bothMethodsDrawTheTextbookResponsesOfALag() {
    assertFollows(marks(step("1/(s+1)").both()), t -> 1 - Math.exp(-t));
    assertFollows(marks(impulse("1/(s+1)").both()), t -> Math.exp(-t));
    assertFollows(marks(ramp("1/(s+1)").both().over(range("t", 2, 5))), t -> t - 1 + Math.exp(-t));
  }

  @Test
  void markersOfTheClosedFormLieOnTheSimulatedLine() {
    List<Mark> marks = marks(step("1/(s+1)"), step("1/(s+1)").symbolic().markers(20));
    assertFollows(marks, t -> 1 - Math.exp(-t));
    assertThat(marks.get(1)).isInstanceOf(PointsMark.class);
    assertThat(marks.get(1).points().size()).isEqualTo(20);
    assertThat(marks.get(1).label().text()).isEqualTo("1/(s + 1) (symbolic)");
  }

  @Test
  void aFastResponseRunsAsLongAsASlowOneBesideIt() {
    for (Mark mark : marks(step("1/(s+1)"), step("1/(100s+1)"))) {
      assertThat(mark.points().x().get(mark.points().size() - 1)).isBetween(300.0, 1500.0);
    }
  }

  @Test
  void whatACurveLeavesOutIsWarnedOf() {
    assertThat(figure(impulse("s/(s+1)")).scene().warnings())
        .singleElement()
        .asString()
        .contains("Dirac");
    assertThat(figure(step("1/(s-1)").over(range("t", 0, 1000)).samples(11)).scene().warnings())
        .singleElement()
        .asString()
        .contains("grows past the largest number");
  }

  private static List<String> words(List<Mark> marks) {
    return marks.stream()
        .filter(TextMark.class::isInstance)
        .map(mark -> ((TextMark) mark).text().text())
        .toList();
  }

  @Test
  void aDiscreteResponseHoldsEachSampleUntilTheNext() {
    LineMark stairs = (LineMark) marks(step(tf("0.5/(z-0.5)", 2)).over(range("t", 0, 4))).get(0);
    assertThat(stairs.samples().y().toArray()).containsExactly(0, 0.5, 0.75);
    assertThat(stairs.points().x().toArray()).containsExactly(0, 2, 2, 4, 4);
    assertThat(stairs.points().y().toArray()).containsExactly(0, 0, 0.5, 0.5, 0.75);
  }

  @Test
  void theRiseOfADelayedLagIsMarkedWhereItHappens() {
    List<Mark> marks = marks(step("exp(-2s)/(s+1)").annotate());
    // 1 - exp(2 - t) passes 10%, 90% and 98% at these times, and has no peak.
    assertThat(
            marks.stream()
                .filter(PointsMark.class::isInstance)
                .mapToDouble(dot -> dot.points().x().get(0))
                .toArray())
        .containsExactly(
            new double[] {2 - Math.log(0.9), 2 + Math.log(10), 2 + Math.log(50)}, within(1e-9));
    assertThat(words(marks)).containsExactly("rise 2.2 s", "settles to 2% in 5.91 s");
  }

  @Test
  void thePeakOfASecondOrderSystemIsWrittenOut() {
    // With a damping ratio of 1/2, the peak is 1 + exp(-pi/sqrt(3)) at 2 pi/sqrt(3).
    assertThat(words(marks(step("-1/(s^2+s+1)").annotate(StepFeature.PEAK))))
        .containsExactly("peak −1.16 at 3.63 s, overshoot 16.3%");
  }

  @Test
  void whatHasNoMetricsIsNotAnnotated() {
    assertThat(figure(step("1/s").annotate()).scene().warnings())
        .singleElement()
        .asString()
        .contains("no final value");
    assertThatThrownBy(() -> impulse("1/(s+1)").annotate()).hasMessageContaining("Only a step");
  }

  @Test
  void aResponseAndItsHorizonFollowTheFiguresParameters() {
    Figure figure = figure(step("1/(tau s + 1)").both());
    for (double tau : new double[] {1, 100}) {
      List<Mark> marks = figure.with("tau", tau).scene().panels().get(0).marks();
      assertFollows(marks, t -> 1 - Math.exp(-t / tau));
      assertThat(marks.get(0).points().x().max() / tau).isBetween(3.0, 15.0);
    }
    assertThatThrownBy(figure::scene).hasMessageContaining("no value for tau");
  }

  @Test
  void aGridHasARowForEachOutputAndAColumnForEachInput() {
    List<Panel> panels =
        figure(
                step("[[1/(s+1), 2/(s+1), 3/(s+1)], [4/(s+1), 5/(s+1), 6/(s+1)]]")
                    .both()
                    .separatePanels())
            .scene()
            .panels();
    assertThat(panels).hasSize(6);
    for (int k = 0; k < 6; k++) {
      int gain = k + 1;
      assertFollows(panels.get(k).marks(), t -> gain * (1 - Math.exp(-t)));
    }
  }

  @Test
  void thePanelBelowShowsTheDifferenceOfTheTwoAbove() {
    List<Panel> panels = figure(step("1/(s^2+0.3s+1)").difference()).scene().panels();
    List<Mark> both = panels.get(0).marks();
    double[] difference = both.get(0).points().y().toArray();
    Arrays.setAll(difference, i -> difference[i] - both.get(1).points().y().get(i));
    assertThat(panels.get(1).marks().get(0).points().y().toArray()).containsExactly(difference);
  }
}
