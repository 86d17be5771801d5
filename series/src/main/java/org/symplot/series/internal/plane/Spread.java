package org.symplot.series.internal.plane;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;

/** Finds the values that colours and levels should cover. */
public final class Spread {
  /** The share of the samples that a pole pushes beyond the limits, at least. */
  private static final double CUT = 0.02;

  private static final double CORE = 0.1;
  private static final int ZOOMS = 6;

  private Spread() {}

  /**
   * The extent of a field that is not constant, less the tail on a side where it has a pole. A peak
   * is told from a pole by zooming in on it, so a narrow peak keeps its height.
   *
   * @param logarithmic whether only positive values count
   */
  public static Optional<Limits> of(Field field, boolean logarithmic) {
    return of(field, field.grid().values(), field.grid().size(), logarithmic);
  }

  /** The same, from even samples of the field in rows of a given length. */
  public static Optional<Limits> of(Field field, double[] samples, int size, boolean logarithmic) {
    double[] values = Arrays.stream(samples).map(value -> usable(value, logarithmic)).toArray();
    return Sampling.extent(values)
        .map(
            extent -> {
              boolean below = isUnbounded(field, values, extent.low(), size, -1, logarithmic);
              boolean above = isUnbounded(field, values, extent.high(), size, 1, logarithmic);
              if (!below && !above) {
                return extent;
              }
              Limits bulk = Sampling.bulk(values, CUT).orElse(extent);
              // A pole along a line has a longer tail than one at a point.
              Limits core = Sampling.bulk(values, CORE).filter(any -> !logarithmic).orElse(bulk);
              double low = below ? Math.max(bulk.low(), core.at(-0.6)) : extent.low();
              double high = above ? Math.min(bulk.high(), core.at(1.6)) : extent.high();
              return new Limits(low, high);
            });
  }

  private static double usable(double value, boolean logarithmic) {
    return Double.isFinite(value) && (value > 0 || !logarithmic) ? value : Double.NaN;
  }

  private static int index(double[] values, double value) {
    return IntStream.range(0, values.length).filter(k -> values[k] == value).findFirst().orElse(0);
  }

  /**
   * Climbs on ever finer grids. At a peak the gains die away; at a pole, even a logarithm's, they
   * do not. On a logarithmic scale a zero is a pole too.
   */
  private static boolean isUnbounded(
      Field field, double[] samples, double extreme, int size, int direction, boolean logarithmic) {
    int index = index(samples, extreme);
    int rows = samples.length / size;
    int row = index / size;
    double reach = 1.5 / Math.min(size, rows);
    double u = (index % size + 0.5) / size;
    double v = (row + 0.5) / rows;
    double[] heights = new double[3];
    double best = Double.NEGATIVE_INFINITY;
    for (int zoom = 0; zoom < 3 * ZOOMS; zoom++, reach /= 2.6) {
      double u0 = u - reach;
      double v0 = v - reach * Sampling.PROBE * 2;
      double[] values = field.sample(u0, v0, u0 + 2 * reach, v0 + 2 * reach, 6).values();
      for (int k = 0; k < values.length; k++) {
        double value = usable(values[k], logarithmic);
        double height = direction * (logarithmic ? Math.log(value) : value);
        if (height > best) {
          int up = k / 6;
          best = height;
          u = u0 + k % 6 * 0.4 * reach;
          v = v0 + up * 0.4 * reach;
        }
        if (values[k] == direction * Double.POSITIVE_INFINITY) {
          return true;
        }
      }
      heights[zoom / ZOOMS] = best;
    }
    double gain = heights[2] - heights[1];
    return gain > 0.3 * (heights[1] - heights[0]) && gain > 1e-3 * Math.abs(heights[2]);
  }
}
