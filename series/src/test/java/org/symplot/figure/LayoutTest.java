package org.symplot.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.figure.Sketches.axis;
import static org.symplot.figure.Sketches.figure;
import static org.symplot.figure.Sketches.line;
import static org.symplot.figure.Sketches.of;
import static org.symplot.figure.Sketches.panel;
import static org.symplot.figure.Sketches.stacked;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.symplot.mark.Colour;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.scene.Grid;
import org.symplot.scene.Panel;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

class LayoutTest {
  private static final Layer FLAT = line(0, 0, 1, 1);
  private static final Layer SPATIAL = Layer.of(LineMark.of(of(0, 1), of(0, 1), of(0, 1)));

  /** A line up to the value of a parameter. */
  private record Ramp(String name) implements Series {
    @Override
    public Layer sample(View view) {
      return line(0, 0, view.parameters().getOrDefault(name, 1.0), 1);
    }

    @Override
    public Set<String> parameters() {
      return Set.of(name);
    }
  }

  private static Layer named(Layer layer, String name) {
    return layer.mapMarks(mark -> mark.withLabel(name));
  }

  private static List<Double> rightEnds(Figure figure) {
    return figure.scene().panels().stream()
        .flatMap(panel -> panel.marks().stream())
        .map(mark -> mark.points().x().max())
        .toList();
  }

  @Test
  void figuresAddUpAndTheFirstWins() {
    Figure sum =
        Figure.of(new Ramp("a"))
            .with("a", 2)
            .title("first")
            .plus(Figure.of(new Ramp("b")).with("b", 3).with("a", 9).title("second").xLabel("t"));
    assertThat(rightEnds(sum)).containsExactly(2.0, 3.0);
    assertThat(sum.scene().title().text()).isEqualTo("first");
    assertThat(axis(sum, 0).label().text()).isEqualTo("t");
    assertThat(sum.scene().warnings()).isEmpty();
  }

  @Test
  void aParameterThatNoSeriesHasIsWarnedOf() {
    assertThat(Figure.of(new Ramp("gain")).with("gian", 2).scene().warnings())
        .singleElement()
        .asString()
        .contains("gian", "gain");
    assertThatThrownBy(() -> figure(FLAT).with("a", Double.NaN)).hasMessageContaining("finite");
  }

  @Test
  void aGridHandsItsOptionsDownAsDefaults() {
    Figure grid =
        Figure.row(
                Figure.of(new Ramp("a")),
                Figure.of(new Ramp("a")).with("a", 5),
                Figure.of(new Ramp("b")))
            .with("a", 2)
            .title("all");
    assertThat(rightEnds(grid)).containsExactly(2.0, 5.0, 1.0);
    assertThat(grid.scene().warnings()).isEmpty();
    assertThat(grid.scene().panels()).allMatch(panel -> panel.title().isEmpty());
    assertThat(rightEnds(grid.plus(grid))).containsExactly(2.0, 2.0, 5.0, 5.0, 1.0, 1.0);
    assertThat(rightEnds(grid.panel(2, cell -> cell.with("b", 7)))).endsWith(7.0);
  }

  @Test
  void nestedGridsListTheirPanelsInReadingOrderAndGrowThePage() {
    Scene scene =
        Figure.row(
                figure(SPATIAL).title("a"),
                Figure.column(figure(FLAT).title("b"), figure(FLAT).title("c")).heights(3, 1))
            .scene();
    assertThat(scene.panels())
        .extracting(panel -> panel.title().text() + panel.axes().size())
        .containsExactly("a3", "b2", "c2");
    assertThat(((Grid) ((Grid) scene.layout()).cells().get(1)).heights().get(0))
        .isCloseTo(0.75, within(1e-15));
    assertThat(scene.size().width()).isGreaterThan(1600);
    assertThat(scene.size().height()).isGreaterThan(1000);
  }

  @Test
  void aSeriesSeesTheSizeOfItsOwnPanel() {
    List<Size> sizes = new ArrayList<>();
    Figure one =
        Figure.of(
            view -> {
              sizes.add(view.size());
              return FLAT;
            });
    Figure.row(one, one).widths(1, 3).size(2000, 800).scene();
    assertThat(sizes).containsExactly(new Size(500, 800), new Size(1500, 800));
  }

  @Test
  void partsShareTheirXAxisColoursAndLegend() {
    Scene scene =
        Figure.of(
                stacked(named(FLAT, "g"), named(line(-2, 0, 1, 9), "g")),
                view -> named(line(0, 0, 5, 1), "plain"),
                stacked(named(FLAT, "h"), named(FLAT, "h")))
            .scene();
    List<Colour> palette = Theme.LIGHT.palette();
    assertThat(scene.panels())
        .extracting(
            panel ->
                panel.marks().stream().map(mark -> mark.style().colour().orElseThrow()).toList())
        .containsExactly(palette.subList(0, 3), List.of(palette.get(0), palette.get(2)));
    assertThat(scene.panels())
        .extracting(panel -> panel.axes().get(0).limits())
        .containsOnly(new Limits(-2, 5));
    assertThat(scene.panels())
        .extracting(panel -> panel.axes().get(0).isLabelled())
        .containsExactly(false, true);
    assertThat(scene.layout().legend())
        .extracting(entry -> entry.label().text())
        .containsExactly("g", "plain", "h");
    assertThat(scene.panels()).allMatch(panel -> panel.legend().isEmpty());
  }

  @Test
  void onePanelTakesOptionsAndSeriesOfItsOwn() {
    List<Panel> panels =
        Figure.of(stacked(FLAT, FLAT))
            .panel(1, lower -> lower.yLimits(-7, 7).xLimits(0, 3).add(view -> FLAT))
            .scene()
            .panels();
    assertThat(panels)
        .extracting(panel -> panel.axes().get(1).limits().high())
        .containsExactly(1.05, 7.0);
    assertThat(panels).extracting(panel -> panel.axes().get(0).limits().high()).containsOnly(3.0);
    assertThat(panels).extracting(panel -> panel.marks().size()).containsExactly(1, 2);
  }

  @Test
  void impossibleLayoutsAreRefused() {
    Figure one = figure(FLAT);
    assertThatThrownBy(() -> Figure.of(stacked(FLAT, FLAT), stacked(FLAT, FLAT, FLAT)).scene())
        .hasMessageContaining("2 by 1 and of 3 by 1");
    assertThatThrownBy(() -> Figure.grid(0, one)).hasMessageContaining("at least one");
    assertThatThrownBy(() -> Figure.row(one, one).heights(1, 2).scene())
        .hasMessageContaining("one for each");
    assertThatThrownBy(() -> Figure.row(one, one).plus(Figure.column(one, one)))
        .hasMessageContaining("different shapes");
    assertThatThrownBy(() -> one.panel(1, panel -> panel)).hasMessageContaining("no panel 1");
    assertThatThrownBy(() -> Figure.grid(20, Collections.nCopies(401, one)).scene())
        .hasMessageContaining("limit of 400");
  }
}
