package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.symplot.figure.Figure;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.TextMark;

/**
 * A way to show marks over the square 0..10 by 0..10: in the plane, or level in space and seen from
 * above. A new picture back end joins the suite by adding its stage.
 */
enum Stage {
  PLANE,
  SPACE;

  private static final int LOW_CORNER = 0x00ff00;
  private static final int HIGH_CORNER = 0xff00ff;

  /** A picture with the pixels of (0, 0) and (10, 10), found from markers drawn there. */
  record Shot(Picture picture, Point2D low, Point2D high) {
    Point2D pixel(double x, double y) {
      return new Point2D.Double(
          low.getX() + x / 10 * (high.getX() - low.getX()),
          low.getY() + y / 10 * (high.getY() - low.getY()));
    }

    int at(double x, double y) {
      return picture.rgb(pixel(x, y));
    }
  }

  Shot shoot(Path folder, Mark... marks) {
    List<Mark> all = new ArrayList<>(List.of(marks));
    all.add(points(new double[] {0}, new double[] {0}).withStyle(Picture.in(LOW_CORNER)));
    all.add(points(new double[] {10}, new double[] {10}).withStyle(Picture.in(HIGH_CORNER)));
    Figure figure =
        Picture.figure(all).xLimits(0, 10).yLimits(0, 10).size(500, 400).colourBar(false);
    Picture picture = Picture.of(facing(figure), folder);
    Shot shot =
        new Shot(
            picture,
            picture.centreOf(rgb -> rgb == LOW_CORNER),
            picture.centreOf(rgb -> rgb == HIGH_CORNER));
    assertThat(shot.high().getX() - shot.low().getX()).as("x runs right").isGreaterThan(300);
    assertThat(shot.low().getY() - shot.high().getY()).as("y runs up").isGreaterThan(300);
    return shot;
  }

  Figure facing(Figure figure) {
    return this == SPACE ? figure.camera(-90, 90) : figure;
  }

  Mark line(double[] x, double[] y) {
    return this == PLANE ? LineMark.of(x, y) : LineMark.of(x, y, new double[x.length]);
  }

  Mark points(double[] x, double[] y) {
    return this == PLANE ? PointsMark.of(x, y) : PointsMark.of(x, y, new double[x.length]);
  }

  Mark polygon(double[] x, double[] y) {
    return this == PLANE ? BandMark.polygon(x, y) : BandMark.polygon(x, y, new double[x.length]);
  }

  MeshMark mesh(double[] x, double[] y, int... triangles) {
    return this == PLANE
        ? MeshMark.of(x, y, triangles)
        : MeshMark.of(x, y, new double[x.length], triangles);
  }

  Mark image(ImageMark image) {
    return this == PLANE ? image : image.atHeight(0);
  }

  TextMark text(double x, double y, String text) {
    return this == PLANE ? TextMark.of(x, y, Label.of(text)) : TextMark.of(x, y, 0, Label.of(text));
  }
}
