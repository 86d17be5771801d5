package org.symplot.series.internal.volume;

/**
 * The numbering of a cell. Bit {@code axis} of a corner is its position along that axis, edge
 * {@code 3 * corner + axis} starts at that corner, and face {@code 2 * axis + side} is normal to
 * that axis.
 */
final class Cube {
  static final int CORNERS = 8;
  static final int FACES = 6;

  /** One more than the greatest edge number. Only twelve of the numbers are in use. */
  static final int EDGES = 24;

  /** Ties between the diagonals of a face are common, and rounding must not break them. */
  private static final double TIE = 1 + 1e-9;

  private Cube() {}

  /** The corner at a step round a face, anticlockwise as seen from outside. */
  static int corner(int face, int step) {
    int axis = face / 2;
    int side = face % 2;
    int turn = (side == 1 ? step : -step) & 3;
    int first = turn == 1 || turn == 2 ? 1 : 0;
    return (side << axis) | (first << ((axis + 1) % 3)) | ((turn / 2) << ((axis + 2) % 3));
  }

  /** The edge from the corner at a step round a face to the next. */
  static int edge(int face, int step) {
    int from = corner(face, step);
    int to = corner(face, step + 1);
    return 3 * (from & to) + Integer.numberOfTrailingZeros(from ^ to);
  }

  static boolean isEdge(int edge) {
    return ((edge / 3) & (1 << (edge % 3))) == 0;
  }

  /** The faces that an edge lies in, one bit each. */
  static int faces(int edge) {
    int bits = 0;
    for (int axis = 0; axis < 3; axis++) {
      bits |= axis == edge % 3 ? 0 : 1 << (2 * axis + (((edge / 3) >> axis) & 1));
    }
    return bits;
  }

  /**
   * The asymptotic decider: whether the bilinear interpolant joins the negative corners of a face
   * whose signs alternate. It reads the face alone, so the cells on both sides agree.
   */
  static boolean joinsNegatives(double a, double b, double c, double d) {
    double ratio = (a / b) * (c / d);
    return a < 0 ? ratio > TIE : ratio * TIE < 1;
  }
}
