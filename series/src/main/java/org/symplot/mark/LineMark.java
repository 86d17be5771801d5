package org.symplot.mark;

/** Straight segments through points, broken at gaps. A point between two gaps is drawn as a dot. */
public final class LineMark extends Mark {
  private LineMark(Coordinates points, Traits traits) {
    super(points, traits);
  }

  /** A line in the plane. */
  public static LineMark of(double[] x, double[] y) {
    return new LineMark(Coordinates.copyOf(x, y), Traits.DEFAULT);
  }

  /** A line in space. */
  public static LineMark of(double[] x, double[] y, double[] z) {
    return new LineMark(Coordinates.copyOf(x, y, z), Traits.DEFAULT);
  }

  /** Whether a point has no neighbour to be joined to. */
  public boolean isIsolated(int index) {
    Coordinates points = points();
    return (index == 0 || points.isGap(index - 1))
        && (index == points.size() - 1 || points.isGap(index + 1))
        && !points.isGap(index);
  }

  @Override
  Mark with(Traits traits) {
    return new LineMark(points(), traits);
  }
}
