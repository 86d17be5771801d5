package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.band;
import static org.symplot.Symplot.complexLine;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.parametric;
import static org.symplot.Symplot.polar;
import static org.symplot.Symplot.range;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Figure;
import org.symplot.mark.BandMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.symbolic.Expr;

class CurveShapesTest {
  private static final Range TURN = range("t", 0, 2 * Math.PI);

  @Test
  void aNarrowSpikeIsFoundInAnyUnits() {
    for (double unit : new double[] {1e-9, 1, 1e9}) {
      Figure spike =
          figure(line("sin(x/u) + 3 exp(-1e12 (x/u - 0.7)^2)", range("x", -5 * unit, 5 * unit)));
      assertThat(Drawn.finite(Drawn.of(spike.with("u", unit)).y(0)).max().orElseThrow())
          .isCloseTo(3 + Math.sin(0.7), within(0.01));
    }
  }

  @Test
  void aJumpHasOneOpenAndOneClosedEnd() {
    List<PointsMark> dots =
        Drawn.of(line("floor(x)", range("x", 0.5, 1.5))).marks(PointsMark.class, Role.GUIDE);
    assertThat(dots).hasSize(2);
    for (PointsMark dot : dots) {
      assertThat(dot.points().y().get(0)).isEqualTo(dot.style().marker() == Marker.CIRCLE ? 1 : 0);
    }
  }

  @Test
  void aParametricCurveStaysOnItsPathAndBreaksAtAPole() {
    Drawn ellipse = Drawn.of(parametric("2cos(t)", "sin(t)", TURN));
    for (double t = 0; t < 6.2; t += 0.137) {
      assertThat(ellipse.distance(2 * Math.cos(t), Math.sin(t))).isLessThan(2e-3);
    }
    assertThat(Drawn.gaps(Drawn.of(parametric("1/cos(t)", "tan(t)", TURN)).y(0))).isEqualTo(2);
  }

  @Test
  void aNegativeRadiusLiesOpposite() {
    Drawn circle = Drawn.of(polar("cos(t)", range("t", 2, 4)).cartesianAxes());
    assertThat(circle.distance(1, 0)).isLessThan(1e-3);
  }

  @Test
  void aCurveInSpaceIsColouredByItsFormula() {
    LineMark helix =
        Drawn.of(parametric("cos(t)", "sin(t)", "t", TURN).colourBy("2z")).lines().get(0);
    double[] doubled = Arrays.stream(helix.points().along(2).toArray()).map(z -> 2 * z).toArray();
    assertThat(helix.colourValues().orElseThrow().toArray())
        .containsExactly(doubled, within(1e-12));
  }

  @Test
  void thePartsOfAComplexLineAreThoseOfThePrincipalValue() {
    ComplexLineSeries root = complexLine("sqrt(x)", range("x", -9, 9));
    assertThat(Drawn.of(root).at(0, 4)).isCloseTo(2, within(5e-3));
    assertThat(Drawn.of(root).at(1, -4)).isCloseTo(2, within(5e-3));
    assertThat(Drawn.of(root.argument()).at(0, -4)).isCloseTo(Math.PI / 2, within(1e-9));
  }

  @Test
  void arrowheadsAreCountedAndRangesFollowParameters() {
    Drawn plot =
        Drawn.of(
            figure(line("x", Range.of("x", Expr.number(0), Expr.parse("2a"))).arrows(3))
                .with("a", 2));
    assertThat(plot.marks(BandMark.class, Role.GUIDE)).hasSize(3);
    assertThat(Drawn.finite(plot.x(0)).max().orElseThrow()).isEqualTo(4);
  }

  @Test
  void aBandHasTheAreaBetweenItsEdges() {
    assertThat(PlanePlot.of(band("x^2", "x", range("x", 0, 1))).area())
        .isCloseTo(1 / 6.0, within(1e-3));
  }
}
