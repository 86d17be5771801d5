package org.symplot.series;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.range;
import static org.symplot.series.VolumeFacts.inCube;
import static org.symplot.series.VolumeFacts.side;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.symbolic.Expr;

class ImplicitSurfaceShapeTest {
  private static double number(String formula) {
    return Expr.parse(formula).evaluate().re();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2 + y^2 + z^2 = 1;                                  2;    0;  4pi;            2
      x^2 + y^2 + z^2 = 1;                                  2;    65; 4pi;            2
      1 = x^2 + y^2 + z^2;                                  1;    33; 4pi;            2
      (sqrt(x^2 + y^2) - 2)^2 + z^2 = 0.25;                 3;    97; 4pi^2;          0
      x^2 + y^2 + z^2 = 1;                                  1000; 0;  4pi;            2
      (x - 3.3)^2 + (y - 1)^2 + (z + 0.7)^2 = 1e-10;        10;   0;  4e-10 pi;       2
      exp(-1e6 ((x - 0.31)^2 + y^2 + z^2)) = exp(-1);       1;    0;  4e-6 pi;        2
      1/((x - 0.31)^2 + (y - 0.1)^2 + z^2) = 1e6;           1;    0;  4e-6 pi;        2
      (abs(x) - 9)^2 + y^2 + z^2 = 0.01;                    10;   0;  0.08pi;         4
      (x^2+y^2+z^2-1) ((x-1.3)^2 + (y-0.31)^2 + z^2 - 1e-5); 2;   0;  4pi;            4
      (x^2 + y^2 + z^2 - 1)^2 = 0;                          2;    0;  4pi;            2
      abs(x^2 + y^2 + z^2 - 1);                             2;    0;  4pi;            2
      (x^2 + y^2 + z^2 - 1)^2 (x^2 + y^2 + z^2 - 2);        2;    0;  12pi;           4
      max(abs(x), abs(y), abs(z)) = 1;                      2;    17; 24;             2
      max(abs(x), abs(y), abs(z)) = 1;                      2.1;  12; 24;             2
      1 - max(abs(x), abs(y), abs(z));                      1;    9;  24;             2
      abs(x) + abs(y) + abs(z) = 1;                         2;    33; 4sqrt(3);       2
      x^2 + y^2 + z^2 < 1 and z > 0;                        2;    0;  3pi;            2
      not (x^2 + y^2 + z^2 >= 1 or z <= 0);                 2;    0;  3pi;            2
      x^2+y^2 < 1 and y^2+z^2 < 1 and x^2+z^2 < 1;          1.3;  40; 48 - 24sqrt(2); 2
      (x-0.5)^2 + y^2 + z^2 < 1 or (x+0.5)^2 + y^2 + z^2 < 1; 2;  50; 6pi;            2
      z < sqrt(1 - x^2 - y^2) and z > 0;                    1.2;  80; 3pi;            2
      floor(x^2 + y^2 + z^2) <= 0;                          2;    0;  4pi;            2
      """)
  void closedSurfacesHaveTheirAreaAndTopology(
      String relation, double reach, int samples, String area, int euler) {
    ImplicitSurfaceSeries series = inCube(relation, reach);
    VolumeFacts facts = VolumeFacts.of(samples == 0 ? series : series.samples(samples));
    assertThat(facts.warnings()).isEmpty();
    assertThat(facts.area()).isCloseTo(number(area), withinPercentage(0.5));
    assertThat(facts.isClosedAndOriented()).isTrue();
    assertThat(facts.euler()).isEqualTo(euler);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1/(z - 0.013) = 2;                  1;   20; 4
      1/(z - 0.013) = 500;                1;   20; 4
      1/z = 2;                            1;   33; 4
      1/z = 1000;                         1;   33; 4
      1/z^2 = 1e4;                        1;   20; 8
      1/(x^2 + y^2 + z^2 - 1) = 100;      2;   40; 4.04pi
      tan(z) = 1;                         4;   20; 192
      tan(z) = 100;                       2;   20; 32
      floor(x) = z;                       1.7; 20; 9.18
      sign(x)/2 = z;                      1;   21; 4
      z = sqrt(1 - x^2 - y^2);            2;   65; 2pi
      z = sqrt(1 - x^2 - y^2);            2;   0;  2pi
      sqrt(x - 0.123) = 0.01;             1;   20; 4
      log(x - 0.123) = -12;               1;   20; 4
      sqrt(z) (x - 0.1);                  1;   20; 6
      sin(z);                             pi;  20; 12pi^2
      1/z > 2;                            1;   33; 8
      x = 0 or y = 0;                     1;   9;  8
      x^2 + y^2 + z^2 = 1 and z > 0.5;    2;   0;  pi
      z = 0 and x^2 + y^2 < 0.01;         10;  0;  0.01pi
      z = 0 and abs(x) < 0.3 and y > 0.1; 1;   9;  0.54
      (x - 0.1)^2 + (y - 0.2)^2 = 1e-4;   10;  0;  0.4pi
      atan2(y, x) = z and x^2 + y^2 < 9;  3.5; 41; pi (3sqrt(10) + asinh(3))
      atan2(y, x) = z and x^2 + y^2 < 9;  3.5; 40; pi (3sqrt(10) + asinh(3))
      """)
  void openSurfacesHaveNoFalseSheetAndLackNoTrueOne(
      String relation, String reach, int samples, String area) {
    ImplicitSurfaceSeries series = inCube(relation, number(reach));
    VolumeFacts facts = VolumeFacts.of(samples == 0 ? series : series.samples(samples));
    assertThat(facts.warnings()).isEmpty();
    assertThat(facts.area()).isCloseTo(number(area), withinPercentage(0.5));
    assertThat(facts.isOriented()).isTrue();
  }

  @Test
  void polesOnThreePlanesLeaveTheSurfaceThatTwoExplicitSheetsMake() {
    // y = ±xz/r with r = hypot(x, z), whose area element is sqrt(1 + (x^6 + z^6)/r^6).
    int steps = 400;
    double area = 0;
    for (int k = 0; k < steps * steps; k++) {
      double x = k % steps + 0.5;
      double z = Math.floorDiv(k, steps) + 0.5;
      area += Math.sqrt(1 + (Math.pow(x, 6) + Math.pow(z, 6)) / Math.pow(x * x + z * z, 3));
    }
    ImplicitSurfaceSeries series = inCube("1/x^2 - 1/y^2 + 1/z^2", 1);
    area *= 8.0 / (steps * steps);
    assertThat(VolumeFacts.of(series.samples(49)).area()).isCloseTo(area, withinPercentage(0.5));
    // Where two planes of poles cross inside a cell, the surface stops short of their line.
    assertThat(VolumeFacts.of(series.samples(48)).area()).isCloseTo(area, withinPercentage(3));
  }

  @Test
  void theRimOfADomainLiesOnItsEdge() {
    VolumeFacts facts = VolumeFacts.of(inCube("z = sqrt(1 - x^2 - y^2)", 2).samples(30));
    assertThat(facts.euler()).isEqualTo(1);
    assertThat(facts.greatest((x, y, z) -> Math.hypot(x, y) - 1, facts.openEdges()))
        .isLessThan(1e-6);
    assertThat(facts.greatest((x, y, z) -> z, facts.openEdges())).isLessThan(1e-4);
  }

  @Test
  void aRemovableSingularityLeavesNoSlit() {
    VolumeFacts facts = VolumeFacts.of(inCube("z = sin(x)/x", 4).samples(21));
    assertThat(
            facts.greatest((x, y, z) -> 4 - Math.max(Math.abs(x), Math.abs(y)), facts.openEdges()))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"exp(40z) = exp(4)", "cbrt(z - 0.1)", "atan(1e4 (z - 0.1))", "z^9 = 1e-9"})
  void verticesLieOnTheSurfaceWhereInterpolationIsPoor(String relation) {
    assertThat(VolumeFacts.of(inCube(relation, 1).samples(8)).greatest((x, y, z) -> z - 0.1))
        .isLessThan(1e-4);
  }

  @Test
  void frontsAndNormalsFaceGreaterValuesAndOutOfSolids() {
    Map<String, Integer> sides =
        Map.of(
            "x^2+y^2+z^2 = 1",
            1,
            "1 = x^2+y^2+z^2",
            -1,
            "1 > x^2+y^2+z^2",
            1,
            "x^2+y^2+z^2 > 1",
            -1);
    sides.forEach(
        (relation, sign) -> {
          VolumeFacts facts = VolumeFacts.of(inCube(relation, 2).samples(50));
          assertThat(facts.volume()).isCloseTo(sign * 4 * PI / 3, withinPercentage(1));
          Coordinates normals = facts.mesh().normals().orElseThrow();
          for (int k = 0; k < 3 * normals.size(); k++) {
            assertThat(normals.along(k % 3).get(k / 3))
                .isCloseTo(sign * facts.mesh().points().along(k % 3).get(k / 3), within(3e-3));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyPatternOfSignsGivesAClosedOrientedMesh(boolean withTiesAndZeros) {
    int n = 36;
    Random random = new Random(7);
    double[] values =
        IntStream.range(0, n * n * n)
            .mapToDouble(k -> withTiesAndZeros ? random.nextInt(4) - 2 : random.nextGaussian())
            .toArray();
    DoubleTernaryOperator trilinear =
        (x, y, z) -> {
          double sum = 0;
          for (int corner = 0; corner < 8; corner++) {
            int i = (int) x + corner % 2;
            int j = (int) y + corner / 2 % 2;
            int k = (int) z + corner / 4;
            boolean inside = Math.min(i, Math.min(j, k)) > 0 && Math.max(i, Math.max(j, k)) < n - 1;
            sum +=
                (1 - Math.abs(x - i))
                    * (1 - Math.abs(y - j))
                    * (1 - Math.abs(z - k))
                    * (inside ? values[i + n * (j + n * k)] : 1);
          }
          return sum;
        };
    VolumeFacts facts =
        VolumeFacts.of(
            implicitSurface(
                    trilinear, range("x", 0, n - 1), range("y", 0, n - 1), range("z", 0, n - 1))
                .samples(n));
    assertThat(facts.mesh().triangleCount()).isGreaterThan(100_000);
    assertThat(facts.isClosedAndOriented()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, -0.01})
  void anAmbiguousFaceKeepsTheBranchesOfAHyperbolaApart(double product) {
    MeshMark mesh = VolumeFacts.of(inCube("x y", 1).levels(product).samples(4)).mesh();
    assertThat(mesh.triangleCount()).isPositive();
    for (int k = 0; k < 3 * mesh.triangleCount(); k++) {
      assertThat(
              mesh.points().x().get(mesh.vertex(k / 3, k % 3))
                  * mesh.points().x().get(mesh.vertex(k / 3, 0)))
          .isPositive();
    }
  }

  @Test
  void lambdasAreCutAtPolesAndDomainEdgesAndZoomedInOn() {
    assertThat(VolumeFacts.of(inCube((x, y, z) -> 1 / (z - 0.013) - 2, 1).samples(20)).area())
        .isCloseTo(4, withinPercentage(0.01));
    assertThat(
            VolumeFacts.of(inCube((x, y, z) -> z - Math.sqrt(1 - x * x - y * y), 2).samples(50))
                .area())
        .isCloseTo(2 * PI, withinPercentage(0.5));
    VolumeFacts speck =
        VolumeFacts.of(inCube((x, y, z) -> (x - 3.3) * (x - 3.3) + y * y + z * z - 1e-6, 10));
    assertThat(speck.area()).isCloseTo(4e-6 * PI, withinPercentage(0.5));
    assertThat(speck.isClosedAndOriented()).isTrue();
  }

  @Test
  void unitsDoNotMatter() {
    VolumeFacts plain = VolumeFacts.of(inCube("x^2 + y^2 + z^2 = 1.01", 2));
    VolumeFacts scaled =
        VolumeFacts.of(
            implicitSurface(
                "1e-30 ((1e9 x)^2 + ((y - 1e12)/1000)^2 + (z/1e20)^2) = 1.01e-30",
                side("x", 2e-9),
                range("y", 1e12 - 2000, 1e12 + 2000),
                side("z", 2e20)));
    assertThat(scaled.warnings()).isEmpty();
    assertThat(scaled.mesh().triangleCount()).isEqualTo(plain.mesh().triangleCount());
    assertThat(
            scaled.greatest(
                (x, y, z) ->
                    Math.hypot(Math.hypot(1e9 * x, (y - 1e12) / 1000), z / 1e20) - Math.sqrt(1.01)))
        .isLessThan(1e-5);
  }
}
