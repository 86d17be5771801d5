package org.symplot.series.internal.plane;

import org.symplot.scene.Size;
import org.symplot.series.internal.source.Sampling;

/**
 * How finely a locus is traced.
 *
 * @param columns the number of cells along u that count as pixels
 * @param adaptive whether cells may be larger or smaller than that
 * @param budget the most cells that may hold a border
 */
public record Effort(int columns, int rows, boolean adaptive, int budget) {
  private static final int BUDGET = 150_000;
  private static final int LEAST_SHARE = 20_000;

  /** For a panel, or for the cells between given numbers of samples unless they are automatic. */
  public static Effort of(Size size, int samplesU, int samplesV) {
    if (samplesU != Sampling.AUTOMATIC) {
      return new Effort(samplesU - 1, samplesV - 1, false, 4 * BUDGET);
    }
    int side = Math.max(size.width(), size.height());
    int pixels = Math.max(512, Math.min(4096, Integer.highestOneBit(side)));
    return new Effort(pixels, pixels, true, BUDGET * Math.max(1, pixels / 1024));
  }

  /** For one of several loci that share the budget. */
  Effort sharedBy(int count) {
    return new Effort(columns, rows, adaptive, Math.max(LEAST_SHARE, 2 * budget / (count + 1)));
  }

  /** The side of a pixel in the unit square. */
  double pixel() {
    return 1.0 / Math.max(columns, rows);
  }
}
