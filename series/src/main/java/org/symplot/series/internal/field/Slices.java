package org.symplot.series.internal.field;

import java.util.List;
import java.util.stream.DoubleStream;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;

/** Spreads sites over the parts of surfaces that lie in a region. */
public final class Slices {
  private static final int PROBES = 33;
  private static final int MOST_CELLS = 300;

  /** Automatic sites keep this share of a cell apart, also at a sphere's poles. */
  private static final double APART = 0.62;

  private Slices() {}

  /** The centres of cells that are about this many points wide. */
  public static Sites cells(Region region, List<Slice> slices, double width) {
    Points sites = new Points(3);
    Crowd taken = new Crowd(width);
    for (Slice slice : slices) {
      double[][] probes = slice.points(PROBES, PROBES);
      int[] counts = new int[2];
      for (int way = 0; way < 2; way++) {
        double length = (PROBES - 1) * step(region, probes, PROBES, way);
        counts[way] = 2 * (int) Math.max(1, Math.min(MOST_CELLS, Math.round(length / width))) + 1;
      }
      double[][] halves = slice.points(counts[0], counts[1]);
      for (int row = 1; row < counts[1]; row += 2) {
        for (int column = 1; column < counts[0]; column += 2) {
          double[] point = Vectors.row(halves, row * counts[0] + column);
          double[] place = region.place(point);
          if (isInside(region, place) && !taken.isNear(place, APART * width)) {
            taken.add(place, 0);
            sites.add(point);
          }
        }
      }
    }
    return new Sites(sites.columns(), width);
  }

  /** Exactly these numbers of points along each surface's two ranges, from end to end. */
  public static Sites grid(Region region, List<Slice> slices, int first, int second) {
    Points sites = new Points(3);
    DoubleStream.Builder steps = DoubleStream.builder();
    for (Slice slice : slices) {
      double[][] points = slice.points(first, second);
      steps.add(step(region, points, first, 0)).add(step(region, points, first, 1));
      for (int k = 0; k < points[0].length; k++) {
        double[] point = Vectors.row(points, k);
        if (isInside(region, region.place(point))) {
          sites.add(point);
        }
      }
    }
    double whole = Vectors.length(region.lengths()) / Math.max(first, second);
    return new Sites(sites.columns(), steps.build().filter(step -> step > 0).min().orElse(whole));
  }

  /** The median distance between neighbours along the rows (0) or the columns (1) of a grid. */
  private static double step(Region region, double[][] points, int rowLength, int way) {
    int stride = way == 0 ? 1 : rowLength;
    DoubleStream.Builder distances = DoubleStream.builder();
    for (int k = 0; k + stride < points[0].length; k++) {
      if (way == 1 || (k + 1) % rowLength != 0) {
        distances.add(
            Vectors.distance(
                region.place(Vectors.row(points, k)),
                region.place(Vectors.row(points, k + stride))));
      }
    }
    double[] sorted = distances.build().filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  /** A slice that is one of the region's walls is inside, whatever the rounding. */
  private static boolean isInside(Region region, double[] place) {
    return Vectors.distance(place, region.confine(place)) < 1e-6;
  }
}
