package org.symplot.numeric.uncertainty;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.internal.Heap;

/** Welford's running moments of some values, and a histogram of each that widens as it must. */
final class Tally {
  private static final int CELLS = 512;

  private final double[] mean;
  private final double[] squares;
  private final double[] centres;
  private final double[] widths;
  private final int[][] counts;
  private int trials;

  Tally(int size) {
    Heap.require(4.0 * CELLS * size, "The histograms of " + size + " values", "Take fewer values");
    mean = new double[size];
    squares = new double[size];
    centres = new double[size];
    widths = new double[size];
    counts = new int[size][CELLS];
  }

  void add(List<double[]> batch) {
    IntStream.range(0, mean.length).parallel().forEach(i -> add(i, batch));
    trials += batch.size();
  }

  private void add(int i, List<double[]> batch) {
    if (trials == 0) {
      DoubleSummaryStatistics first =
          batch.stream().mapToDouble(trial -> trial[i]).summaryStatistics();
      centres[i] = first.getAverage();
      widths[i] = Math.max(Math.ulp(centres[i]), (first.getMax() - first.getMin()) / CELLS);
    }
    int count = trials;
    for (double[] trial : batch) {
      double off = trial[i] - mean[i];
      mean[i] += off / ++count;
      squares[i] += off * (trial[i] - mean[i]);
      while (Double.isFinite(trial[i])
          && Math.abs(trial[i] - centres[i]) >= widths[i] * CELLS / 2) {
        int[] merged = new int[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
          merged[CELLS / 4 + cell / 2] += counts[i][cell];
        }
        counts[i] = merged;
        widths[i] *= 2;
      }
      counts[i][
          Math.max(
              0, Math.min(CELLS - 1, (int) ((trial[i] - centres[i]) / widths[i] + CELLS / 2.0)))]++;
    }
  }

  Outcome outcome() {
    return new Outcome(
        Estimate.of(
            mean, new Diagonal(LinearMap.table(mean.length, i -> squares[i] / (trials - 1)))),
        share ->
            LinearMap.table(
                mean.length, i -> Double.isFinite(mean[i]) ? quantile(i, share) : Double.NaN));
  }

  private double quantile(int i, double share) {
    if (squares[i] == 0) {
      return mean[i];
    }
    double left = share * trials;
    int cell = 0;
    while (cell < CELLS - 1 && left > counts[i][cell]) {
      left -= counts[i][cell++];
    }
    return centres[i] + widths[i] * (cell - CELLS / 2.0 + left / Math.max(1, counts[i][cell]));
  }
}
