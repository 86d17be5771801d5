package org.symplot.numeric.kernel;

import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;

/**
 * Where a {@link Kernel} is evaluated: one array of values for each input. An array of length 1 is
 * a parameter, the same at every point. The arrays are neither copied nor modified, and must not
 * change during an evaluation.
 */
public final class Points {
  private static final int MAX_SIZE = 500_000_000;

  private final List<double[]> values;
  private final boolean grid;
  private final int size;

  private Points(double[][] values, boolean grid, double size) {
    if (size > MAX_SIZE) {
      throw new InputException(
          "There are more points than the limit of "
              + MAX_SIZE
              + ". Take fewer samples, or evaluate them in parts.");
    }
    this.values = List.of(values);
    this.grid = grid;
    this.size = (int) size;
  }

  /** Point {@code k} takes element {@code k} of every column. Columns have equal lengths, or 1. */
  public static Points columns(double[]... columns) {
    int size = 1;
    for (double[] column : columns) {
      if (size == 1) {
        size = column.length;
      } else if (column.length != 1 && column.length != size) {
        throw new InputException(
            "Columns of "
                + size
                + " and "
                + column.length
                + " values do not match. Give them equal lengths, or 1 for a parameter; for all"
                + " combinations use Points.grid.");
      }
    }
    return new Points(columns, false, size);
  }

  /** Every combination of the axes' values, with the last axis varying fastest. */
  public static Points grid(double[]... axes) {
    double size = 1;
    for (double[] axis : axes) {
      size = axis.length == 0 ? 0 : size * axis.length;
    }
    return new Points(axes, true, size);
  }

  /** The number of points, at most 500 million. */
  public int size() {
    return size;
  }

  /** Whether {@link #values} are the axes of a grid rather than columns. */
  public boolean isGrid() {
    return grid;
  }

  /** The column or axis of each input; the arrays are not copies. */
  public List<double[]> values() {
    return values;
  }

  @Override
  public String toString() {
    return Numerals.count(size, "point") + (grid ? " on a grid" : " in columns");
  }
}
