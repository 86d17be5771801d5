package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.figure.Series;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.TextMark;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Scene;

/** The marks of one panel of a scene, as tests ask about them. */
record Drawn(Scene scene, int index) {
  static Drawn of(Series... series) {
    return of(Figure.of(series));
  }

  static Drawn of(Figure figure) {
    return new Drawn(figure.scene(), 0);
  }

  Drawn panel(int other) {
    return new Drawn(scene, other);
  }

  <M extends Mark> List<M> marks(Class<M> kind, Role role) {
    return scene.panels().get(index).marks().stream()
        .filter(mark -> kind.isInstance(mark) && mark.role() == role)
        .map(kind::cast)
        .toList();
  }

  List<LineMark> lines() {
    return marks(LineMark.class, Role.DATA);
  }

  double[] x(int line) {
    return lines().get(line).points().x().toArray();
  }

  double[] y(int line) {
    return lines().get(line).points().y().toArray();
  }

  /** The height of a line, by straight pieces. */
  double at(int line, double where) {
    double[] x = x(line);
    double[] y = y(line);
    int next = IntStream.range(1, x.length).filter(i -> x[i] >= where).findFirst().orElseThrow();
    return y[next - 1] + (y[next] - y[next - 1]) * (where - x[next - 1]) / (x[next] - x[next - 1]);
  }

  /** From a point to the nearest line of data. */
  double distance(double x, double y) {
    return lines().stream()
        .flatMap(line -> PlanePlot.segments(line).stream())
        .mapToDouble(segment -> segment.distance(x, y))
        .filter(Double::isFinite)
        .min()
        .orElseThrow();
  }

  List<String> texts() {
    return Stream.of(Role.values())
        .flatMap(role -> marks(TextMark.class, role).stream())
        .map(text -> text.text().text())
        .toList();
  }

  Limits limits(Channel channel) {
    Panel2D plane = (Panel2D) scene.panels().get(index);
    return (channel == Channel.X ? plane.axes().get(0) : plane.axes().get(1)).limits();
  }

  List<String> warnings() {
    return scene.warnings();
  }

  static DoubleStream finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite);
  }

  static long gaps(double[] values) {
    return Arrays.stream(values).filter(Double::isNaN).count();
  }
}
