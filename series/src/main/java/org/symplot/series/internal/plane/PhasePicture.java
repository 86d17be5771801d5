package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.internal.Progress;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/**
 * Paints a complex function. A pixel is the mean of the colours at its corners, and is sampled
 * again on a finer grid if they differ, so that edges are smooth at little cost.
 */
public final class PhasePicture {
  private static final int SLOW_GRID = 72;
  private static final int FINER = 3;
  private static final int EDGE_CONTRAST = 14;

  private final Source source;
  private final Span x;
  private final Span y;
  private final PhasePalette palette;
  private @Nullable Interpolant interpolant;

  /** The source gives the real and the imaginary part. */
  public PhasePicture(Source source, Span x, Span y, PhasePalette palette) {
    this.source = source;
    this.x = x;
    this.y = y;
    this.palette = palette;
  }

  /** One sample at the centre of each pixel, row by row. */
  public int[] plain(int columns, int rows) {
    return colours(source.grid(Raster.centres(x, columns), Raster.centres(y, rows)));
  }

  /** Anti-aliased pixels, row by row. */
  public int[] smooth(int columns, int rows) {
    if (source.isSlow()) {
      interpolant =
          new Interpolant(SLOW_GRID, SLOW_GRID, source.grid(x.grid(SLOW_GRID), y.grid(SLOW_GRID)));
    }
    int[] pixels = new int[columns * rows];
    int[] below = corners(columns, 0);
    int[] rough = new int[columns];
    int[] four = new int[4];
    for (int row = 0; row < rows; row++) {
      Progress.checkCancelled();
      int[] above = corners(columns, (row + 1.0) / rows);
      int count = 0;
      for (int column = 0; column < columns; column++) {
        System.arraycopy(below, column, four, 0, 2);
        System.arraycopy(above, column, four, 2, 2);
        pixels[row * columns + column] = mean(four, 0, 4);
        if (differ(four[0], four[3]) || differ(four[1], four[2])) {
          rough[count++] = column;
        }
      }
      int each = FINER * FINER;
      double[] u = new double[count * each];
      double[] v = new double[count * each];
      for (int k = 0; k < u.length; k++) {
        // A sheared grid has as many different offsets along each axis as it has points.
        u[k] = (rough[k / each] + (k % each + 0.5) / each) / columns;
        v[k] = (row + (k % FINER * FINER + (each - 1 - k % each) / FINER + 0.5) / each) / rows;
      }
      int[] fine = count == 0 ? rough : colours(u, v);
      for (int k = 0; k < count; k++) {
        pixels[row * columns + rough[k]] = mean(fine, k * each, each);
      }
      below = above;
    }
    return pixels;
  }

  /** What is wrong with pixels that this has painted. */
  public List<String> warnings(int[] pixels) {
    List<String> warnings = new ArrayList<>(source.warnings());
    double empty = Arrays.stream(pixels).filter(argb -> argb == 0).count() / (double) pixels.length;
    if (empty > 0.001) {
      warnings.add(
          ("The function overflows or has no value in " + (int) Math.ceil(100 * empty))
              + "% of the picture, which is left blank. Narrow the ranges if that is not meant.");
    }
    if (interpolant != null && interpolant.isTooCoarse()) {
      warnings.add(
          "The function is slow to compute and turns too fast for the few points that were taken, "
              + "so some colours are wrong. Narrow the ranges, or give a number of samples.");
    }
    return warnings;
  }

  private int[] corners(int columns, double height) {
    double[] u = new double[columns + 1];
    double[] v = new double[columns + 1];
    Arrays.setAll(u, k -> (double) k / columns);
    Arrays.fill(v, height);
    return colours(u, v);
  }

  /** Overwrites the points. */
  private int[] colours(double[] u, double[] v) {
    if (interpolant != null) {
      return colours(interpolant.at(u, v));
    }
    Arrays.setAll(u, k -> x.at(u[k]));
    Arrays.setAll(v, k -> y.at(v[k]));
    return colours(source.at(u, v));
  }

  private int[] colours(double[][] parts) {
    int[] colours = new int[parts[0].length];
    Arrays.setAll(colours, k -> palette.argb(parts[0][k], parts[1][k]));
    return colours;
  }

  private static boolean differ(int one, int other) {
    for (int shift = 0; shift < 32; shift += 8) {
      if (Math.abs(((one >>> shift) & 255) - ((other >>> shift) & 255)) > EDGE_CONTRAST) {
        return true;
      }
    }
    return false;
  }

  /** Of colours that are opaque or else all zero. */
  private static int mean(int[] colours, int start, int count) {
    int opaque = 0;
    int red = 0;
    int green = 0;
    int blue = 0;
    for (int k = start; k < start + count; k++) {
      opaque += colours[k] >>> 31;
      red += (colours[k] >> 16) & 255;
      green += (colours[k] >> 8) & 255;
      blue += colours[k] & 255;
    }
    return opaque == 0
        ? 0
        : (255 * opaque / count) << 24
            | (red / opaque) << 16
            | (green / opaque) << 8
            | blue / opaque;
  }
}
