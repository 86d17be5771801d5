package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.Symplot.control;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.interact;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.surface;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Control;
import org.symplot.figure.Figure;
import org.symplot.figure.Interaction;
import org.symplot.figure.Series;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;
import org.symplot.scene.Widget;

class LiveFigureTest {
  private static final Range UNIT = range("x", 0, 1);

  private static double top(Scene scene) {
    return scene.panels().get(0).marks().get(0).points().y().max();
  }

  @Test
  void aMoveSamplesOnlyWhatDependsOnItAndKeepsTheCamera() {
    AtomicInteger calls = new AtomicInteger();
    Series still = surface((x, y) -> calls.incrementAndGet() > 0 ? x : y, UNIT, range("y", 0, 1));
    Scene turned =
        figure(surface("a x y"), still).slider("a", 1, 0, 2).scene().turned(0, new Camera(10, 20));
    int before = calls.get();
    Scene moved = turned.moved(Map.of("a", "2"));
    assertThat(calls.get()).isEqualTo(before);
    assertThat(moved.panels().get(0).marks().get(0).points().z().max()).isEqualTo(200);
    assertThat(((Panel3D) moved.panels().get(0)).camera()).isEqualTo(new Camera(10, 20));
  }

  @Test
  void everyKindOfControlGivesItsParameters() {
    Figure figure =
        figure(line("a + b + c + d + f + x", range("x", "p", "q")))
            .control(Control.integerSlider("a", 1, 0, 9))
            .control(control("b", false))
            .control(Control.dropdown("c", List.of(Map.entry("low", 10), Map.entry("high", 20))))
            .control(control("d", "0"))
            .control(Control.fixed("f", 100))
            .control(Control.rangeSlider("p", "q", new Limits(0, 1), new Limits(0, 5)))
            .title("a is {a}");
    Scene moved =
        figure.scene().moved(Map.of("a", "7", "b", "true", "c", "1", "d", "2^10", "p,q", "2,3"));
    assertThat(top(moved)).isEqualTo(7 + 1 + 20 + 1024 + 100 + 3);
    assertThat(moved.title().text()).isEqualTo("a is 7");
    assertThat(top(figure.startingAs(moved).scene())).isEqualTo(top(moved));
    for (String bad :
        List.of("a=10", "a=1.5", "a=NaN", "b=1", "c=2", "d=i", "f=3", "p,q=3,2", "z=1")) {
      String[] pair = bad.split("=", -1);
      assertThatThrownBy(() -> moved.moved(Map.of(pair[0], pair[1])))
          .as(bad)
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void liveFiguresAddUpAndShareAControlInAGrid() {
    Figure one = figure(line("a x", UNIT)).slider("a", 1, 0, 5);
    Figure two = figure(line("a b x", UNIT)).slider("a", 4, 0, 5).slider("b", 2, 0, 5);
    assertThat(one.plus(two).scene().dashboard().states())
        .isEqualTo(Map.of("a", "1.0", "b", "2.0"));
    assertThat(top(Figure.row(two, one).scene().moved(Map.of("a", "3")))).isEqualTo(6);
    assertThat(top(one.with("a", 5).scene())).isEqualTo(5);
  }

  @Test
  void shorthandsChooseTheirWidgetsAndTheLastResultCanBeRead() {
    Interaction<Double> product =
        interact(control("n", 10), control("x", 0.0, 1.0, 0.3), (n, x) -> n * x);
    Scene scene = product.scene();
    assertThat(scene.dashboard().widgets().get(0).limits()).isEqualTo(new Limits(-10, 30));
    assertThat(scene.dashboard().widgets().get(1).valueAt(3)).isEqualTo(0.9);
    assertThat(scene.text()).contains("3.0");
    assertThat(scene.moved(Map.of("n", "20")).text()).contains("6.0");
    assertThat(product.result()).contains(6.0);
  }

  @Test
  void aLogarithmicSliderStepsInRatiosAndFormatsItsValue() {
    Widget widget =
        figure(line("w x"))
            .control(Control.logSlider("w", 10, 1, 1000).steps(3).format("%.1f Hz"))
            .scene()
            .dashboard()
            .widgets()
            .get(0);
    assertThat(widget.valueAt(2)).isEqualTo(100);
    assertThat(widget.shown()).isEqualTo("10.0 Hz");
  }

  @Test
  void aClickMarksTheGainOnEveryBranchWithItsDamping() {
    Scene clicked = figure(rootLocus("1/(s(s+2))")).scene().clicked(0, -1.05, 1);
    Drawn plot = new Drawn(clicked, 0);
    assertThat(plot.texts()).anyMatch(text -> text.contains("ζ = 0.707"));
    assertThat(clicked.layout().legend()).anyMatch(entry -> entry.label().text().equals("K = 2"));
  }
}
