package org.symplot.series.internal.data;

import java.util.Arrays;
import org.symplot.numeric.internal.Progress;

/** The corners of shapes, as a column for each coordinate. Angles are anticlockwise radians. */
public final class Outlines {
  private static final int LEAST_CHORDS = 360;
  private static final int MOST_CHORDS = 200_000;

  /** How far a chord may stray from its arc, as a share of the visible width. */
  private static final double SAG = 1e-4;

  private Outlines() {}

  /** The chords to a whole turn that keep a radius smooth when this width is visible. */
  public static int chords(double radius, double visible) {
    double needed = Math.PI * Math.sqrt(radius / (2 * SAG * visible));
    return 4 * (int) Math.ceil(Math.min(MOST_CHORDS, Math.max(LEAST_CHORDS, needed)) / 4);
  }

  /** Points of an ellipse at even steps of its parameter, with both ends. */
  public static double[][] arc(
      double[] centre, double a, double b, double from, double sweep, int steps) {
    Progress.checkCancelled();
    Points points = new Points(centre.length);
    for (int k = 0; k <= steps; k++) {
      boolean closing = k == steps && Math.abs(sweep) == 2 * Math.PI;
      double angle = closing ? from : from + sweep * k / steps;
      double[] point = centre.clone();
      point[0] += a * Math.cos(angle);
      point[1] += b * Math.sin(angle);
      points.add(point);
    }
    return points.columns();
  }

  /** Turned about a line through the centre that is parallel to z. */
  public static double[][] turned(double[][] points, double[] centre, double angle) {
    if (angle == 0) {
      return points;
    }
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double[][] turned = points.clone();
    turned[0] = new double[points[0].length];
    turned[1] = new double[points[0].length];
    for (int k = 0; k < turned[0].length; k++) {
      double x = points[0][k] - centre[0];
      double y = points[1][k] - centre[1];
      turned[0][k] = centre[0] + cos * x - sin * y;
      turned[1][k] = centre[1] + sin * x + cos * y;
    }
    return turned;
  }

  /** With one more point at the end. */
  public static double[][] extended(double[][] points, double[] point) {
    double[][] longer = new double[points.length][];
    for (int i = 0; i < longer.length; i++) {
      longer[i] = Arrays.copyOf(points[i], points[i].length + 1);
      longer[i][points[i].length] = point[i];
    }
    return longer;
  }

  /** Whether points lie in one plane, by Gram-Schmidt on their offsets from the first. */
  public static boolean isFlat(double[][] points) {
    double[][] rest = new double[points[0].length][];
    Arrays.setAll(rest, k -> Vectors.minus(Vectors.row(points, k), Vectors.row(points, 0)));
    double size = Vectors.length(longest(rest));
    for (int pass = 0; pass < 2 && Vectors.length(longest(rest)) > 0; pass++) {
      double[] axis = Vectors.unit(longest(rest));
      Arrays.setAll(rest, k -> Vectors.plus(rest[k], -Vectors.dot(rest[k], axis), axis));
    }
    return Vectors.length(longest(rest)) <= 1e-3 * size;
  }

  private static double[] longest(double[][] vectors) {
    return Arrays.stream(vectors)
        .reduce((a, b) -> Vectors.length(a) >= Vectors.length(b) ? a : b)
        .orElseThrow();
  }
}
