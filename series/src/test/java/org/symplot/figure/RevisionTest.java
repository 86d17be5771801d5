package org.symplot.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.figure.Sketches.line;
import static org.symplot.figure.Sketches.of;
import static org.symplot.figure.Sketches.stacked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;

class RevisionTest {
  private static final Limits UNIT = new Limits(0, 1);

  /** A line up to the height of a parameter, which notes the views that it was sampled for. */
  private record Ramp(String name, List<View> views) implements Series {
    Ramp(String name) {
      this(name, new ArrayList<>());
    }

    @Override
    public Layer sample(View view) {
      views.add(view);
      return line(0, 0, 1, view.parameters().get(name));
    }

    @Override
    public Set<String> parameters() {
      return Set.of(name);
    }
  }

  private static Limits limits(Scene scene, int panel, int axis) {
    return scene.panels().get(panel).axes().get(axis).limits();
  }

  @Test
  void aNewValueSamplesOnlyTheSeriesThatDependOnIt() {
    Ramp a = new Ramp("a");
    Ramp b = new Ramp("b");
    Scene first = Figure.row(Figure.of(a).with("a", 1), Figure.of(b)).with("b", 2).scene();
    Scene second = first.with(Map.of("a", 5.0)).with(Map.of("a", 7.0));
    assertThat(second.panels().get(0).marks().get(0).points().along(1).max()).isEqualTo(7);
    assertThat(first.panels().get(0).marks().get(0).points().along(1).max()).isEqualTo(1);
    assertThat(a.views()).hasSize(3);
    assertThat(b.views()).hasSize(1);
  }

  @Test
  void aZoomSamplesItsPanelAgainAndOutlastsNewValues() {
    Ramp a = new Ramp("a");
    Ramp b = new Ramp("a");
    Scene whole = Figure.row(Figure.of(a), Figure.of(b).xLimits(-4, 4)).with("a", 1).scene();
    Scene zoomed = whole.zoomed(1, new Limits(0.25, 0.5), UNIT);
    assertThat(a.views()).hasSize(1);
    assertThat(b.views().get(1).limits(Channel.X)).contains(new Limits(0.25, 0.5));
    Scene moved = zoomed.with(Map.of("a", 3.0));
    assertThat(limits(moved, 1, 0)).isEqualTo(new Limits(0.25, 0.5));
    assertThat(limits(moved.restored(), 1, 0)).isEqualTo(new Limits(-4, 4));
    assertThat(limits(moved.restored(), 1, 1).high()).isGreaterThanOrEqualTo(3);
  }

  @Test
  void panelsThatShareAnAxisFollowTheLatestZoom() {
    Scene scene =
        Figure.of(stacked(line(0, 0, 9, 1), line(0, 0, 9, 2)))
            .scene()
            .zoomed(0, new Limits(1, 2), UNIT)
            .zoomed(1, new Limits(3, 4), new Limits(0, 5));
    assertThat(List.of(limits(scene, 0, 0), limits(scene, 1, 0))).containsOnly(new Limits(3, 4));
    assertThat(limits(scene, 0, 1)).isEqualTo(UNIT);
  }

  @Test
  void turningSamplesNothing() {
    List<View> views = new ArrayList<>();
    Series spatial =
        view -> {
          views.add(view);
          return Layer.of(LineMark.of(of(0, 1), of(0, 1), of(0, 1)));
        };
    Scene scene = Figure.of(spatial).scene().turned(0, new Camera(10, 20));
    assertThat(((Panel3D) scene.panels().get(0)).camera()).isEqualTo(new Camera(10, 20));
    assertThat(views).hasSize(1);
    assertThatThrownBy(() -> scene.zoomed(0, UNIT, UNIT)).hasMessageContaining("Turn it");
    assertThatThrownBy(() -> scene.turned(1, Camera.DEFAULT)).hasMessageContaining("no panel 1");
  }

  @Test
  void aResizedSceneIsSampledForItsNewPixels() {
    Ramp a = new Ramp("a");
    Scene scene = Figure.of(a).with("a", 1).scene().resized(new Size(640, 480), 1);
    assertThat(scene.size()).isEqualTo(new Size(640, 480));
    assertThat(scene.scale()).isEqualTo(1);
    assertThat(a.views().get(1).size()).isEqualTo(new Size(640, 480));
  }
}
