package org.symplot.figure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.mark.LineMark;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel;

/** Small figures for tests. */
final class Sketches {
  private Sketches() {}

  static double[] of(double... values) {
    return values;
  }

  static Layer line(double x0, double y0, double x1, double y1) {
    return Layer.of(LineMark.of(of(x0, x1), of(y0, y1)));
  }

  static Figure figure(Layer... layers) {
    return Figure.of(Stream.of(layers).<Series>map(layer -> view -> layer).toList());
  }

  static Panel panel(Figure figure) {
    return figure.scene().panels().get(0);
  }

  static Axis axis(Figure figure, int axis) {
    return panel(figure).axes().get(axis);
  }

  static String ticks(Axis axis) {
    return axis.ticks().stream().map(tick -> tick.label().text()).collect(Collectors.joining(" "));
  }

  static double span(Axis axis) {
    return axis.limits().high() - axis.limits().low();
  }

  /** A series with a panel for each layer, one above the other. */
  static Series stacked(Layer... layers) {
    return new Series() {
      @Override
      public Layer sample(View view) {
        throw new AssertionError("only the parts are sampled");
      }

      @Override
      public List<List<Series>> panels() {
        return Stream.of(layers).map(layer -> List.<Series>of(view -> layer)).toList();
      }
    };
  }
}
