package org.symplot.series.internal.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;

/**
 * The shafts of a field's arrows. Each is a multiple of its vector in data coordinates, so it is
 * tangent to the streamlines whatever the units of the axes.
 */
public final class Shafts {
  /** The share of the distance between sites that the longest shaft takes. */
  private static final double FILL = 0.84;

  private final Points ends;
  private final int[] owners;

  /**
   * Shafts at the sites where the field has a value.
   *
   * @param scale stretches all of them
   * @param pivot the share of a shaft that lies behind its site
   */
  public Shafts(
      Region region, Sites sites, Survey survey, boolean normalised, double scale, double pivot) {
    double[][] velocities = new double[sites.size()][];
    Arrays.setAll(velocities, k -> region.velocity(sites.point(k), survey.vector(k)));
    double[] speeds = Arrays.stream(velocities).mapToDouble(Vectors::length).toArray();
    double top = survey.top(speeds);
    owners = IntStream.range(0, speeds.length).filter(k -> Double.isFinite(speeds[k])).toArray();
    ends = new Points(region.dimensions());
    for (int site : owners) {
      double[] point = sites.point(site);
      // What rounding leaves of a zero has no direction worth drawing at full length.
      if (speeds[site] == 0 || (speeds[site] < 1e-14 * top && isIsolatedZero(speeds, site))) {
        ends.lift().add(point).add(point);
        continue;
      }
      double length =
          FILL * scale * sites.room() * (normalised ? 1 : Math.min(1, speeds[site] / top));
      double[] place = region.place(point);
      double[] direction = Vectors.unit(velocities[site]);
      ends.lift()
          .add(pivot == 0 ? point : region.point(Vectors.plus(place, -pivot * length, direction)))
          .add(
              pivot == 1
                  ? point
                  : region.point(Vectors.plus(place, (1 - pivot) * length, direction)));
    }
  }

  /** Whether a neighbour is so much stronger that the field does not simply fade away here. */
  private static boolean isIsolatedZero(double[] speeds, int site) {
    double before = site > 0 ? speeds[site - 1] : 0;
    double after = site + 1 < speeds.length ? speeds[site + 1] : 0;
    return speeds[site] < 1e-12 * Math.max(before, after);
  }

  /** Tail, tip and a gap for each arrow, as a column for each coordinate. */
  public double[][] columns() {
    return ends.columns();
  }

  /** A value for each site, repeated to match {@link #columns}. */
  public double[] spread(double[] values) {
    return IntStream.range(0, ends.size())
        .mapToDouble(k -> k % 3 == 2 ? Double.NaN : values[owners[k / 3]])
        .toArray();
  }
}
