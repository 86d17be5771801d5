package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.at;
import static org.symplot.Symplot.bars;
import static org.symplot.Symplot.circle;
import static org.symplot.Symplot.ellipse;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.histogram;
import static org.symplot.Symplot.hline;
import static org.symplot.Symplot.list;
import static org.symplot.Symplot.regularPolygon;
import static org.symplot.Symplot.scatter;
import static org.symplot.Symplot.text;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Channel;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.numeric.InputException;

class DataSeriesTest {
  private static final double[] X = {0, 1, 2};
  private static final double[] Y = {1, 3, 2};

  private static boolean covers(Drawn plot, double x, double y) {
    return plot.marks(BandMark.class, Role.DATA).stream()
        .anyMatch(bar -> PlanePlot.covers(closed(bar), x, y));
  }

  private static Mark closed(Mark polygon) {
    Coordinates p = polygon.points();
    return LineMark.of(
        IntStream.rangeClosed(0, p.size()).mapToDouble(i -> p.x().get(i % p.size())).toArray(),
        IntStream.rangeClosed(0, p.size()).mapToDouble(i -> p.y().get(i % p.size())).toArray());
  }

  @Test
  void aMissingValueBreaksAListWithAWarning() {
    Drawn plot =
        Drawn.of(list(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, Double.NaN, 1, 0}));
    assertThat(plot.distance(2, 1)).isEqualTo(1);
    assertThat(plot.warnings()).hasSize(1);
    assertThatThrownBy(() -> list(X, new double[2])).isInstanceOf(InputException.class);
  }

  @Test
  void symbolicCoordinatesFollowParameters() {
    Drawn plot = Drawn.of(figure(list(at("0", "0", "0"), at("a", "2a", "sqrt(a)"))).with("a", 4));
    assertThat(plot.lines().get(0).points().along(2).toArray()).containsExactly(0, 2);
    assertThat(plot.y(0)).containsExactly(0, 8);
  }

  @Test
  void stepsChangeBeforeOrAfterTheirPoints() {
    assertThat(Drawn.of(list(X, Y).steps(ListSeries.Step.AFTER)).distance(0.7, 1)).isZero();
    assertThat(Drawn.of(list(X, Y).steps(ListSeries.Step.BEFORE)).distance(0.3, 3)).isZero();
  }

  @Test
  void errorBarsAreKeptInView() {
    Limits y = Drawn.of(scatter(X, Y).errors(Channel.Y, 5)).limits(Channel.Y);
    assertThat(y.contains(-4) && y.contains(8)).isTrue();
    assertThatThrownBy(() -> scatter(X, Y).errors(Channel.Y, -1))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aHistogramCountsItsLastEdgeAndScalesToADensity() {
    HistogramSeries counts = histogram(0, 0.5, 1, 2, 3).edges(0, 1, 3);
    assertThat(covers(Drawn.of(counts), 2, 2.99)).isTrue();
    assertThat(covers(Drawn.of(counts), 0.5, 2.01)).isFalse();
    assertThat(covers(Drawn.of(counts.density()), 2, 0.299)).isTrue();
    assertThat(covers(Drawn.of(counts.density()), 2, 0.301)).isFalse();
    assertThat(Drawn.of(counts.edges(0, 1)).warnings()).hasSize(1);
  }

  @Test
  void stackedBarsAddUp() {
    Drawn plot = Drawn.of(bars(X, Y).and("more", 2, -1, 1).stacked());
    assertThat(covers(plot, 0, 2.9) && covers(plot, 1, -0.9)).isTrue();
    assertThat(covers(plot, 1, 3.1)).isFalse();
  }

  @Test
  void aRuleCrossesThePanelAndIsKeptInView() {
    Drawn plot = Drawn.of(list(X, Y), hline(10), text(at(1, 2), "<b>"));
    assertThat(plot.limits(Channel.Y).contains(10)).isTrue();
    assertThat(plot.texts()).containsExactly("<b>");
  }

  @Test
  void shapesHaveTheirSizeAndTurn() {
    Drawn turned = Drawn.of(ellipse(at(1, 1), 3, 1).rotated("pi/2"));
    assertThat(turned.distance(1, 4) + turned.distance(2, 1)).isLessThan(2e-3);
    assertThat(Drawn.of(regularPolygon(at(0, 0), 2, 6)).distance(0, 0))
        .isCloseTo(Math.sqrt(3), within(1e-12));
    assertThatThrownBy(() -> Drawn.of(circle(at(0, 0), -1))).isInstanceOf(InputException.class);
  }
}
