package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.backend.conformance.Picture.BLUE;
import static org.symplot.backend.conformance.Picture.RED;
import static org.symplot.backend.conformance.Picture.in;
import static org.symplot.backend.conformance.Picture.of;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.backend.conformance.Stage.Shot;
import org.symplot.figure.Figure;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;

/** What only pictures of space must get right. */
class DepthTest {
  private static final Mark RISING = MeshMark.grid(of(1, 9), of(1, 9), of(-1, 1, -1, 1));
  private static final Mark FALLING = MeshMark.grid(of(1, 9), of(1, 9), of(1, -1, 1, -1));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.7})
  void ofCrossingSurfacesTheNearerShowsOnEachSide(double opacity) {
    Shot shot =
        Stage.SPACE.shoot(
            folder,
            RISING.withStyle(in(RED).withOpacity(opacity)),
            FALLING.withStyle(in(BLUE).withOpacity(opacity)));
    assertThat(shot.at(5.1, 5)).matches(Picture::isRed);
    assertThat(shot.at(4.9, 5)).matches(Picture::isBlue);
  }

  @Test
  void aSurfaceHidesTheLinesAndPointsBehindIt() {
    Shot shot =
        Stage.SPACE.shoot(
            folder,
            RISING.withStyle(in(BLUE)),
            LineMark.of(of(1, 9), of(5, 5), of(0, 0)).withStyle(in(RED).withWidth(4)),
            PointsMark.of(of(3, 7), of(7, 7), of(0, 0)).withStyle(in(RED)));
    assertThat(List.of(shot.at(4, 5), shot.at(3, 7))).containsOnly(RED);
    assertThat(List.of(shot.at(6, 5), shot.at(7, 7))).allMatch(Picture::isBlue);
  }

  @Test
  void aLineOnASlopingSurfaceShowsAsFullyAsAlone() {
    Mark line =
        LineMark.of(of(2, 8, 8), of(2, 3, 8), of(-0.75, 0.75, 0.75))
            .withStyle(in(RED).withWidth(6));
    IntFunction<Integer> redWith =
        marks ->
            Picture.of(
                    Picture.figure(List.of(line, RISING.withStyle(in(BLUE))).subList(0, marks))
                        .xLimits(1, 9)
                        .yLimits(1, 9)
                        .zLimits(-1, 1)
                        .camera(-80, 25)
                        .size(500, 400),
                    folder)
                .where(rgb -> rgb == RED)
                .size();
    assertThat(redWith.apply(2)).isEqualTo(redWith.apply(1)).isGreaterThan(500);
  }

  @Test
  void aSurfaceIsCutAtTheZLimits() {
    Figure figure =
        Picture.figure(List.of(RISING.withStyle(in(RED))))
            .camera(-90, 90)
            .size(500, 400)
            .zLimits(-1, 1);
    double whole = Picture.of(figure, folder).where(Picture::isRed).size();
    assertThat(Picture.of(figure.zLimits(0.5, 2.5), folder).where(Picture::isRed).size() / whole)
        .isCloseTo(0.25, within(0.01));
  }

  @Test
  void theSideThatFacesTheLightIsBrighterAndGivenNormalsCount() {
    MeshMark roof = MeshMark.grid(of(1, 5, 9), of(1, 9), of(0, 1, 0, 0, 1, 0));
    Shot computed = Stage.SPACE.shoot(folder, roof.withStyle(in(0x808080)));
    assertThat(computed.at(2, 5) & 255).isGreaterThan((computed.at(8, 5) & 255) + 15);
    Shot given =
        Stage.SPACE.shoot(
            folder,
            roof.withNormals(new double[6], new double[6], of(1, 1, 1, 1, 1, 1))
                .withStyle(in(0x808080)));
    assertThat(given.at(2, 5)).isEqualTo(given.at(8, 5));
  }

  @Test
  void theSameFigureGivesTheSameBytes() throws IOException {
    double[] axis = IntStream.range(0, 40).asDoubleStream().toArray();
    Figure figure =
        Picture.figure(
                List.of(
                    MeshMark.grid(axis, axis, new Random(1).doubles(1600).toArray())
                        .colouredByHeight()
                        .withStyle(Style.DEFAULT.withOpacity(0.5))))
            .size(500, 400);
    figure.save(folder.resolve("a.png"));
    figure.save(folder.resolve("b.png"));
    assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
  }

  @Test
  void theOrderOfTranslucentAndOpaqueMarksDoesNotMatter() {
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                RISING.withStyle(in(RED).withOpacity(0.5)),
                FALLING.withStyle(in(BLUE).withOpacity(0.3)),
                MeshMark.grid(of(1, 9), of(1, 9), of(-1.1, -1.1, 0.9, 0.9)).withStyle(in(0x808080)),
                LineMark.of(of(1, 9), of(2, 3), of(0.1, 0.1)).withStyle(in(0).withWidth(4))));
    Shot forwards = Stage.SPACE.shoot(folder, marks.toArray(Mark[]::new));
    Collections.reverse(marks);
    Shot backwards = Stage.SPACE.shoot(folder, marks.toArray(Mark[]::new));
    Random random = new Random(2);
    for (int probe = 0; probe < 300; probe++) {
      double x = 1 + 8 * random.nextDouble();
      double y = 1 + 8 * random.nextDouble();
      assertThat(backwards.at(x, y)).as("at %s, %s", x, y).isEqualTo(forwards.at(x, y));
    }
  }

  @Test
  void aLineBehindATranslucentSurfaceIsTintedAndOneBeforeItIsNot() {
    Shot shot =
        Stage.SPACE.shoot(
            folder,
            RISING.withStyle(in(BLUE).withOpacity(0.5)),
            LineMark.of(of(1, 9), of(5, 5), of(0, 0)).withStyle(in(RED).withWidth(4)));
    assertThat(shot.at(3, 5)).isEqualTo(RED);
    assertThat(shot.at(7, 5) >> 16).isCloseTo(128, within(20));
    assertThat(shot.at(7, 5) & 255).isGreaterThan(80);
  }
}
