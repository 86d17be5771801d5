package org.symplot.mark;

/** A marker at each point. */
public final class PointsMark extends Mark {
  private PointsMark(Coordinates points, Traits traits) {
    super(points, traits);
  }

  /** Points in the plane. */
  public static PointsMark of(double[] x, double[] y) {
    return new PointsMark(Coordinates.copyOf(x, y), Traits.DEFAULT);
  }

  /** Points in space. */
  public static PointsMark of(double[] x, double[] y, double[] z) {
    return new PointsMark(Coordinates.copyOf(x, y, z), Traits.DEFAULT);
  }

  @Override
  Mark with(Traits traits) {
    return new PointsMark(points(), traits);
  }
}
