package org.symplot.backend.java2d.internal.space;

import java.awt.geom.Point2D;
import org.symplot.backend.java2d.internal.Words;

/**
 * The edge of the box that carries an axis. It lies on the silhouette, so that what stands outside
 * it never meets the marks.
 *
 * @param start the low end
 * @param run from the low end to the high end
 * @param normal the unit vector at a right angle to the edge, away from the box
 * @param outward the unit vector that ticks follow: that of their grid lines where possible
 */
record BoxEdge(Point2D start, Point2D run, Point2D normal, Point2D outward) {
  private static final double TINY = 1e-6;

  /** The lower edge of the silhouette; of upright edges, the left one unless z is there. */
  static BoxEdge of(Projection projection, int axis) {
    Point2D run = run(projection, axis);
    double length = length(run);
    double sign = Math.signum(run.getX());
    if (Math.abs(run.getX()) < TINY * length) {
      boolean left = axis == 2 || length(run(projection, 2)) < TINY * length;
      sign = Math.signum(run.getY()) * (left ? 1 : -1);
    }
    Point2D normal = new Point2D.Double(-sign * run.getY() / length, sign * run.getX() / length);
    Point2D outward = normal;
    double[] position = new double[3];
    for (int other = 0; other < 3; other++) {
      Point2D direction = run(projection, other);
      double reach = dot(direction, normal);
      // Of two edges that coincide in the picture, the lower or else the nearer is taken.
      boolean further =
          Math.abs(reach) > TINY
              ? reach > 0
              : other < 2 && projection.along(Projection.DEPTH, other) > 0;
      if (other != axis && further) {
        position[other] = 1;
      }
      if (axis < 2
          && other == 1 - axis
          && Math.abs(reach) > Math.max(TINY, 0.6 * length(direction))) {
        double factor = Math.signum(reach) / length(direction);
        outward = new Point2D.Double(factor * direction.getX(), factor * direction.getY());
      }
    }
    return new BoxEdge(projection.point(position), run, normal, outward);
  }

  static Point2D run(Projection projection, int axis) {
    return new Point2D.Double(
        projection.along(Projection.X, axis), projection.along(Projection.Y, axis));
  }

  static double length(Point2D vector) {
    return vector.distance(0, 0);
  }

  private static double dot(Point2D a, Point2D b) {
    return a.getX() * b.getX() + a.getY() * b.getY();
  }

  /** The point that a tick at a fraction of the edge reaches at a distance from the edge. */
  Point2D beside(double fraction, double distance) {
    return moved(fraction, outward, distance / dot(outward, normal));
  }

  /** The point at a distance straight out from the middle of the edge. */
  Point2D opposite(double distance) {
    return moved(0.5, normal, distance);
  }

  private Point2D moved(double fraction, Point2D direction, double distance) {
    return new Point2D.Double(
        start.getX() + fraction * run.getX() + distance * direction.getX(),
        start.getY() + fraction * run.getY() + distance * direction.getY());
  }

  /** How much of the distance from the edge level words take up. */
  double thickness(Words words) {
    return Math.abs(normal.getX()) * words.width()
        + Math.abs(normal.getY()) * 0.75 * words.height();
  }

  /** The angle at which words run along the edge and are not upside down. */
  double angle() {
    return Math.abs(run.getX()) < TINY * length(run)
        ? -Math.PI / 2
        : Math.atan(run.getY() / run.getX());
  }
}
