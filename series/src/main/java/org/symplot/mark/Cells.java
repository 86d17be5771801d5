package org.symplot.mark;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;

/** The columns or the rows of an image, given by their increasing edges. */
record Cells(Values edges) {
  /** Cells after a transform: cell {@code i} was cell {@code first + step * i}. */
  record Moved(Cells cells, int first, int step) {
    int source(int cell) {
      return first + step * cell;
    }
  }

  static Cells equal(Limits limits, int count) {
    double[] edges = new double[Math.max(1, count) + 1];
    Arrays.setAll(edges, i -> i == count ? limits.high() : limits.at((double) i / count));
    return new Cells(new Values(edges));
  }

  static Cells between(double[] edges) {
    if (!increase(edges)) {
      throw new InputException(
          "The edges of an image's cells are not usable. Give two or more finite numbers in increasing order.");
    }
    return new Cells(new Values(edges.clone()));
  }

  private static boolean increase(double[] edges) {
    return edges.length > 1
        && Arrays.stream(edges).allMatch(Double::isFinite)
        && IntStream.range(1, edges.length).allMatch(i -> edges[i] >= edges[i - 1])
        && edges[0] < edges[edges.length - 1];
  }

  int count() {
    return edges.size() - 1;
  }

  Values ends() {
    return new Values(new double[] {edges.min(), edges.max()});
  }

  boolean isEven() {
    Limits limits = new Limits(edges.min(), edges.max());
    return IntStream.range(1, count())
        .allMatch(i -> Math.abs(limits.fraction(edges.get(i)) * count() - i) < 1e-6);
  }

  int at(double coordinate) {
    if (!(coordinate >= edges.min() && coordinate <= edges.max())) {
      return -1;
    }
    int low = 0;
    for (int high = count(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (edges.get(middle) <= coordinate) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Cells at either end that have an edge without a finite image are dropped. */
  Moved map(DoubleUnaryOperator function) {
    Values moved = edges.map(function);
    int[] finite =
        IntStream.range(0, moved.size()).filter(i -> Double.isFinite(moved.get(i))).toArray();
    if (finite.length > 1) {
      int first = finite[0];
      int last = finite[finite.length - 1];
      boolean mirrored = moved.get(last) < moved.get(first);
      double[] kept = new double[last - first + 1];
      Arrays.setAll(kept, i -> moved.get(mirrored ? last - i : first + i));
      if (increase(kept)) {
        return new Moved(
            new Cells(new Values(kept)), mirrored ? last - 1 : first, mirrored ? -1 : 1);
      }
    }
    throw new InputException(
        "The transform folds an image over or leaves nothing of it. Use a function that only rises or only falls over the image's range.");
  }
}
