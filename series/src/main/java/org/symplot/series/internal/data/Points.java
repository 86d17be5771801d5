package org.symplot.series.internal.data;

import java.util.Arrays;
import org.symplot.mark.LineMark;
import org.symplot.mark.PointsMark;

/** A growing table of points, from which marks are made. */
public final class Points {
  private final double[][] columns;
  private int size;

  /** An empty table with this many numbers to a point. */
  public Points(int width) {
    columns = new double[width][16];
  }

  /** A line through the points of two or three columns. */
  public static LineMark line(double[][] columns) {
    return columns.length == 2
        ? LineMark.of(columns[0], columns[1])
        : LineMark.of(columns[0], columns[1], columns[2]);
  }

  /** Markers at the points of two or three columns. */
  public static PointsMark markers(double[][] columns) {
    return columns.length == 2
        ? PointsMark.of(columns[0], columns[1])
        : PointsMark.of(columns[0], columns[1], columns[2]);
  }

  public Points add(double... point) {
    for (int i = 0; i < columns.length; i++) {
      if (size == columns[i].length) {
        columns[i] = Arrays.copyOf(columns[i], 2 * size);
      }
      columns[i][size] = point[i];
    }
    size++;
    return this;
  }

  /** Starts a new piece: adds a gap, unless the table is empty. */
  public Points lift() {
    double[] gap = new double[columns.length];
    Arrays.fill(gap, Double.NaN);
    return size == 0 ? this : add(gap);
  }

  public int size() {
    return size;
  }

  /** A copy of the table, as a column for each coordinate. */
  public double[][] columns() {
    return Arrays.stream(columns).map(all -> Arrays.copyOf(all, size)).toArray(double[][]::new);
  }
}
