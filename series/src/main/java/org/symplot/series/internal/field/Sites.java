package org.symplot.series.internal.field;

import java.util.Arrays;
import java.util.List;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;

/** The points at which a field is shown, with the room that each has on the picture. */
public final class Sites {
  private final double[][] columns;
  private final double room;

  Sites(double[][] columns, double room) {
    this.columns = columns;
    this.room = room;
  }

  /** The centres of cells that fill the region and are about this many points wide. */
  public static Sites cells(Region region, double width) {
    double[] lengths = region.lengths();
    double[][] axes = new double[lengths.length][];
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < axes.length; i++) {
      // An odd count puts a row on the middle line, where symmetric fields have their features.
      int count = Math.max(3, (int) (lengths[i] / width) | 1);
      double[] halves = region.spans().get(i).grid(2 * count + 1);
      axes[i] = new double[count];
      Arrays.setAll(axes[i], k -> halves[2 * k + 1]);
      room = Math.min(room, lengths[i] / count);
    }
    return new Sites(product(axes), room);
  }

  /** Exactly these numbers of points along the sides, from end to end. */
  public static Sites grid(Region region, List<Integer> counts) {
    double[][] axes = new double[counts.size()][];
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < axes.length; i++) {
      axes[i] = region.spans().get(i).grid(counts.get(i));
      room = Math.min(room, region.lengths()[i] / (counts.get(i) - 1));
    }
    return new Sites(product(axes), room);
  }

  /** A column for each coordinate. It must not be changed. */
  public double[][] columns() {
    return columns;
  }

  /** The distance between neighbours, in points. */
  public double room() {
    return room;
  }

  public int size() {
    return columns[0].length;
  }

  double[] point(int index) {
    return Vectors.row(columns, index);
  }

  /** Every combination of the axes' values, with the first axis fastest. */
  static double[][] product(double[][] axes) {
    Points points = new Points(axes.length);
    int count = Arrays.stream(axes).mapToInt(axis -> axis.length).reduce(1, (a, b) -> a * b);
    double[] point = new double[axes.length];
    for (int k = 0; k < count; k++) {
      int rest = k;
      for (int i = 0; i < axes.length; i++) {
        point[i] = axes[i][rest % axes[i].length];
        rest /= axes[i].length;
      }
      points.add(point);
    }
    return points.columns();
  }
}
