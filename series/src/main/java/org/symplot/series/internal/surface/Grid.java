package org.symplot.series.internal.surface;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.symplot.series.internal.source.Sampling;

/** A patch sampled evenly. A cell has the number of its first corner. */
final class Grid {
  /** Across a cell, a probe is far from the middle, where the errors of a saddle cancel. */
  static final double PROBE_ACROSS = 0.2718;

  final Patch patch;
  final double[] us;
  final double[] vs;
  final double[] u;
  final double[] v;
  final double[][] values;

  /** The points that lie in a gap with an area. */
  final int[] gaps;

  /** The least and the greatest value of each component, in turn. */
  final double[] ends;

  Grid(Patch patch, int first, int second) {
    this.patch = patch;
    us = patch.axis(0, first);
    vs = patch.axis(1, second);
    values = patch.grid(us, vs);
    double[][] columns = patch.isGraph() ? values : Patch.columns(us, vs);
    u = columns[0];
    v = columns[1];
    gaps = Holes.fill(patch, u, v, values, point -> true);
    ends = new double[2 * values.length];
    for (int k = 0; k < values.length; k++) {
      double[] range =
          k < patch.firstOutput()
              ? new double[] {patch.low(k), patch.high(k)}
              : range(k, 0, first - 1, 0, second - 1);
      System.arraycopy(range, 0, ends, 2 * k, 2);
    }
  }

  int size() {
    return u.length;
  }

  boolean isGap(int point) {
    return Double.isNaN(values[Patch.Z][point]);
  }

  Spot spot(int point) {
    return Spot.of(u[point], v[point], values, point);
  }

  /** The least and the greatest value of a block of points, out of order if all are gaps. */
  double[] range(int component, int left, int right, int bottom, int top) {
    double[] column = values[component];
    double[] z = values[Patch.Z];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = bottom; row <= top; row++) {
      for (int i = row * us.length + left; i <= row * us.length + right; i++) {
        if (!Double.isNaN(z[i])) {
          low = column[i] < low ? column[i] : low;
          high = column[i] > high ? column[i] : high;
        }
      }
    }
    return new double[] {low, high};
  }

  /**
   * How far each cell strays from the surface, by second differences, which cost no samples, and by
   * a probe in some cells, which shows what repeats in step with the grid.
   *
   * @param stride the distance between probed cells, or 0 for none
   */
  float[] errors(Window window, int stride) {
    float[] errors = new float[size()];
    int width = us.length;
    for (int k = patch.firstOutput(); k < values.length; k++) {
      double[] f = values[k];
      double weight = 1 / window.size(k);
      for (int row = 0; row + 1 < vs.length; row++) {
        int up = vs.length < 3 ? 0 : width;
        int across = width < 3 ? 0 : 1;
        for (int column = 0, i = row * width; column + 1 < width; column++, i++) {
          int inRow = column == 0 ? i + across : i;
          int inColumn = row == 0 ? i + up : i;
          double bend =
              Math.abs(f[inRow - across] - 2 * f[inRow] + f[inRow + across])
                  + Math.abs(f[inColumn - up] - 2 * f[inColumn] + f[inColumn + up]);
          double twist = Math.abs(f[i] - f[i + 1] + f[i + width + 1] - f[i + width]);
          raise(errors, i, weight * (bend > 2 * twist ? bend / 8 : twist / 4));
        }
      }
    }
    if (stride > 0) {
      probe(errors, window, stride);
    }
    return errors;
  }

  private void probe(float[] errors, Window window, int stride) {
    double[] columns = inside(us, Sampling.PROBE, stride);
    double[][] found = patch.grid(columns, inside(vs, PROBE_ACROSS, stride));
    int width = us.length;
    for (int k = patch.firstOutput(); k < values.length; k++) {
      double[] f = values[k];
      for (int probe = 0; probe < found[k].length; probe++) {
        int i = stride * (probe / columns.length * width + probe % columns.length);
        double expected =
            Spot.between(
                Spot.between(f[i], f[i + 1], Sampling.PROBE),
                Spot.between(f[i + width], f[i + width + 1], Sampling.PROBE),
                PROBE_ACROSS);
        boolean surprise = Double.isNaN(found[Patch.Z][probe]) != isGap(i);
        raise(errors, i, surprise ? 1 : Math.abs(found[k][probe] - expected) / window.size(k));
      }
    }
  }

  private static void raise(float[] errors, int cell, double error) {
    if (error > errors[cell]) {
      errors[cell] = (float) error;
    }
  }

  private static double[] inside(double[] axis, double share, int stride) {
    return IntStream.iterate(0, i -> i + 1 < axis.length, i -> i + stride)
        .mapToDouble(i -> Spot.between(axis[i], axis[i + 1], share))
        .toArray();
  }

  /**
   * The cells in which samples alone suggest a break: those near the edge of a gap or a large
   * fourth difference, which a jump gives at full size and a smooth surface hardly at all.
   */
  BitSet ragged(Window window, int firstComponent, double threshold) {
    BitSet cells = new BitSet();
    int width = us.length;
    if (Math.min(width, vs.length) < 5) {
      mark(cells, 0, width, 0, vs.length);
      return cells;
    }
    for (int k = firstComponent; k < values.length; k++) {
      double limit = threshold * window.size(k);
      for (int row = 0; row < vs.length; row++) {
        for (int column = 0, i = row * width; column < width; column++, i++) {
          if (column >= 2 && column + 2 < width && isRagged(values[k], i, 1, limit)) {
            mark(cells, column - 2, column + 2, row - 1, row + 1);
          }
          if (row >= 2 && row + 2 < vs.length && isRagged(values[k], i, width, limit)) {
            mark(cells, column - 1, column + 1, row - 2, row + 2);
          }
        }
      }
    }
    return cells;
  }

  private boolean isRagged(double[] f, int i, int step, double limit) {
    double fourth = f[i - 2 * step] + f[i + 2 * step] - 4 * (f[i - step] + f[i + step]) + 6 * f[i];
    if (Double.isFinite(fourth)) {
      return Math.abs(fourth) > limit;
    }
    return !(isGap(i)
        && isGap(i - step)
        && isGap(i + step)
        && isGap(i - 2 * step)
        && isGap(i + 2 * step));
  }

  /** Adds the cells between these columns and rows of points, as far as there are any. */
  void mark(BitSet cells, int left, int right, int bottom, int top) {
    for (int row = Math.max(0, bottom); row < Math.min(top, vs.length - 1); row++) {
      int start = row * us.length;
      cells.set(start + Math.max(0, left), start + Math.min(right, us.length - 1));
    }
  }

  /** Whether the two ends of a range give the same curve. */
  boolean isSeam(int direction, Window window) {
    int along = direction == 0 ? us.length : 1;
    int across = direction == 0 ? us.length - 1 : size() - us.length;
    return !patch.isGraph()
        && IntStream.range(0, direction == 0 ? vs.length : us.length)
            .map(i -> i * along)
            .allMatch(
                i ->
                    (isGap(i) && isGap(i + across))
                        || (window.sidesPassed(values, i) & window.sidesPassed(values, i + across))
                            != 0
                        || Welding.coincide(values, i, i + across, window));
  }
}
