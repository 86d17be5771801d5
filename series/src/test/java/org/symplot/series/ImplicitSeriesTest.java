package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.implicit;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.region;
import static org.symplot.series.PlanePlot.VIEW;
import static org.symplot.series.PlanePlot.X;
import static org.symplot.series.PlanePlot.Y;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.mark.BandMark;
import org.symplot.mark.Dash;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.symbolic.Expr;

class ImplicitSeriesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x^2 + y^2 = 4;                              4pi
          (x^2 + y^2 - 1)^2;                          2pi
          abs(x^2 + y^2 - 1) = 0;                     2pi
          x^4 + 2x^2 y^2 + y^4 - 2x^2 - 2y^2 + 1;     2pi
          sqrt(1 - x^2 - y^2) = 0;                    2pi
          (x^2 + y^2 - 1)(x^2 + y^2 - 1.0001);        2pi(1 + sqrt(1.0001))
          sin(x + y) = 1;                             sqrt(2)(12 - 2pi)
          x^2 - 2x y + y^2;                           6sqrt(2)
          x y = 0;                                    12
          x^2 = y^2;                                  12sqrt(2)
          x = 3;                                      6
          y = floor(x);                               6
          sin(5x) sin(5y);                            108
          (x^2 + y^2)^2 = 2(x^2 - y^2);               gamma(1/4)^2/sqrt(pi)
          y^2 = x^3 and x < 1;                        2(13^1.5 - 8)/27
          abs(x)^(2/3) + abs(y)^(2/3) = 1;            6
          atan2(y, x) = 1;                            3/sin(1)
          log(x) = log(y);                            3sqrt(2)
          x^2 + y^2 = 4 and y > 0;                    2pi
          x^2 + y^2 = 4 or y = x;                     4pi + 6sqrt(2)
          """)
  void everyPartOfACurveIsTracedOnce(String equation, String length) {
    PlanePlot plot = PlanePlot.of(implicit(equation, X, Y));

    assertThat(plot.length(Dash.SOLID))
        .isCloseTo(Expr.parse(length).evaluate().re(), withinPercentage(0.1));
    assertThat(plot.marks(BandMark.class)).isEmpty();
    assertThat(plot.warnings()).isEmpty();
  }

  @Test
  void aCircleIsOneClosedLineWithItsVerticesOnIt() {
    Mark line = PlanePlot.of(implicit("x^2 + y^2 = 4", X, Y)).marks(LineMark.class).get(0);

    assertThat(PlanePlot.segments(line))
        .hasSize(line.points().size() - 1)
        .allSatisfy(
            s -> {
              assertThat(Math.hypot(s.x0(), s.y0())).isCloseTo(2, within(1e-9));
              assertThat(s.distance(0, 0)).isCloseTo(2, within(1e-3));
            });
  }

  @Test
  void polesAreNotRoots() {
    for (Series series :
        List.of(implicit("y = tan(x)", X, Y), implicit((x, y) -> y - Math.tan(x), X, Y))) {
      PlanePlot plot = PlanePlot.of(series);

      assertThat(plot.segments())
          .allSatisfy(s -> assertThat(s.y0()).isCloseTo(Math.tan(s.x0()), within(1e-8)));
      assertThat(plot.distance(Math.atan(3), 3)).isLessThan(1e-6);
    }
  }

  @Test
  void branchesRunUpToPolesAndTheEdgesOfDomains() {
    assertThat(PlanePlot.of(implicit("y = 1e-6/(x - 0.013)", X, Y)).distance(0.013, 2.99))
        .isLessThan(1e-3);
    assertThat(PlanePlot.of(implicit("y = sqrt(x)", X, Y)).distance(0, 0)).isLessThan(1e-3);
    assertThat(PlanePlot.of(implicit("y = log(x)/30", X, Y)).distance(0, -3)).isLessThan(1e-3);
    assertThat(PlanePlot.of(implicit("y = x log(x)", X, Y)).distance(0, -1)).isGreaterThan(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"= 1e-9", "= 1e-5", "= 0", "<= 0", "< 1e-12"})
  void aPartSmallerThanAPixelGetsADot(String comparison) {
    PlanePlot plot = PlanePlot.of(implicit("(x - 1.2345)^2 + (y - 0.777)^2" + comparison, X, Y));

    assertThat(plot.distance(1.2345, 0.777)).isLessThan(0.004);
    assertThat(plot.marks(PointsMark.class).get(0).points().size()).isEqualTo(1);
  }

  @Test
  void twoEquationsMeetInPoints() {
    Mark dots =
        PlanePlot.of(implicit("x^2 + y^2 = 2 and y = x", X, Y)).marks(PointsMark.class).get(0);

    assertThat(Arrays.stream(dots.points().x().toArray()).sorted().toArray())
        .containsExactly(new double[] {-1, 1}, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x^2 + y^2 - 1)^2 + 1e-3",
        "x^2 + y^2 < 0",
        "1/x = 0",
        "floor(x) = 0.5",
        "x > 1 and x < 1"
      })
  void withoutASolutionThereIsOnlyAWarning(String relation) {
    PlanePlot plot = PlanePlot.of(implicit(relation, X, Y));

    assertThat(plot.segments()).isEmpty();
    assertThat(plot.warnings()).singleElement().asString().startsWith("No solution");
  }

  @Test
  void aTriangleHasSharpCornersAndDashedOpenSides() {
    PlanePlot plot = PlanePlot.of(implicit("x > 0 and not (y <= 0 or x + y > 1)", X, Y));

    assertThat(plot.area()).isCloseTo(0.5, within(1e-5));
    assertThat(plot.length(Dash.DASHED)).isCloseTo(2, within(2e-3));
    assertThat(plot.length(Dash.SOLID)).isCloseTo(Math.sqrt(2), within(2e-3));
  }

  @Test
  void aSliverKeepsBothItsBorders() {
    PlanePlot plot = PlanePlot.of(implicit("1 <= x^2 + y^2 < 1.0001", X, Y));

    assertThat(plot.length(Dash.SOLID)).isCloseTo(2 * Math.PI, within(1e-3));
    assertThat(plot.length(Dash.DASHED)).isCloseTo(2 * Math.PI, within(1e-3));
  }

  @Test
  void aNegationFailsWhereThereIsNoValue() {
    assertThat(PlanePlot.of(implicit("not (sqrt(x) > 1)", X, Y)).area()).isCloseTo(6, within(1e-6));
  }

  @Test
  void randomRegionsCoverWhatTheirConditionsSay() {
    Random random = new Random(4);
    for (int trial = 0; trial < 6; trial++) {
      double a = 1 + 3 * random.nextDouble();
      double b = random.nextDouble();
      Series series = implicit("(sin(a x y) > b or y > tan(a x)) and floor(x) < y + b", X, Y);
      Mark fill = series.sample(VIEW.withParameters(Map.of("a", a, "b", b))).marks().get(0);
      for (int k = 0; k < 40; k++) {
        double x = 6 * random.nextDouble() - 3;
        double y = 6 * random.nextDouble() - 3;
        assertThat(PlanePlot.covers(fill, x, y))
            .isEqualTo((Math.sin(a * x * y) > b || y > Math.tan(a * x)) && Math.floor(x) < y + b);
      }
    }
  }

  @Test
  void anEquationThatHoldsOnAnAreaIsFilledAndWarnedOf() {
    PlanePlot plot = PlanePlot.of(implicit("abs(x) = x", X, Y));

    assertThat(plot.area()).isCloseTo(18, within(1e-6));
    assertThat(plot.warnings()).singleElement().asString().contains("whole area");
  }

  @Test
  void aPrincipalRootThatHidesBranchesIsExplained() {
    assertThat(PlanePlot.of(implicit("x^(2/3) + y^(2/3) = 1", X, Y)).warnings())
        .singleElement()
        .asString()
        .contains("cbrt");
  }

  @Test
  void lambdasGetTouchingZerosPointsAndRegions() {
    PlanePlot ring = PlanePlot.of(implicit((x, y) -> Math.pow(x * x + y * y - 1, 2), X, Y));
    PlanePlot miss = PlanePlot.of(implicit((x, y) -> Math.pow(x * x + y * y - 1, 2) + 1e-6, X, Y));
    PlanePlot point = PlanePlot.of(implicit((x, y) -> Math.hypot(x - 0.3, y), X, Y));
    PlanePlot diamond = PlanePlot.of(region((x, y) -> Math.abs(x) + Math.abs(y) < 1, X, Y));

    assertThat(ring.length(Dash.SOLID)).isCloseTo(2 * Math.PI, withinPercentage(0.1));
    assertThat(miss.segments()).isEmpty();
    assertThat(point.distance(0.3, 0)).isLessThan(1e-6);
    assertThat(diamond.area()).isCloseTo(2, within(1e-4));
  }

  @Test
  void unitsDoNotMatter() {
    Series ellipse =
        implicit(
            "((x - 1.5e-9)/1e-10)^2 + (y - 1e12)^2 < 1",
            range("x", 1e-9, 2e-9),
            range("y", 1e12 - 3, 1e12 + 3));
    Mark moved = ellipse.sample(VIEW).marks().get(0).map(1, y -> y - 1e12);

    assertThat(new PlanePlot(Layer.of(moved)).area())
        .isCloseTo(Math.PI * 1e-10, withinPercentage(0.5));
  }

  @Test
  void aFixedGridIsNotRefined() {
    PlanePlot plot = PlanePlot.of(implicit("x^2 + y^2 < 4", X, Y).samples(3));

    assertThat(plot.segments()).hasSizeBetween(4, 8);
    assertThat(plot.area()).isCloseTo(8, within(0.1));
  }

  @Test
  void aPolarRelationIsPlacedByRadiusAndAngle() {
    Series cardioid = implicit("r < 1 + cos(t)", range("r", 0, 3), range("t", "0", "2pi")).polar();

    assertThat(PlanePlot.of(cardioid).area()).isCloseTo(1.5 * Math.PI, withinPercentage(0.3));
  }

  @Test
  void tooMuchDetailIsWarnedOf() {
    assertThat(PlanePlot.of(implicit("sin(1000x y)", X, Y)).warnings())
        .singleElement()
        .asString()
        .contains("more detail");
  }
}
