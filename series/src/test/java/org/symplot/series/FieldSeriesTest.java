package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.vector;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Channel;
import org.symplot.numeric.InputException;

class FieldSeriesTest {
  private static final Range X = range("x", -2, 2);
  private static final Range Y = range("y", -2, 2);

  private static List<PlanePlot.Segment> pieces(Drawn plot) {
    return plot.lines().stream().flatMap(line -> PlanePlot.segments(line).stream()).toList();
  }

  @Test
  void arrowsPointAlongTheField() {
    List<PlanePlot.Segment> shafts =
        pieces(Drawn.of(vector("-y", "x", X, Y).samples(4).pivot(VectorSeries.Pivot.TAIL)));
    assertThat(shafts).hasSize(16);
    for (PlanePlot.Segment s : shafts) {
      double turn = Math.atan2(s.y1() - s.y0(), s.x1() - s.x0()) - Math.atan2(s.y0(), s.x0());
      assertThat(Math.sin(turn)).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void streamlinesKeepWhatTheFlowConserves() {
    Drawn plot = Drawn.of(vector("y", "-sin(x)", X, Y).streamlines().through(new double[] {1, 0}));
    assertThat(pieces(plot)).hasSizeGreaterThan(20);
    for (PlanePlot.Segment s : pieces(plot)) {
      assertThat(s.y0() * s.y0() / 2 - Math.cos(s.x0())).isCloseTo(-Math.cos(1), within(1e-4));
    }
  }

  @Test
  void streamlinesFillThePlaneAndCrossNoPole() {
    Drawn plot = Drawn.of(vector("-1/x", "0.1", X, Y).streamlines());
    assertThat(plot.distance(1, 1) + plot.distance(-1, -1)).isLessThan(0.5);
    assertThat(pieces(plot)).noneMatch(s -> s.x0() * s.x1() < -1e-6);
  }

  @Test
  void arrowsOnASliceStartOnIt() {
    VectorSeries field = vector("-y", "x", "0", X, Y, range("z", -2, 2)).on(Channel.Z, 0.5);
    double[] heights = Drawn.of(field).lines().get(0).points().along(2).toArray();
    assertThat(Drawn.finite(heights).map(z -> Math.abs(z - 0.5)).max().orElseThrow())
        .isLessThan(1e-12);
  }

  @Test
  void tooManyArrowsAreRefused() {
    assertThatThrownBy(() -> Drawn.of(vector("x", "y", X, Y).samples(1000)))
        .isInstanceOf(InputException.class);
  }
}
