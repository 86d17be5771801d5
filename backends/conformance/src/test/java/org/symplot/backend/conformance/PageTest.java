package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.backend.conformance.Picture.BLUE;
import static org.symplot.backend.conformance.Picture.RED;
import static org.symplot.backend.conformance.Picture.in;
import static org.symplot.backend.conformance.Picture.of;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;

/** Pictures of several panels, and of polar axes. */
class PageTest {
  @TempDir Path folder;

  /** A block that fills its plot area. */
  private static Layer block(int rgb, double height) {
    return Layer.of(BandMark.between(of(0, 1), of(0, 0), of(height, height)).withStyle(in(rgb)))
        .withLimits(Channel.Y, new Limits(0, height));
  }

  private static Series stacked(Layer upper, Layer lower) {
    return new Series() {
      @Override
      public Layer sample(View view) {
        return upper;
      }

      @Override
      public List<List<Series>> panels() {
        return List.of(List.of(view -> upper), List.of(view -> lower));
      }
    };
  }

  @Test
  void partsLineUpAndShareTheHeightAsAskedWhateverTheirLabels() {
    Picture picture =
        Picture.of(
            Figure.of(stacked(block(RED, 1), block(BLUE, 1e-9).withLabel(Channel.Y, "Long name")))
                .xLabel("t")
                .heights(2, 1)
                .size(600, 500),
            folder);
    Rectangle2D upper = picture.boundsOf(Picture::isRed);
    Rectangle2D lower = picture.boundsOf(Picture::isBlue);
    assertThat(List.of(upper.getX(), upper.getMaxX()))
        .containsExactly(lower.getX(), lower.getMaxX());
    assertThat(upper.getHeight()).isCloseTo(2 * lower.getHeight(), within(3.0));
    assertThat(lower.getY() - upper.getMaxY()).isBetween(5.0, 30.0);
  }

  @Test
  void aNestedGridLinesUpWithThePanelBelow() {
    Picture picture =
        Picture.of(
            Figure.column(
                    Figure.of(stacked(block(RED, 1), block(RED, 1))),
                    Figure.of(view -> block(BLUE, 1e-9)))
                .size(600, 800),
            folder);
    assertThat(picture.boundsOf(Picture::isRed).getX())
        .isEqualTo(picture.boundsOf(Picture::isBlue).getX());
  }

  @Test
  void onePictureHoldsPanelsOfBothKindsInEitherOrder() {
    Figure plane = Figure.of(view -> block(RED, 1)).title("Plane");
    Figure space =
        Picture.figure(
                List.of(MeshMark.grid(of(0, 1), of(0, 1), of(0, 0, 1, 1)).withStyle(in(BLUE))))
            .title("Space");
    Picture row = Picture.of(Figure.row(plane, space).size(900, 400), folder);
    assertThat(row.boundsOf(Picture::isRed).getMaxX()).isLessThan(450);
    assertThat(row.boundsOf(Picture::isBlue).getX()).isGreaterThan(450);
    Picture column = Picture.of(Figure.column(space, plane).size(600, 700), folder);
    assertThat(column.boundsOf(Picture::isBlue).getMaxY())
        .isLessThan(column.boundsOf(Picture::isRed).getY());
  }

  @Test
  void polarAxesCutMarksOffAtARoundRim() {
    Figure figure =
        Picture.figure(
            List.of(
                BandMark.polygon(of(-9, 9, 9, -9), of(-9, -9, 9, 9)).withStyle(in(RED)),
                LineMark.of(of(0.8, 1), of(1, 0.8)).withStyle(in(BLUE)),
                PointsMark.of(of(-0.9), of(0.9)).withStyle(in(BLUE))));
    Picture picture =
        Picture.of(figure.polarAxes(true).xLimits(-1, 1).axes(false).size(700, 400), folder);
    Rectangle2D disc = picture.boundsOf(Picture::isRed);
    assertThat(disc.getWidth()).isCloseTo(disc.getHeight(), within(1.0));
    assertThat(picture.where(Picture::isRed).size() / Math.pow(disc.getWidth() + 1, 2))
        .isCloseTo(Math.PI / 4, within(0.01));
    assertThat(picture.where(Picture::isBlue)).isEmpty();
  }
}
