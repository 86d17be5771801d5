package org.symplot.series.internal.plane;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.symplot.mark.BandMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.PointsMark;

/** A polyline. A closed one ends with its first point. */
public final class Path {
  final double[] x;
  final double[] y;

  Path(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Paths as one, with a gap between each two. */
  public static Path joined(List<Path> paths) {
    int size = Math.max(0, paths.stream().mapToInt(path -> path.x.length + 1).sum() - 1);
    Path all = new Path(new double[size], new double[size]);
    Arrays.fill(all.x, Double.NaN);
    Arrays.fill(all.y, Double.NaN);
    int start = 0;
    for (Path path : paths) {
      System.arraycopy(path.x, 0, all.x, start, path.x.length);
      System.arraycopy(path.y, 0, all.y, start, path.y.length);
      start += path.x.length + 1;
    }
    return all;
  }

  /** With each point moved to the coordinates that two functions give for it. */
  public Path map(DoubleBinaryOperator toX, DoubleBinaryOperator toY) {
    Path moved = new Path(new double[x.length], new double[x.length]);
    Arrays.setAll(moved.x, k -> toX.applyAsDouble(x[k], y[k]));
    Arrays.setAll(moved.y, k -> toY.applyAsDouble(x[k], y[k]));
    return moved;
  }

  public LineMark line() {
    return LineMark.of(x, y);
  }

  public BandMark polygon() {
    return BandMark.polygon(x, y);
  }

  public PointsMark points() {
    return PointsMark.of(x, y);
  }

  /** The length from the start to each point. */
  double[] distances() {
    double[] distances = new double[x.length];
    for (int k = 1; k < x.length; k++) {
      double dx = x[k] - x[k - 1];
      double dy = y[k] - y[k - 1];
      distances[k] = distances[k - 1] + Math.sqrt(dx * dx + dy * dy);
    }
    return distances;
  }

  /** Twice the area of a ring over its length, which is the width of a strip. */
  double thickness() {
    double twiceArea = 0;
    for (int k = 2; k < x.length; k++) {
      twiceArea += (x[k - 1] - x[0]) * (y[k] - y[0]) - (x[k] - x[0]) * (y[k - 1] - y[0]);
    }
    return Math.abs(twiceArea) / distances()[x.length - 1];
  }
}
