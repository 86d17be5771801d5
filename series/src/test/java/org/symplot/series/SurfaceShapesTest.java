package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.at;
import static org.symplot.Symplot.complexSurface;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.plane;
import static org.symplot.Symplot.planeThrough;
import static org.symplot.Symplot.polarSurface;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.revolution;
import static org.symplot.Symplot.spherical;
import static org.symplot.Symplot.surface;
import static org.symplot.series.MeshFacts.VIEW;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.mark.Colour;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Dash;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.scene.Panel3D;

class SurfaceShapesTest {
  private static final Range X = range("x", -1, 1);
  private static final Range Y = range("y", -1, 1);
  private static final Range Z = range("z", -1, 1);
  private static final Range TURN = range("t", "0", "2pi");

  private static void assertClosed(MeshFacts facts, int characteristic, double volume) {
    assertThat(facts.rim()).isEmpty();
    assertThat(facts.eulerCharacteristic()).isEqualTo(characteristic);
    assertThat(facts.triangles().mapToDouble(facts::area).min().orElseThrow()).isGreaterThan(1e-14);
    assertThat(facts.volume()).isCloseTo(volume, withinPercentage(1));
  }

  @Test
  void spheresAndToriAreClosedAndFaceOutwards() {
    assertClosed(MeshFacts.of(spherical("2")), 2, 32 * Math.PI / 3);
    assertClosed(MeshFacts.of(spherical("-1").samples(60)), 2, 4 * Math.PI / 3);
    assertClosed(
        MeshFacts.of(revolution("sin(t)", "-cos(t)", range("t", "0", "pi"))), 2, 4 * Math.PI / 3);
    assertClosed(MeshFacts.of(revolution("3 + cos(t)", "sin(t)", TURN)), 0, 6 * Math.PI * Math.PI);
    assertClosed(
        MeshFacts.of(revolution(t -> 3 + Math.cos(t), Math::sin, TURN).adaptive()),
        0,
        6 * Math.PI * Math.PI);
  }

  @Test
  void aSeamStaysClosedWhereOnlyOneOfItsSidesIsRefined() {
    String bump = "1 + 0.3exp(-900((theta - 1)^2 + sin((phi - 0.06)/2)^2 * 4))";
    assertClosed(MeshFacts.of(spherical(bump).adaptive(0.001)), 2, 4 * Math.PI / 3);
  }

  @Test
  void colouringByAnAngleLeavesNoRainbowAtTheSeam() {
    for (String angle : List.of("phi", "atan2(y, x)")) {
      MeshFacts facts = MeshFacts.of(revolution("3 + cos(t)", "sin(t)", TURN).colourBy(angle));
      assertThat(facts.greatestStep(p -> p[3])).isLessThan(0.1);
      assertThat(facts.area()).isCloseTo(12 * Math.PI * Math.PI, withinPercentage(0.1));
    }
  }

  @Test
  void areasMatchTheirFormulas() {
    SurfaceSeries cap = spherical("1", range("theta", "0", "pi/3"), range("phi", 0, 2));
    assertThat(MeshFacts.of(cap).area()).isCloseTo(1, withinPercentage(0.1));
    assertThat(MeshFacts.of(cap).most(p -> -p[2])).isCloseTo(-0.5, within(1e-12));
    assertThat(MeshFacts.of(spherical("1", range("phi", 0, 1))).area())
        .isCloseTo(2, withinPercentage(0.1));
    assertThat(MeshFacts.of(polarSurface("r", range("r", 0, 1))).area())
        .isCloseTo(Math.sqrt(2) * Math.PI, withinPercentage(0.1));
    assertThat(MeshFacts.of(revolution("t", range("t", 0, 1)).about(Channel.X)).area())
        .isCloseTo(Math.sqrt(2) * Math.PI, withinPercentage(0.1));
    assertThat(MeshFacts.of(surface("u", "v", "u + v")).area())
        .isCloseTo(400 * Math.sqrt(3), within(1e-8));
  }

  @Test
  void aCurveTurnsAnticlockwiseAboutAnOffsetAxis() {
    RevolutionSeries series =
        revolution("3", "t", range("t", 0, 1))
            .through(at("a", "0", "0"))
            .angle(range("w", "0", "b"))
            .colourBy("w")
            .withCurve();
    assertThat(series.parameters()).containsExactlyInAnyOrder("a", "b");
    MeshFacts facts = MeshFacts.of(series, VIEW.withParameters(Map.of("a", 1.0, "b", 2.0)));
    assertThat(
            facts.most(p -> Math.hypot(p[0] - 1 - 2 * Math.cos(p[3]), p[1] - 2 * Math.sin(p[3]))))
        .isLessThan(1e-12);
    assertThat(facts.area()).isCloseTo(4, withinPercentage(0.1));
    Mark curve = facts.layer().marks().get(1);
    assertThat(curve.role()).isEqualTo(Role.GUIDE);
    assertThat(curve.points().x().min()).isEqualTo(3);
  }

  @Test
  void aParametricPoleSpoilsNoAxis() {
    Layer layer = surface("tan(u)", "v", "v/u", range("u", -2, 2), range("v", 1, 2)).sample(VIEW);
    assertThat(layer.limits(Channel.X).orElseThrow().high()).isLessThan(50);
    assertThat(layer.limits(Channel.Y)).isEmpty();
    assertThat(layer.limits(Channel.Z).orElseThrow().low()).isGreaterThan(-50);
  }

  @Test
  void shapesHaveEqualUnitsUnlessTheyAreThin() {
    Panel3D torus =
        (Panel3D) figure(revolution("3 + cos(t)", "sin(t)", TURN)).scene().panels().get(0);
    assertThat(torus.boxLength(2) / torus.boxLength(0)).isCloseTo(0.25, within(0.04));
    Panel3D needle = (Panel3D) figure(revolution("1", "1000t", TURN)).scene().panels().get(0);
    assertThat(needle.boxLength(2) / needle.boxLength(0)).isLessThan(2);
  }

  @Test
  void aPlaneIsClippedExactlyToItsBox() {
    Position origin = at(0, 0, 0);
    for (PlaneSeries hexagon :
        List.of(
            plane("x + y = -z", X, Y, Z),
            plane(origin, at(2, 2, 2), X, Y, Z),
            planeThrough(origin, at(1, -1, 0), at(0, 1, -1), X, Y, Z).samples(2))) {
      assertThat(MeshFacts.of(hexagon).area()).isCloseTo(3 * Math.sqrt(3), within(1e-12));
    }
    assertThat(MeshFacts.of(plane("x = y", X, Y, Z)).area())
        .isCloseTo(4 * Math.sqrt(2), within(1e-12));
    MeshFacts face =
        MeshFacts.of(
            plane(at("0", "a", "0"), at("0", "1", "0"), X, Y, Z),
            VIEW.withParameters(Map.of("a", 1.0)));
    assertThat(face.area()).isCloseTo(4, within(1e-12));
    assertThat(face.most(p -> Math.abs(p[1] - 1))).isZero();
  }

  @Test
  void whatIsNoPlaneIsRefusedAndAMissIsWarnedOf() {
    Position origin = at(0, 0, 0);
    for (String equation : List.of("x y = z", "x + y < z")) {
      assertThatThrownBy(() -> plane(equation, X, Y, Z).sample(VIEW))
          .hasMessageContaining("linear");
    }
    assertThatThrownBy(() -> planeThrough(origin, at(1, 1, 1), at(2, 2, 2)).sample(VIEW))
        .hasMessageContaining("not in line");
    assertThatThrownBy(() -> plane(origin, at(1, 2))).hasMessageContaining("2 components");
    assertThat(figure(plane("z = 5", X, Y, Z)).scene().warnings())
        .singleElement()
        .asString()
        .contains("does not pass");
  }

  @Test
  void aSliceIsAGridOfTheSurfacesPoints() {
    double[][] points = plane("z = 0.9x + 0.5", X, Y, Z).points(VIEW, 3, 2);
    assertThat(points[2])
        .containsExactly(
            new double[] {-0.4, 0.5, Double.NaN, -0.4, 0.5, Double.NaN}, within(1e-15));
  }

  @Test
  void aWireframeBreaksWhereItsSurfaceDoes() {
    Mark wires =
        surface("sign(x - 0.1)", X, Y)
            .wireframe(0, 3)
            .wireframeColour(new Colour(0xff0000))
            .dash(Dash.DASHED)
            .sample(VIEW)
            .marks()
            .get(1);
    Coordinates points = wires.points();
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      if (!points.isGap(i - 1) && !points.isGap(i)) {
        assertThat(points.z().get(i)).isEqualTo(points.z().get(i - 1));
        length += points.x().get(i) - points.x().get(i - 1);
      }
    }
    assertThat(length).isCloseTo(6, within(1e-6));
    assertThat(IntStream.range(0, points.size()).filter(points::isGap)).hasSize(5);
    assertThat(wires.role()).isEqualTo(Role.GUIDE);
    assertThat(wires.style().colour()).contains(new Colour(0xff0000));
    assertThat(wires.style().dash()).isEqualTo(Dash.DASHED);
  }

  @Test
  void aWireframeAloneIsData() {
    List<Mark> marks =
        surface("x + y", X, Y)
            .wireframeOnly()
            .wireframe(4, 3)
            .wireframePoints(5)
            .sample(VIEW)
            .marks();
    assertThat(marks).singleElement().extracting(Mark::role).isEqualTo(Role.DATA);
    assertThat(marks.get(0).points().size()).isEqualTo(7 * 5 + 6);
    assertThat(marks.get(0).points().z().max()).isEqualTo(2);
  }

  @Test
  void aLandscapeIsTheModulusColouredByThePhaseWithoutARainbow() {
    for (ComplexSurfaceSeries series :
        List.of(
            complexSurface("1/(z - 0.1)^2", X, Y),
            complexSurface(z -> z.subtract(0.1).pow(-2), X, Y))) {
      MeshFacts facts = MeshFacts.of(series);
      assertThat(facts.most(p -> Math.abs(p[2] * (Math.pow(p[0] - 0.1, 2) + p[1] * p[1]) - 1)))
          .isLessThan(1e-3);
      assertThat(facts.most(p -> -Math.cos(p[3] + 2 * Math.atan2(p[1], p[0] - 0.1))))
          .isCloseTo(-1, within(1e-4));
      assertThat(facts.greatestStep(p -> p[3])).isLessThan(0.5);
      assertThat(facts.layer().limits(Channel.Z).orElseThrow().high()).isLessThan(100);
    }
  }

  @Test
  void thePartsOfAComplexFunctionAreSurfaces() {
    ComplexSurfaceSeries square = complexSurface("z^2", X, Y).samples(8);
    assertThat(
            MeshFacts.of(square.realPart()).most(p -> Math.abs(p[2] - p[0] * p[0] + p[1] * p[1])))
        .isLessThan(1e-14);
    assertThat(MeshFacts.of(square.imaginaryPart()).most(p -> Math.abs(p[2] - 2 * p[0] * p[1])))
        .isLessThan(1e-14);
    assertThat(MeshFacts.of(square.modulus()).most(p -> Math.abs(p[2] - p[0] * p[0] - p[1] * p[1])))
        .isLessThan(1e-14);
    double helicoid = MeshFacts.of(surface("atan2(y, x)", X, Y)).area();
    assertThat(MeshFacts.of(complexSurface("z", X, Y).argument()).area())
        .isCloseTo(helicoid, withinPercentage(0.1));
    assertThat(MeshFacts.of(complexSurface("log(z)", X, Y).imaginaryPart()).area())
        .isCloseTo(helicoid, withinPercentage(0.1));
  }

  @Test
  void badOptionsAreRefused() {
    SurfaceSeries series = surface("x y");
    assertThatThrownBy(() -> series.adaptive(0)).hasMessageContaining("tolerance");
    assertThatThrownBy(() -> series.wireframe(-1, 3)).hasMessageContaining("lines");
    assertThatThrownBy(() -> series.wireframePoints(1)).hasMessageContaining("points");
    assertThatThrownBy(() -> surface("x y", X, Y, Z)).hasMessageContaining("2 ranges");
    assertThatThrownBy(() -> revolution("t").about(Channel.COLOUR))
        .hasMessageContaining("X, Y or Z");
  }
}
