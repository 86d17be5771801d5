package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.scene.Scene;

class SurfaceSeriesTest {
  private static final Range X = range("x", -2, 2);
  private static final Range Y = range("y", -1, 3);

  private static MeshMark mesh(Scene scene) {
    return (MeshMark) scene.panels().get(0).marks().get(0);
  }

  @Test
  void eachVertexHasTheHeightOfItsOwnPoint() {
    for (SurfaceSeries series :
        List.of(surface("x + 10y", X, Y), surface((x, y) -> x + 10 * y, X, Y))) {
      MeshMark mesh = mesh(figure(series.samples(5, 3)).scene());
      Coordinates points = mesh.points();
      assertThat(mesh.triangleCount()).isEqualTo(2 * 4 * 2);
      for (int i = 0; i < points.size(); i++) {
        assertThat(points.z().get(i)).isEqualTo(points.x().get(i) + 10 * points.y().get(i));
      }
    }
  }

  @Test
  void theGridIsFinerForAFinerSurface() {
    Scene calm = figure(surface("sin(x y)", X, Y)).scene();
    Scene busy = figure(surface("sin(30x) cos(30y)", X, Y)).scene();
    assertThat(mesh(busy).triangleCount()).isGreaterThan(3 * mesh(calm).triangleCount());
    assertThat(calm.warnings()).isEmpty();
    assertThat(busy.warnings()).isEmpty();
  }

  @Test
  void whatIsNotRealIsLeftOutAndExplained() {
    Scene scene = figure(surface("sqrt(1 - x^2 - y^2)", X, Y)).scene();
    MeshMark mesh = mesh(scene);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      int corner = mesh.vertex(triangle, 0);
      assertThat(Math.hypot(mesh.points().x().get(corner), mesh.points().y().get(corner)))
          .isLessThan(1 + 1e-12);
    }
    assertThat(scene.warnings()).singleElement().asString().contains("is not real");
  }

  @Test
  void aPoleNeedsNoWarningAndDoesNotFlattenTheRest() {
    Scene scene = figure(surface("1/(x y - 1.0003)", X, Y)).scene();
    assertThat(scene.warnings()).isEmpty();
    assertThat(scene.panels().get(0).axes().get(2).limits().high()).isLessThan(50);
  }

  @Test
  void anAbsurdGridOrARepeatedVariableIsRefused() {
    assertThatThrownBy(() -> surface("x y", X, Y).samples(100_000)).hasMessageContaining("limit");
    assertThatThrownBy(() -> surface("x", X, X)).hasMessageContaining("twice");
  }
}
