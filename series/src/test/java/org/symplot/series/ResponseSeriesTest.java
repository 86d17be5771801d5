package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.impulse;
import static org.symplot.Symplot.ramp;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Series;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;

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
}
