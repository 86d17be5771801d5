package org.symplot.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.figure.Sketches.axis;
import static org.symplot.figure.Sketches.figure;
import static org.symplot.figure.Sketches.line;
import static org.symplot.figure.Sketches.of;
import static org.symplot.figure.Sketches.panel;
import static org.symplot.figure.Sketches.ticks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.symplot.mark.ColourMap;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;

class LayerTest {
  private static Layer coloured(String name, double low, double high) {
    return Layer.of(LineMark.of(of(0, 1), of(0, 1)).colouredBy(of(low, high)))
        .withLabel(Channel.COLOUR, name);
  }

  @Test
  void anOverlaySeesTheFinalAxesAndLeavesThemAlone() {
    Layer layer =
        line(0, 0, 10, 1)
            .withOverlay(
                frame ->
                    List.of(PointsMark.of(of(frame.axis(Channel.X).limits().high()), of(1e6))));
    Panel panel = panel(figure(layer, line(0, 0, 20, 1)));
    assertThat(panel.marks().get(1).points().x().get(0)).isEqualTo(20);
    assertThat(panel.axes().get(1).limits().high()).isEqualTo(1.05);
  }

  @Test
  void claimsFailWhereTextsOverlapOrLeaveThePanel() {
    List<Boolean> answers = new ArrayList<>();
    Label words = Label.of("a rather long label");
    List<TextMark> texts =
        List.of(
            TextMark.of(5, 5, words).rotated(45),
            TextMark.of(5.1, 5, words),
            TextMark.of(5.6, 5, words).rotated(45),
            TextMark.of(9.9, 1, words),
            TextMark.of(9.9, 1, words).placed(TextMark.Placement.LEFT));
    figure(
            line(0, 0, 10, 10)
                .withOverlay(
                    frame -> {
                      texts.forEach(text -> answers.add(frame.claim(text)));
                      return List.of();
                    }))
        .scene();
    assertThat(answers).containsExactly(true, false, true, false, true);
  }

  @Test
  void aFallingTransformCarriesLimitsAndOverlaysAlong() {
    Layer layer =
        line(1, 0, 2, 1)
            .withLimits(Channel.X, new Limits(1, 2))
            .withOverlay(
                frame -> List.of(PointsMark.of(of(frame.axis(Channel.X).value(0.25)), of(0))))
            .map(Channel.X, x -> 8 / x);
    assertThat(axis(figure(layer), 0).limits()).isEqualTo(new Limits(4, 8));
    assertThat(panel(figure(layer).xLimits(1, 101)).marks().get(1).points().x().get(0))
        .isCloseTo(26, within(1e-9));
  }

  @Test
  void joinedLayersLeaveRoomForTheDataOfBoth() {
    Layer sum = line(0, 0, 1, 99).withLimits(Channel.Y, new Limits(0, 2)).plus(line(0, -3, 1, 1));
    assertThat(sum.limits(Channel.Y)).contains(new Limits(-3, 2));
    assertThat(axis(figure(line(0, 5, 1, 10).including(Channel.Y, 0)), 1).limits())
        .isEqualTo(new Limits(-0.5, 10.5));
  }

  @Test
  void differentQuantitiesGetBarsOfTheirOwn() {
    assertThat(
            panel(figure(coloured("t", 0, 1), coloured("speed", 0, 50), coloured("t", 0, 2)))
                .colourBars())
        .extracting(bar -> bar.axis().label().text() + " " + bar.axis().limits().high())
        .containsExactly("t 2.0", "speed 50.0");
  }

  @Test
  void aSteppedScaleHasOneColourForEachBand() {
    ColourScale scale =
        panel(figure(coloured("f", 0, 100).withColourBands(0, 1, 10, 100))).colourBars().get(0);
    assertThat(
            DoubleStream.of(0.1, 0.9, 1.1, 9, 11, 100)
                .mapToObj(value -> scale.argb(value) & 0xffffff))
        .containsExactlyElementsOf(
            DoubleStream.of(1, 1, 3, 3, 5, 5)
                .mapToObj(sixths -> ColourMap.VIRIDIS.rgb(sixths / 6))
                .toList());
    assertThat(ticks(scale.axis())).isEqualTo("0 1 10 100");
  }

  @Test
  void aPhaseLegendIsShownForAnImageWithItsOwnColours() {
    Limits unit = new Limits(0, 1);
    ColourScale bar =
        panel(
                figure(
                    Layer.of(ImageMark.ofColours(unit, unit, 1, new int[] {-1})).withPhaseLegend()))
            .colourBars()
            .get(0);
    assertThat(bar.map()).isEqualTo(ColourMap.PHASE);
    assertThat(ticks(bar.axis())).isEqualTo("−π −π/2 0 π/2 π");
  }

  @Test
  void marksThatAskToBeBehindAreDrawnFirst() {
    Layer grid =
        Layer.of(PointsMark.of(of(0), of(0)).withRole(Role.GUIDE).withStyle(Style.DEFAULT.behind()))
            .withoutGrid();
    Panel panel = panel(figure(line(0, 0, 1, 1), grid));
    assertThat(panel.marks()).extracting(Mark::role).containsExactly(Role.GUIDE, Role.DATA);
    assertThat(panel.showsGrid()).isFalse();
    assertThat(panel(figure(grid).gridLines(true)).showsGrid()).isTrue();
  }
}
