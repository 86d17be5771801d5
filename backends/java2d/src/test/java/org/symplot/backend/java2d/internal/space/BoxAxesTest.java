package org.symplot.backend.java2d.internal.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.figure.Figure;
import org.symplot.figure.Layer;
import org.symplot.mark.LineMark;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Theme;

class BoxAxesTest {
  @ParameterizedTest
  @ValueSource(ints = {-90, -40, -3, 0, 10, 33, 75, 88, 90})
  void labelsNeverOverlapFromAnySide(int elevation) {
    double[] ends = {-0.0003, 0.0003};
    Figure figure =
        Figure.of(view -> Layer.of(LineMark.of(ends, ends, ends)))
            .xLabel("Distance along the beam (m)")
            .yLabel("y")
            .zLabel("Deflection (mm)");
    Canvas canvas = Canvas.on(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), 1, Theme.LIGHT);
    for (double azimuth = 0; azimuth < 360; azimuth += 7.5) {
      Panel3D panel = (Panel3D) figure.camera(azimuth, elevation).scene().panels().get(0);
      List<Shape> shapes =
          new BoxAxes(panel, Projection.of(panel).placed(380, 0, 0), canvas).labelShapes();
      assertThat(shapes).as("labels at azimuth %s", azimuth).hasSizeGreaterThanOrEqualTo(6);
      for (int i = 0; i < shapes.size(); i++) {
        for (int j = 0; j < i; j++) {
          Area shared = new Area(shapes.get(i));
          shared.intersect(new Area(shapes.get(j)));
          assertThat(shared.isEmpty()).as("labels %d and %d at azimuth %s", i, j, azimuth).isTrue();
        }
      }
    }
  }
}
