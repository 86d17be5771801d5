package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.backend.conformance.Picture.BLUE;
import static org.symplot.backend.conformance.Picture.RED;
import static org.symplot.backend.conformance.Picture.in;
import static org.symplot.backend.conformance.Picture.of;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.symplot.backend.conformance.Stage.Shot;
import org.symplot.mark.Dash;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.TextMark;

/** Every mark on every picture back end, checked by the colour at data positions. */
@ParameterizedClass
@EnumSource(Stage.class)
class PictureConformanceTest {
  private static final double GAP = Double.NaN;

  private final Stage stage;
  @TempDir Path folder;

  PictureConformanceTest(Stage stage) {
    this.stage = stage;
  }

  @Test
  void aLineBreaksAtGapsAndKeepsAnIsolatedPoint() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .line(of(1, 3, 4, 5, 6, 7, 9), of(1, 3, GAP, 5, Double.POSITIVE_INFINITY, 7, 9))
                .withStyle(in(RED).withWidth(4)));
    assertThat(List.of(shot.at(2, 2), shot.at(5, 5), shot.at(8, 8))).containsOnly(RED);
    assertThat(List.of(shot.at(4, 4), shot.at(6, 6), shot.at(2, 3))).allMatch(Picture::isBlank);
  }

  @Test
  void aShortStretchAtAnEarlierOnesStartLeavesThatWhole() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .line(of(1, 9, GAP, 1, 1.001), of(5, 5, GAP, 5, 5))
                .withStyle(in(RED).withWidth(4)));
    assertThat(shot.at(8, 5)).isEqualTo(RED);
  }

  @Test
  void aLineMayRunBackwards() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .line(of(9, -5, -5, 20, 20, 1), of(1, 1, 5, 5, 9, 9))
                .withStyle(in(RED).withWidth(4)));
    assertThat(List.of(shot.at(5, 1), shot.at(5, 5), shot.at(5, 9))).containsOnly(RED);
    assertThat(List.of(shot.at(0, 3), shot.at(9.9, 7))).noneMatch(Picture::isRed);
  }

  @Test
  void hugeCoordinatesAreCutAtTheLimitsInTheRightDirection() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .line(of(2, 2e300, GAP, 0, 2), of(2, 1e300, GAP, -1e308, 1e308))
                .withStyle(in(RED).withWidth(4)));
    assertThat(List.of(shot.at(8, 5), shot.at(1, 0.5), shot.at(1, 9.5))).containsOnly(RED);
    assertThat(shot.picture().where(Picture::isRed))
        .allMatch(
            pixel ->
                pixel.getX() < shot.high().getX() + 3 && pixel.getY() > shot.high().getY() - 3);
  }

  @Test
  void aSpikeOfOneSampleInAMillionIsDrawn() {
    double[] x = new double[1_000_001];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> i / 1e5);
    Arrays.fill(y, 1);
    y[345_678] = 9;
    Shot shot = stage.shoot(folder, stage.line(x, y).withStyle(in(RED).withWidth(4)));
    assertThat(List.of(shot.at(3.45678, 8.9), shot.at(9, 1))).containsOnly(RED);
    assertThat(shot.at(3.7, 2)).matches(Picture::isBlank);
  }

  @Test
  void aDashedLineLetsTheOneBeneathShow() {
    Mark line = stage.line(of(1, 9), of(5, 5));
    Picture picture =
        stage
            .shoot(
                folder,
                line.withStyle(in(BLUE).withWidth(4)),
                line.withStyle(in(RED).withWidth(4).withDash(Dash.DASHED)))
            .picture();
    double red = picture.where(Picture::isRed).size();
    assertThat(red / (red + picture.where(Picture::isBlue).size())).isBetween(0.45, 0.7);
  }

  @ParameterizedTest
  @EnumSource(Marker.class)
  void aMarkerIsCentredOnItsPointAndHollowIfAsked(Marker marker) {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .points(of(3, 11, 5), of(7, 5, GAP))
                .withStyle(in(RED).withMarker(marker).withMarkerSize(20).withWidth(4)));
    assertThat(shot.picture().centreOf(Picture::isRed).distance(shot.pixel(3, 7))).isLessThan(1);
    assertThat(shot.at(3, 7) == RED).isEqualTo(!marker.name().startsWith("HOLLOW"));
  }

  @Test
  void aCrowdOfMarkersKeepsItsPlace() {
    Random random = new Random(1);
    Shot shot =
        stage.shoot(
            folder,
            stage
                .points(
                    random.doubles(20_000, 2, 4).toArray(), random.doubles(20_000, 6, 8).toArray())
                .withStyle(in(RED)));
    assertThat(shot.picture().centreOf(Picture::isRed).distance(shot.pixel(3, 7))).isLessThan(1);
  }

  @Test
  void aPolygonKeepsItsHoleAndStopsAtTheLimits() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .polygon(of(1, 1e200, 1e200, 1, GAP, 4, 6, 6, 4), of(1, 1, 9, 9, GAP, 4, 4, 6, 6))
                .withStyle(in(RED)));
    assertThat(List.of(shot.at(2, 5), shot.at(9.9, 5))).containsOnly(RED);
    assertThat(List.of(shot.at(5, 5), shot.at(0.5, 5), shot.at(10.1, 5)))
        .allMatch(Picture::isBlank);
  }

  @Test
  void opacityMixesWithWhatIsBeneathOnce() {
    Shot shot =
        stage.shoot(
            folder,
            stage.polygon(of(1, 9, 9, 1), of(1, 1, 9, 9)).withStyle(in(BLUE)),
            stage.line(of(2, 5, 5), of(5, 5, 8)).withStyle(in(RED).withWidth(8).withOpacity(0.5)));
    for (int rgb : List.of(shot.at(3, 5), shot.at(5, 5))) {
      assertThat(rgb >> 16).isCloseTo(128, within(2));
      assertThat(rgb & 255).isCloseTo(128, within(2));
    }
  }

  @Test
  void aMeshHasNoSeamAndLeavesOutTrianglesAtGaps() {
    Shot shot =
        stage.shoot(
            folder,
            stage.polygon(of(1, 9, 9, 1), of(1, 1, 9, 9)).withStyle(in(BLUE)),
            stage
                .mesh(of(2, 6, 6, 2, 8), of(2, 2, 6, 6, GAP), 0, 1, 2, 0, 2, 3, 1, 4, 2)
                .withStyle(in(RED)));
    assertThat(shot.at(5, 3)).matches(Picture::isRed);
    assertThat(DoubleStream.iterate(2.2, t -> t < 5.8, t -> t + 0.01).mapToObj(t -> shot.at(t, t)))
        .containsOnly(shot.at(5, 3));
    assertThat(shot.at(6.5, 4)).isEqualTo(BLUE);
  }

  @Test
  void aMeshLooksUpItsColourAtEveryPixel() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .mesh(of(1, 9, 9, 1), of(1, 1, 9, 9), 0, 1, 2, 0, 2, 3)
                .colouredBy(of(0, 1, 1, 0)));
    // The middle of viridis is the teal 0x21918c; the mean of its ends would be brown.
    assertThat(shot.at(5, 3) >> 16).isCloseTo(0x21, within(20));
    assertThat(shot.at(5, 3) & 255).isCloseTo(0x8c, within(20));
    assertThat(shot.at(8.9, 3) >> 16).isGreaterThan(200);
  }

  @Test
  void anImageStartsAtTheLowCornerAndLeavesGapsEmpty() {
    Shot shot =
        stage.shoot(
            folder,
            stage.image(
                ImageMark.of(new Limits(2, 8), new Limits(1, 19), 2, of(0, 1, GAP, 2, 0, 0))));
    assertThat(List.of(shot.at(3, 2), shot.at(7, 6.8), shot.at(7, 7.2)))
        .containsExactly(0x440154, 0x21918c, 0xfde725);
    assertThat(List.of(shot.at(3, 8), shot.at(1.8, 2), shot.at(7, 10.1)))
        .allMatch(Picture::isBlank);
  }

  @Test
  void anImageMayBringItsOwnColours() {
    Shot shot =
        stage.shoot(
            folder,
            stage.image(
                ImageMark.ofColours(
                    new Limits(1, 7), new Limits(1, 9), 3, new int[] {0xffff0000, 0, 0xff0000ff})));
    assertThat(List.of(shot.at(2, 5), shot.at(6, 5))).containsExactly(RED, BLUE);
    assertThat(shot.at(4, 5)).matches(Picture::isBlank);
  }

  @Test
  void textStandsWhereItIsPlaced() {
    Shot shot =
        stage.shoot(
            folder,
            stage.text(3, 7, "HHH").withStyle(in(RED)),
            stage.text(5, 3, "HHH").placed(TextMark.Placement.RIGHT).withStyle(in(BLUE)),
            stage.text(30, 3, "HHH").withStyle(in(RED)));
    assertThat(shot.picture().centreOf(Picture::isRed).distance(shot.pixel(3, 7))).isLessThan(2.5);
    assertThat(shot.picture().where(Picture::isBlue))
        .isNotEmpty()
        .allMatch(pixel -> pixel.getX() > shot.pixel(5, 3).getX());
  }

  @ParameterizedTest
  @CsvSource({"100, 100", "400, 250", "300, 900", "1200, 300"})
  void longWordsStayOnThePageAndLeaveThePlotInView(int width, int height) {
    String formula = "exp(-t)*sin(5*t) + ".repeat(40);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      marks.add(stage.line(of(0, 1e-9), of(i, 1e6)).withLabel(i + formula).withStyle(in(BLUE)));
    }
    marks.add(stage.points(of(5e-10), of(9e5)).withStyle(in(RED).withMarkerSize(12)));
    Picture picture =
        Picture.of(
            Picture.figure(marks)
                .title(formula)
                .xLabel(formula)
                .yLabel(formula)
                .size(width, height),
            folder);
    assertThat(picture.where(Picture::isRed)).isNotEmpty();
    assertThat(picture.where(rgb -> rgb != 0xffffff))
        .allMatch(
            pixel ->
                pixel.getX() > 1
                    && pixel.getY() > 1
                    && pixel.getX() < width - 1
                    && pixel.getY() < height - 1);
  }
}
