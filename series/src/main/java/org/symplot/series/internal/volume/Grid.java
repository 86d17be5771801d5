package org.symplot.series.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.symplot.series.internal.source.Span;

/** Evenly spaced points along three ranges. */
final class Grid {
  final List<Span> spans;
  final Box whole;
  final double[][] axes = new double[3][];

  Grid(List<Span> spans, int... cells) {
    this.spans = spans;
    this.whole = Box.of(axis -> 0, axis -> cells[axis]);
    Arrays.setAll(axes, axis -> spans.get(axis).grid(cells[axis] + 1));
  }

  /** The width of a cell near a value. Measuring in cells makes the methods free of units. */
  double step(int axis, double value) {
    double[] points = axes[axis];
    return spans.get(axis).logarithmic()
        ? value * (points[1] / points[0] - 1)
        : (points[points.length - 1] - points[0]) / (points.length - 1);
  }

  /** The position of a value, in cells. */
  double position(int axis, double value) {
    return spans.get(axis).fraction(value) * whole.cells(axis);
  }

  double[] low(Box box) {
    return new double[] {axes[0][box.x0()], axes[1][box.y0()], axes[2][box.z0()]};
  }

  double[] high(Box box) {
    return new double[] {axes[0][box.x1()], axes[1][box.y1()], axes[2][box.z1()]};
  }

  /** The points of a box along each axis. */
  double[][] axes(Box box) {
    double[][] parts = new double[3][];
    Arrays.setAll(parts, a -> Arrays.copyOfRange(axes[a], box.low(a), box.high(a) + 1));
    return parts;
  }

  /** The ranges that a box covers. */
  List<Span> spans(Box box) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                new Span(
                    spans.get(axis).variable(),
                    axes[axis][box.low(axis)],
                    axes[axis][box.high(axis)],
                    spans.get(axis).logarithmic()))
        .toList();
  }

  /** A point for a warning. */
  String describe(double[] point) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> spans.get(axis).describe(point[axis]))
        .collect(Collectors.joining(", "));
  }
}
