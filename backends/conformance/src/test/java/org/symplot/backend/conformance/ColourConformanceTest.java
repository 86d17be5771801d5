package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.backend.conformance.Picture.BLUE;
import static org.symplot.backend.conformance.Picture.RED;
import static org.symplot.backend.conformance.Picture.in;
import static org.symplot.backend.conformance.Picture.of;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.backend.conformance.Stage.Shot;
import org.symplot.figure.Aspect;
import org.symplot.figure.Figure;
import org.symplot.mark.BandMark;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;

/** Marks that are coloured by value, turned or placed on log axes, on every picture back end. */
@ParameterizedClass
@EnumSource(Stage.class)
class ColourConformanceTest {
  private static final Style RED_TO_BLUE =
      Style.DEFAULT.withColourMap(ColourMap.of(new Colour(RED), new Colour(BLUE)));

  private final Stage stage;
  @TempDir Path folder;

  ColourConformanceTest(Stage stage) {
    this.stage = stage;
  }

  @Test
  void aLineBlendsItsValuesAndBreaksWhereOneIsAGap() {
    Shot shot =
        stage.shoot(
            folder,
            ((LineMark) stage.line(of(1, 9, 9, 1), of(2, 2, 8, 8)))
                .colouredBy(of(0, 1, Double.NaN, 1))
                .withStyle(RED_TO_BLUE.withWidth(5)));
    assertThat(shot.at(3, 2) >> 16).isCloseTo(191, within(6));
    assertThat(shot.at(7, 2) >> 16).isCloseTo(64, within(6));
    assertThat(List.of(shot.at(9, 5), shot.at(5, 8))).allMatch(Picture::isBlank);
    assertThat(shot.at(1, 8)).isEqualTo(BLUE);
  }

  @Test
  void aTranslucentColouredLineShowsNoJoints() {
    Shot shot =
        stage.shoot(
            folder,
            stage.polygon(of(1, 9, 9, 1), of(1, 1, 9, 9)).withStyle(in(0)),
            ((LineMark) stage.line(of(2, 4, 6, 8), of(5, 5, 5, 5)))
                .colouredBy(of(0, 1, 2, 3))
                .withStyle(RED_TO_BLUE.withWidth(6).withOpacity(0.5)));
    assertThat(DoubleStream.iterate(2, x -> x < 8, x -> x + 0.02).mapToObj(x -> shot.at(x, 5)))
        .allMatch(rgb -> Math.abs((rgb >> 16) + (rgb & 255) - 128) < 4);
  }

  @Test
  void eachPointHasItsOwnColour() {
    Shot shot =
        stage.shoot(
            folder,
            ((PointsMark) stage.points(of(-5, 2, 5, 8), of(5, 5, 5, 5)))
                .colouredBy(of(1, 0, Double.NaN, 1))
                .withStyle(RED_TO_BLUE));
    assertThat(List.of(shot.at(2, 5), shot.at(8, 5))).containsExactly(RED, BLUE);
    assertThat(shot.at(5, 5)).matches(Picture::isBlank);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5})
  void bandsThatShareABorderLeaveNoSeam(double opacity) {
    Style style = RED_TO_BLUE.withOpacity(opacity);
    Shot shot =
        stage.shoot(
            folder,
            stage.polygon(of(1, 9, 9, 1), of(1, 1, 9, 9)).withStyle(in(0)),
            ((BandMark) stage.polygon(of(2, 8, 8), of(2, 2, 7))).colouredBy(0).withStyle(style),
            ((BandMark) stage.polygon(of(2, 8, 2), of(2, 7, 7))).colouredBy(1).withStyle(style));
    assertThat(shot.at(7, 3)).matches(Picture::isRed);
    assertThat(
            DoubleStream.iterate(2.5, x -> x < 7.5, x -> x + 0.01).mapToObj(x -> shot.at(x, 4.3)))
        .allMatch(rgb -> Math.abs((rgb >> 16) + (rgb & 255) - 255 * opacity) < 4);
  }

  @Test
  void aHollowMarkerHidesTheLineBeneathOnlyIfAsked() {
    Style hollow = in(BLUE).withMarker(Marker.HOLLOW_CIRCLE).withMarkerSize(14);
    Shot shot =
        stage.shoot(
            folder,
            stage.line(of(1, 9), of(5, 5)).withStyle(in(RED).withWidth(4)),
            stage.points(of(3), of(5)).withStyle(hollow),
            stage.points(of(7), of(5)).withStyle(hollow.withBackgroundFill()));
    assertThat(List.of(shot.at(3, 5), shot.at(7, 5))).containsExactly(RED, 0xffffff);
  }

  @Test
  void textTurnsAnticlockwiseAboutItsPointInItsOwnSize() {
    Shot shot =
        stage.shoot(
            folder,
            stage
                .text(5, 3, "HHHH")
                .placed(TextMark.Placement.RIGHT)
                .rotated(90)
                .withHalo()
                .withStyle(in(RED).withTextSize(26)));
    Point2D point = shot.pixel(5, 3);
    assertThat(shot.picture().where(Picture::isRed))
        .allMatch(
            pixel -> Math.abs(pixel.getX() - point.getX()) < 12 && pixel.getY() < point.getY())
        .anyMatch(pixel -> pixel.getY() < point.getY() - 70);
  }

  @Test
  void aHaloSetsTextOffFromAFill() {
    Mark fill = stage.polygon(of(1, 9, 9, 1), of(1, 1, 9, 9)).withStyle(in(0));
    TextMark text = stage.text(5, 5, "HHH").withStyle(in(RED));
    Function<Mark, Long> light =
        words -> {
          Shot shot = stage.shoot(folder, fill, words);
          return shot.picture().where(Picture::isBlank).stream()
              .filter(pixel -> pixel.distance(shot.pixel(5, 5)) < 40)
              .count();
        };
    assertThat(light.apply(text)).isZero();
    assertThat(light.apply(text.withHalo())).isGreaterThan(50);
  }

  @Test
  void imagesAndMeshesTakeTheirPlaceOnALogAxis() {
    Figure figure =
        Picture.figure(
            List.of(
                stage
                    .image(ImageMark.of(of(1, 10, 1000), of(0, 1), of(0, 1)))
                    .withStyle(RED_TO_BLUE),
                stage
                    .mesh(of(100, 1000, 1000, 100), of(1, 1, 2, 2), 0, 1, 2, 0, 2, 3)
                    .withStyle(in(RED))));
    Picture picture =
        Picture.of(stage.facing(figure).logX().colourBar(false).size(500, 400), folder);
    assertThat(
            (double) picture.where(Picture::isRed).size() / picture.where(Picture::isBlue).size())
        .isCloseTo(1, within(0.03));
  }

  @Test
  void equalUnitsMakeASquareSquare() {
    Figure figure =
        stage
            .facing(
                Picture.figure(
                    List.of(stage.polygon(of(0, 3, 3, 0), of(0, 0, 3, 3)).withStyle(in(RED)))))
            .aspect(Aspect.EQUAL);
    for (Figure shaped :
        List.of(
            figure.size(900, 400),
            figure.size(500, 800).xLimits(-1, 7).yLimits(-1, 4).title("A title"))) {
      Rectangle2D box = Picture.of(shaped, folder).boundsOf(Picture::isRed);
      assertThat(box.getWidth()).isGreaterThan(100).isCloseTo(box.getHeight(), within(1.0));
    }
  }

  @Test
  void withoutAxesOnlyTheMarksAreDrawn() {
    Figure figure =
        stage
            .facing(Picture.figure(List.of(stage.line(of(0, 1), of(0, 1)).withStyle(in(RED)))))
            .xLabel("x")
            .axes(false)
            .size(500, 400);
    assertThat(Picture.of(figure, folder).where(rgb -> rgb >> 16 < 254)).isEmpty();
    assertThat(Picture.of(figure.gridLines(true), folder).where(rgb -> rgb >> 16 < 254))
        .isNotEmpty();
  }
}
