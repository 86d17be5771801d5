package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/** Samples y(x) over a range, and finds out what the picture needs to be told or warned of. */
final class CurveSampler {
  private static final int START = 1025;
  private static final int BUDGET = 200_000;
  private static final int SLOW_START = 129;
  private static final int SLOW_BUDGET = 3000;
  private static final double POLE_SHARE = 0.04;

  /** The points of a curve; limits for y if poles make its extent useless; warnings. */
  @SuppressWarnings("ArrayRecordComponent") // Made and used once, never compared.
  record Curve(double[] x, double[] y, Optional<Limits> limits, List<String> warnings) {}

  private final Source source;
  private final Span range;

  CurveSampler(Source source, Span range) {
    this.source = source;
    this.range = range;
  }

  /** Exactly this many points. They are not broken at jumps or poles, so those are warned of. */
  Curve uniform(int count) {
    double[] x = range.grid(count);
    double[] y = source.at(x)[0];
    List<String> warnings = new ArrayList<>(source.warnings());
    gaps(x, y, true).ifPresent(warnings::add);
    if (!source.isSlow()) {
      double[] coarse = scattered(START);
      double[] values = source.at(coarse)[0];
      Polyline line = new Polyline(source, coarse, values, BUDGET);
      line.refine(scale(values));
      Optional<String> rounding = rounding(line, coarse, values);
      double[] breaks = line.breaks();
      rounding.ifPresent(warnings::add);
      if (rounding.isEmpty() && breaks.length > 0) {
        warnings.add(
            ("The curve jumps or has a pole near " + range.variable() + " = " + position(breaks[0]))
                + ", and evenly spaced samples are joined across it. Leave their number open to break the line there.");
      }
    }
    return new Curve(x, y, Optional.empty(), warnings);
  }

  /** As many points as it takes for a view, whose y limits may be fixed. */
  Curve adaptive(Optional<Limits> fixed) {
    double[] x = scattered(source.isSlow() ? SLOW_START : START);
    double[] y = source.at(x)[0];
    Polyline line = new Polyline(source, x, y, source.isSlow() ? SLOW_BUDGET : BUDGET);
    Limits bulk = scale(y);
    line.refine(fixed.orElse(bulk));
    Optional<Limits> extent = Sampling.extent(line.y());
    Optional<Limits> limits =
        extent.filter(all -> line.hasPole(bulk)).map(all -> Sampling.around(bulk, all));
    if (fixed.isEmpty() && extent.isPresent()) {
      line.refine(limits.orElse(extent.get()));
    }
    double[][] points = line.points();
    List<String> warnings = new ArrayList<>(source.warnings());
    gaps(x, y, false).ifPresent(warnings::add);
    rounding(line, x, y).or(() -> unresolved(line.unresolved())).ifPresent(warnings::add);
    return new Curve(points[0], points[1], limits, warnings);
  }

  /** Nearly even points. On even ones, a period that divides the spacing would look constant. */
  private double[] scattered(int count) {
    double[] x = range.grid(count);
    double spacing = x[1] - x[0];
    for (int i = 1; i + 1 < count; i++) {
      x[i] += 0.4 * spacing * ((double) i * i * Sampling.PROBE % 1 - 0.5);
    }
    return x;
  }

  private static Limits scale(double[] values) {
    double size = 0;
    for (double value : values) {
      size = Double.isFinite(value) ? Math.max(size, Math.abs(value)) : size;
    }
    return Sampling.bulk(values, POLE_SHARE)
        .orElse(size > 0 ? new Limits(-size, size) : new Limits(-1, 1));
  }

  /** Describes the longest gap. A lone undefined point, as in sin(x)/x, is too narrow to see. */
  private Optional<String> gaps(double[] x, double[] y, boolean loneOnesShow) {
    int first = 0;
    int length = 0;
    int count = 0;
    for (int i = 0, run = 0; i < y.length; i++) {
      run = Double.isFinite(y[i]) ? 0 : run + 1;
      count += run == 1 ? 1 : 0;
      if (run > length) {
        length = run;
        first = i + 1 - run;
      }
    }
    if (length == 0 || (length == 1 && !loneOnesShow && isLone(x, first))) {
      return Optional.empty();
    }
    String where =
        length == 1
            ? "at " + range.variable() + " = " + position(x[first])
            : "for "
                + range.variable()
                + " from "
                + position(edge(x, first, -1))
                + " to "
                + position(edge(x, first + length - 1, 1));
    String others =
        count == 1
            ? ""
            : count == 2 ? " and in 1 more place" : " and in " + (count - 1) + " more places";
    return Optional.of(source.explainGap(new double[] {x[first + length / 2]}, where + others));
  }

  private boolean isLone(double[] x, int index) {
    return edge(x, index, 1) - edge(x, index, -1) < 1e-3 * (x[1] - x[0]);
  }

  /** Where the gap that holds a sample ends, between it and its neighbour on one side. */
  private double edge(double[] x, int index, int side) {
    double inside = x[index];
    double outside = x[Math.max(0, Math.min(x.length - 1, index + side))];
    for (int step = 0; step < 30 && inside != outside; step++) {
      double middle = inside + (outside - inside) / 2;
      if (Double.isFinite(source.at(new double[] {middle})[0][0])) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return inside;
  }

  /**
   * Rounding shows as noise, as stairs or as a level stretch, so only there are a few values
   * compared with ones in high precision.
   */
  private Optional<String> rounding(Polyline line, double[] x, double[] y) {
    double[] level =
        IntStream.range(1, x.length - 1)
            .filter(i -> y[i - 1] == y[i] && y[i] == y[i + 1])
            .mapToDouble(i -> x[i])
            .toArray();
    double tolerance =
        Sampling.bulk(y, POLE_SHARE).map(bulk -> 0.01 * (bulk.high() - bulk.low())).orElse(0.0);
    double offset = Sampling.PROBE * (range.high() - range.low()) / START;
    return Stream.of(line.unresolved(), line.breaks(), level)
        .flatMapToDouble(CurveSampler::endsAndMiddle)
        .mapToObj(at -> new double[] {at + offset <= range.high() ? at + offset : at - offset})
        .flatMap(point -> source.checkRounding(point, tolerance).stream())
        .findFirst();
  }

  private static DoubleStream endsAndMiddle(double[] places) {
    return places.length == 0
        ? DoubleStream.empty()
        : DoubleStream.of(places[0], places[places.length / 2], places[places.length - 1])
            .distinct();
  }

  private Optional<String> unresolved(double[] places) {
    if (places.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        ("The curve has more detail than its samples can follow for " + range.variable())
            + (" from " + position(places[0]) + " to " + position(places[places.length - 1]))
            + ". Narrow the range to see it.");
  }

  /** A place in the range, without the digits that only rounding gave it. */
  private String position(double x) {
    return Sampling.brief(Math.abs(x) < 1e-9 * (range.high() - range.low()) ? 0 : x);
  }
}
