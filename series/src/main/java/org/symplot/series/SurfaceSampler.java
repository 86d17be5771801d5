package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/**
 * Samples z(x, y) on a grid. A second grid, inside the cells of the first, tells how well the first
 * follows the surface: whether it should be finer, and whether to warn.
 */
final class SurfaceSampler {
  private static final int[] COUNTS = {201, 401, 801};
  private static final int SLOW_COUNT = 41;
  private static final int MOST_PROBED = 1_000_000;

  /** A cell is rough, or false, if it is off by this share of the height. */
  private static final double ROUGH = 0.01;

  private static final double FALSE = 0.15;

  /** The share of rough cells that is accepted. A jump or pole makes fewer than this. */
  private static final double ROUGH_SHARE = 0.02;

  private static final double POLE_SHARE = 0.02;

  private final Source source;
  private final Span xRange;
  private final Span yRange;
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final Optional<Limits> bulk;
  private int roughCells;
  private int worstCell = -1;

  SurfaceSampler(Source source, Span xRange, Span yRange, int xCount, int yCount) {
    this.source = source;
    this.xRange = xRange;
    this.yRange = yRange;
    this.x = xRange.grid(xCount);
    this.y = yRange.grid(yCount);
    this.z = source.grid(x, y)[0];
    this.bulk = Sampling.bulk(z, POLE_SHARE);
    if (z.length <= MOST_PROBED && !source.isSlow()) {
      bulk.ifPresent(this::probe);
    }
  }

  /** The coarsest grid that follows the surface, or else the finest. */
  static SurfaceSampler automatic(Source source, Span xRange, Span yRange) {
    int count = source.isSlow() ? SLOW_COUNT : COUNTS[0];
    SurfaceSampler grid = new SurfaceSampler(source, xRange, yRange, count, count);
    for (int i = 1; i < COUNTS.length && grid.roughCells > ROUGH_SHARE * grid.z.length; i++) {
      grid = new SurfaceSampler(source, xRange, yRange, COUNTS[i], COUNTS[i]);
    }
    return grid;
  }

  double[] x() {
    return x;
  }

  double[] y() {
    return y;
  }

  /** The heights, with x fastest. */
  double[] z() {
    return z;
  }

  /** Limits for z, if peaks that the grid cannot follow would flatten the rest. */
  Optional<Limits> limits() {
    Optional<Limits> extent = Sampling.extent(z);
    if (worstCell < 0 || bulk.isEmpty() || extent.isEmpty()) {
      return Optional.empty();
    }
    Limits most = bulk.get();
    boolean spiky = most.fraction(extent.get().high()) - most.fraction(extent.get().low()) > 10;
    return spiky ? Optional.of(Sampling.around(most, extent.get())) : Optional.empty();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings());
    int[] gaps = IntStream.range(0, z.length).filter(k -> !Double.isFinite(z[k])).toArray();
    if (gaps.length > 0) {
      int witness = gaps[gaps.length / 2];
      warnings.add(
          source.explainGap(
              new double[] {x[witness % x.length], y[witness / x.length]},
              "at " + gaps.length + " of " + z.length + " points"));
    }
    if (worstCell >= 0 || bulk.isEmpty()) {
      int cell = Math.max(0, worstCell);
      double[] point = {inside(x)[cell % x.length], inside(y)[cell / x.length]};
      source
          .checkRounding(point, bulk.map(most -> ROUGH * (most.high() - most.low())).orElse(0.0))
          .or(() -> Optional.of(unresolved(point)).filter(unused -> worstCell >= 0))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private String unresolved(double[] point) {
    return "The surface jumps, has a pole or has finer detail than its grid near "
        + (xRange.variable() + " = " + Sampling.brief(point[0]) + ", ")
        + (yRange.variable() + " = " + Sampling.brief(point[1]))
        + ", and is joined across it"
        + (limits().isPresent()
            ? "; unless its limits are given, the z axis cuts off the peaks"
            : "")
        + ". Narrow the ranges or give more samples.";
  }

  private void probe(Limits most) {
    double[] probed = source.grid(inside(x), inside(y))[0];
    int width = x.length;
    double worst = FALSE;
    for (int row = 0; row + 1 < y.length; row++) {
      for (int column = 0; column + 1 < width; column++) {
        int k = row * width + column;
        double expected = between(between(z[k], z[k + 1]), between(z[k + width], z[k + width + 1]));
        double found = most.fraction(probed[k - row]);
        // A tall peak is measured against its own height.
        double error =
            Math.abs(found - most.fraction(expected)) / Math.max(1, Math.abs(found - 0.5));
        roughCells += error > ROUGH ? 1 : 0;
        if (error > worst && Double.isFinite(error)) {
          worst = error;
          worstCell = k;
        }
      }
    }
  }

  private static double[] inside(double[] axis) {
    return IntStream.range(0, axis.length - 1)
        .mapToDouble(i -> between(axis[i], axis[i + 1]))
        .toArray();
  }

  private static double between(double from, double to) {
    return from + Sampling.PROBE * (to - from);
  }
}
