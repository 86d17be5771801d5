package org.symplot.series.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/** What is sampled: the functions, their axes, and the span, which is divided into columns. */
final class Course {
  /** Of the span. Near zero, doubles would allow a thousand more halvings. */
  private static final double FINEST = 0x1p-60;

  /** A slow function is not followed as far into a pole or jump. */
  private static final double SLOW_FINEST = 0x1p-28;

  final Source source;
  final Span span;
  final List<Gauge> gauges;

  /** Whether the outputs are coordinates. Otherwise each is drawn against the variable. */
  final boolean path;

  /** The columns of a graph are its pixels. */
  final int columns;

  final boolean slow;
  final int outputs;
  private final double length;
  private final boolean anyLogarithmic;

  Course(Source source, Span span, List<Gauge> gauges, boolean path, int columns) {
    this.source = source;
    this.span = span;
    this.gauges = List.copyOf(gauges);
    this.path = path;
    this.columns = columns;
    this.slow = source.isSlow();
    this.outputs = gauges.size();
    this.length = distance(span.low(), span.high());
    this.anyLogarithmic = gauges.stream().anyMatch(Gauge::logarithmic);
  }

  Knot[] at(double... positions) {
    double[][] all = source.at(positions);
    Knot[] knots = new Knot[positions.length];
    for (int i = 0; i < knots.length; i++) {
      double[] values = new double[outputs];
      double[] places = anyLogarithmic ? new double[outputs] : values;
      for (int k = 0; k < outputs; k++) {
        values[k] = all[k][i];
        places[k] = gauges.get(k).place(values[k]);
      }
      knots[i] = new Knot(positions[i], values, places);
    }
    return knots;
  }

  Knot single(double position) {
    return at(position)[0];
  }

  /** From a up to b, in the units in which the span is even. */
  double distance(double a, double b) {
    if (!span.logarithmic()) {
      return b - a;
    }
    return b > 2 * a ? Math.log(b) - Math.log(a) : Math.log1p((b - a) / a);
  }

  /** The position a share of the way from a to b. */
  double between(double a, double b, double share) {
    double step = share * distance(a, b);
    return a + (span.logarithmic() ? a * Math.expm1(step) : step);
  }

  /** The share of the whole span that lies between two positions. */
  double share(double a, double b) {
    return distance(Math.min(a, b), Math.max(a, b)) / length;
  }

  /** The same in columns. */
  double width(double a, double b) {
    return share(a, b) * columns;
  }

  int column(double t) {
    return Math.min(columns - 1, (int) width(span.low(), t));
  }

  /** The least step of the variable that is worth taking at a position. */
  double resolution(double t) {
    double finest = (slow ? SLOW_FINEST : FINEST) * length;
    return Math.max(Math.ulp(t), span.logarithmic() ? finest * t : finest);
  }

  /** Where bisection divides a stretch: at zero if it can, since much happens exactly there. */
  static double middle(double a, double b) {
    return Math.signum(a) * Math.signum(b) < 0 ? 0 : a + (b - a) / 2;
  }

  /** The positions that lie within the span, in order and each once. */
  double[] inside(double... positions) {
    return Arrays.stream(positions)
        .filter(t -> t >= span.low() && t <= span.high())
        .map(t -> t + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }
}
