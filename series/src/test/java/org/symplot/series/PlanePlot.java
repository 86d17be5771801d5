package org.symplot.series;

import java.util.List;
import java.util.stream.IntStream;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Dash;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.scene.Size;

/** Measures what a series draws in the plane. */
record PlanePlot(Layer layer) {
  static final Range X = Range.of("x", -3, 3);
  static final Range Y = Range.of("y", -3, 3);
  static final View VIEW = View.of(new Size(800, 600));

  record Segment(double x0, double y0, double x1, double y1) {
    double length() {
      return Math.hypot(x1 - x0, y1 - y0);
    }

    double distance(double x, double y) {
      double along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / (length() * length());
      double t = Double.isNaN(along) ? 0 : Math.max(0, Math.min(1, along));
      return Math.hypot(x0 + t * (x1 - x0) - x, y0 + t * (y1 - y0) - y);
    }
  }

  static PlanePlot of(Series series) {
    return new PlanePlot(series.sample(VIEW));
  }

  static List<Segment> segments(Mark mark) {
    Coordinates p = mark.points();
    return IntStream.range(1, p.size())
        .filter(k -> !p.isGap(k) && !p.isGap(k - 1))
        .mapToObj(k -> new Segment(p.x().get(k - 1), p.y().get(k - 1), p.x().get(k), p.y().get(k)))
        .toList();
  }

  /** By the even-odd rule. */
  static boolean covers(Mark polygon, double x, double y) {
    return segments(polygon).stream()
                .filter(s -> (s.y0 > y) != (s.y1 > y))
                .filter(s -> s.x0 + (y - s.y0) / (s.y1 - s.y0) * (s.x1 - s.x0) > x)
                .count()
            % 2
        == 1;
  }

  <M extends Mark> List<M> marks(Class<M> kind) {
    return layer.marks().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  List<Segment> segments() {
    return marks(LineMark.class).stream().flatMap(line -> segments(line).stream()).toList();
  }

  double length(Dash dash) {
    return marks(LineMark.class).stream()
        .filter(line -> line.style().dash() == dash)
        .flatMap(line -> segments(line).stream())
        .mapToDouble(Segment::length)
        .sum();
  }

  double distance(double x, double y) {
    return segments().stream().mapToDouble(s -> s.distance(x, y)).min().orElseThrow();
  }

  /** Of a region that is one ring. */
  double area() {
    List<Segment> ring = segments(marks(BandMark.class).get(0));
    return Math.abs(ring.stream().mapToDouble(s -> s.x0 * s.y1 - s.x1 * s.y0).sum()) / 2;
  }

  List<String> warnings() {
    return layer.warnings();
  }
}
