package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;
import static org.symplot.series.MeshFacts.VIEW;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Channel;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;

class SurfaceMeshingTest {
  private static final Range X = range("x", -2, 2);
  private static final Range Y = range("y", -2, 2);

  private static boolean isOnBorder(double[] point) {
    return Math.abs(point[0]) == 2 || Math.abs(point[1]) == 2;
  }

  @Test
  void aBranchCutHasNoWallOnOrOffAGridLine() {
    for (SurfaceSeries series :
        List.of(
            surface("atan2(y, x)", X, Y),
            surface("atan2(y, x)", X, range("y", -1.7, 2.03)),
            surface("atan2(y, x)", X, Y).adaptive(),
            surface((x, y) -> Math.atan2(y, x), X, Y))) {
      MeshFacts facts = MeshFacts.of(series);
      assertThat(facts.greatestStep(p -> Math.min(0, p[0]) * p[2])).isLessThan(1);
      assertThat(facts.most(p -> -p[2])).isCloseTo(Math.PI, within(1e-6));
      assertThat(facts.layer().warnings()).isEmpty();
    }
  }

  @Test
  void everyTriangleOfAStaircaseIsLevel() {
    Random random = new Random(4);
    for (int trial = 0; trial < 8; trial++) {
      double a = trial < 2 ? 1 : random.nextDouble();
      double b = trial < 2 ? 0 : random.nextDouble() - 0.5;
      SurfaceSeries stairs =
          trial % 2 == 0
              ? surface("floor(" + a + " x + " + b + " y) + floor(y)", X, Y)
              : surface((x, y) -> Math.floor(a * x + b * y) + Math.floor(y), X, Y);
      MeshFacts fine = MeshFacts.of(stairs.adaptive(0.01));
      assertThat(fine.greatestStep(p -> p[2])).isZero();
      assertThat(fine.area()).isCloseTo(16, within(0.02));
      assertThat(MeshFacts.of(stairs.samples(3 + 4 * trial)).greatestStep(p -> p[2])).isZero();
    }
  }

  @Test
  void aRaisedDiscKeepsBothItsEdges() {
    MeshFacts facts = MeshFacts.of(surface("piecewise((1, x^2 + y^2 < 1), 0)", X, Y));
    assertThat(facts.volume()).isCloseTo(Math.PI, within(1e-4));
    assertThat(facts.area()).isCloseTo(16, within(1e-6));
  }

  @Test
  void aHemisphereReachesItsRim() {
    Range x = range("x", -3, 3);
    Range y = range("y", -3, 3);
    for (SurfaceSeries series :
        List.of(
            surface("sqrt(4 - x^2 - y^2)", x, y),
            surface((u, v) -> Math.sqrt(4 - u * u - v * v), x, y))) {
      MeshFacts facts = MeshFacts.of(series);
      assertThat(facts.area()).isCloseTo(8 * Math.PI, withinPercentage(0.2));
      assertThat(facts.rim()).isNotEmpty().allMatch(p -> p[2] < 1e-5);
      Coordinates points = facts.mesh().points();
      Coordinates normals = facts.mesh().normals().orElseThrow();
      IntStream low = IntStream.range(0, points.size()).filter(i -> points.z().get(i) < 0.2);
      assertThat(low.mapToDouble(i -> cosine(points, normals, i)).min().orElseThrow())
          .isGreaterThan(0.999);
    }
  }

  private static double cosine(Coordinates a, Coordinates b, int index) {
    double[] sums = new double[3];
    for (int k = 0; k < 3; k++) {
      sums[0] += a.along(k).get(index) * b.along(k).get(index);
      sums[1] += Math.pow(a.along(k).get(index), 2);
      sums[2] += Math.pow(b.along(k).get(index), 2);
    }
    return sums[0] / Math.sqrt(sums[1] * sums[2]);
  }

  @Test
  void steepAndKinkedSurfacesStayWholeAndHaveNoCracks() {
    for (SurfaceSeries series :
        List.of(
            surface("tanh(500(x - y))", X, Y),
            surface("sqrt(x^2 + y^2)", X, Y).adaptive(),
            surface("sin(5sqrt(x^2 + y^2))/sqrt(x^2 + y^2)", X, Y),
            surface("(1 - cos(x))/x^2 + y", X, Y),
            surface("piecewise((x^2 + y^2, x^2 + y^2 < 1), 1)", X, Y),
            surface((x, y) -> Math.tanh(500 * (x - 0.7 * y)), X, Y),
            surface((x, y) -> Math.abs(x - 0.3) * (y == 0 ? Double.NaN : Math.sin(y) / y), X, Y))) {
      MeshFacts facts = MeshFacts.of(series);
      assertThat(facts.rim()).allMatch(SurfaceMeshingTest::isOnBorder);
      assertThat(facts.layer().warnings()).isEmpty();
      assertThat(facts.layer().limits(Channel.Z)).isEmpty();
    }
  }

  @Test
  void aSurfaceRunsOutOfTheBoxAtItsPoles() {
    for (SurfaceSeries series :
        List.of(
            surface("tan(x y)", X, Y),
            surface("1/(x^2 + y^2)", X, Y),
            surface("1/(x - y)", X, Y),
            surface("1/(x - 0.7y)", X, Y).samples(40),
            surface("log((x - 0.1)^2 + y^2)", X, Y),
            surface("x + 0.001/(x - 0.3y - 0.21)", X, Y),
            surface((x, y) -> Math.pow(x - 0.7 * y - 0.1, -2), X, Y))) {
      MeshFacts facts = MeshFacts.of(series);
      Limits z = facts.layer().limits(Channel.Z).orElseThrow();
      assertThat(z.high() - z.low()).isLessThan(200);
      assertThat(facts.rim())
          .filteredOn(p -> !isOnBorder(p))
          .isNotEmpty()
          .allMatch(p -> p[2] == z.low() || p[2] == z.high());
      assertThat(facts.layer().warnings()).isEmpty();
    }
  }

  @Test
  void noTriangleSpansAPoleOfTheTangent() {
    SurfaceSeries tangent = surface("tan(x y)", X, Y);
    for (SurfaceSeries series :
        List.of(tangent.samples(9), tangent.samples(50), tangent.adaptive(0.01))) {
      assertThat(
              MeshFacts.of(series)
                  .greatestStep(p -> Math.rint((p[0] * p[1] - Math.atan(p[2])) / Math.PI)))
          .isZero();
    }
  }

  @Test
  void aPoleIsCutOffAtTheLimitsOfTheFigure() {
    MeshFacts facts =
        MeshFacts.of(
            surface("1/(x^2 + y^2)", X, Y), VIEW.withLimits(Channel.Z, new Limits(0, 400)));
    assertThat(facts.rim())
        .filteredOn(p -> !isOnBorder(p))
        .isNotEmpty()
        .allMatch(p -> Math.abs(Math.hypot(p[0], p[1]) - 0.05) < 1e-6);
  }

  @Test
  void aPeakBetweenGridPointsIsFoundAndKeptWhole() {
    Random random = new Random(9);
    for (int trial = 0; trial < 6; trial++) {
      double x = 3 * random.nextDouble() - 1.5;
      String square = "((x - " + x + ")^2 + (y - " + random.nextDouble() + ")^2)";
      SurfaceSeries series = surface("x/10 + exp(-1e" + (4 + trial) + " " + square + ")", X, Y);
      MeshFacts facts = MeshFacts.of(trial % 2 == 0 ? series : series.adaptive());
      assertThat(facts.most(p -> p[2])).isCloseTo(1 + x / 10, within(0.02));
      assertThat(facts.layer().limits(Channel.Z)).isEmpty();
    }
    MeshFacts tail =
        MeshFacts.of(surface((x, y) -> Math.exp(-1e5 * (Math.pow(x - 0.113, 2) + y * y)), X, Y));
    assertThat(tail.most(p -> p[2])).isCloseTo(1, within(0.02));
  }

  @Test
  void anIslandSmallerThanACellIsFound() {
    MeshFacts facts =
        MeshFacts.of(surface("piecewise((1, (x - 0.11)^2 + (y - 0.33)^2 < 1e-6), 0)", X, Y));
    assertThat(facts.most(p -> p[2])).isEqualTo(1);
  }

  @Test
  void whatAMeshCannotShowIsWarnedOf() {
    assertThat(surface("exp(-1e6((x - 0.11)^2 + y^2))", X, Y).samples(50).sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("finer detail");
    assertThat(surface("sin(40x) + y", X, Y).samples(20).sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("finer detail");
    assertThat(surface("(1 - cos(x y))/(x y)^2", X, Y).sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("Rounding errors");
    assertThat(surface("log(-1 - x^2)", X, Y).wireframe().sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("is not real");
  }

  @Test
  void theAdaptiveModeKeepsItsToleranceWithFewTriangles() {
    SurfaceSeries bump = surface("exp(-50(x^2 + y^2))", X, Y);
    MeshFacts facts = MeshFacts.of(bump.adaptive(0.002));
    assertThat(facts.mesh().triangleCount())
        .isLessThan(MeshFacts.of(bump).mesh().triangleCount() / 5);
    for (int t = 0; t < facts.mesh().triangleCount(); t++) {
      double[] centre = new double[3];
      for (int i = 0; i < 9; i++) {
        centre[i % 3] += facts.corner(t, i / 3)[i % 3] / 3;
      }
      assertThat(centre[2])
          .isCloseTo(
              Math.exp(-50 * (centre[0] * centre[0] + centre[1] * centre[1])), within(0.003));
    }
  }

  @Test
  void unitsDoNotMatter() {
    MeshFacts facts =
        MeshFacts.of(
            surface(
                "1e12 + 1e3 floor(1e9 x + 1e-6 y)", range("x", 1e-9, 2e-9), range("y", 0, 1e6)));
    assertThat(facts.greatestStep(p -> p[2])).isZero();
    assertThat(facts.triangles().mapToDouble(t -> facts.normal(t)[2]).sum())
        .isCloseTo(1e-3, withinPercentage(0.01));
    assertThat(facts.layer().warnings()).isEmpty();
  }

  @Test
  void logarithmicRangesAndAxesAreSampledInRatios() {
    Range x = range("x", 1, 1e4);
    for (MeshFacts facts :
        List.of(
            MeshFacts.of(surface("x + y", x.logarithmic(), Y).samples(5, 2)),
            MeshFacts.of(
                surface("x + y", x, Y).samples(5, 2), VIEW.withScale(Channel.X, Scale.LOG)))) {
      assertThat(IntStream.range(0, 5).mapToObj(facts.mesh().points().x()::get))
          .containsExactly(1.0, 10.0, 100.0, 1e3, 1e4);
    }
    MeshFacts half = MeshFacts.of(surface("x", X, Y), VIEW.withScale(Channel.Z, Scale.LOG));
    assertThat(half.most(p -> Math.abs(p[2] / p[0] - 1))).isLessThan(1e-6);
    assertThat(half.layer().warnings()).singleElement().asString().contains("logarithmic");
  }

  @Test
  void samplingStopsWhenInterrupted() {
    SurfaceSeries series = surface((x, y) -> x * y, X, Y);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> series.sample(VIEW)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
