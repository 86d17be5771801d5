package org.symplot.series.internal.surface;

/** How far points of the surface are from the bilinear patch through the corners of a cell. */
final class Misfit {
  private final Window window;
  private final Mesh mesh;
  private final int[] corners;
  private final int firstComponent;

  /** The least and the greatest value of each component at the corners, in turn. */
  final double[] ranges;

  /** The greatest distance, as a share of the window's size. */
  double error;

  private double overshoot;

  private int points;
  private int gaps;
  private int outside;
  private int sidesPassedByAll = -1;

  Misfit(Cell cell, Mesh mesh, Window window, int firstComponent) {
    this.window = window;
    this.mesh = mesh;
    this.corners = cell.corners;
    this.firstComponent = firstComponent;
    ranges = Bounds.noRanges(mesh.values.length);
    for (int corner : corners) {
      if (count(mesh.values, corner)) {
        for (int k = firstComponent; k < mesh.values.length; k++) {
          double value = mesh.values[k][corner];
          ranges[2 * k] = Math.min(ranges[2 * k], value);
          ranges[2 * k + 1] = Math.max(ranges[2 * k + 1], value);
        }
      }
    }
    for (int k = firstComponent; k < mesh.values.length; k++) {
      double[] f = mesh.values[k];
      // Two triangles miss the bilinear patch by a quarter of its twist.
      raise(k, (f[corners[0]] - f[corners[1]] + f[corners[2]] - f[corners[3]]) / 4);
    }
  }

  void include(Spot spot) {
    double[][] columns = new double[spot.values.length][];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = new double[] {spot.values[k]};
    }
    include(spot.u, spot.v, columns, 0);
  }

  void include(double u, double v, double[][] values, int point) {
    if (!count(values, point)) {
      return;
    }
    double s = (u - mesh.u[corners[0]]) / (mesh.u[corners[2]] - mesh.u[corners[0]]);
    double t = (v - mesh.v[corners[0]]) / (mesh.v[corners[2]] - mesh.v[corners[0]]);
    for (int k = firstComponent; k < values.length; k++) {
      double[] f = mesh.values[k];
      double value = values[k][point];
      raise(
          k,
          value
              - Spot.between(
                  Spot.between(f[corners[0]], f[corners[1]], s),
                  Spot.between(f[corners[3]], f[corners[2]], s),
                  t));
      if (ranges[2 * k] <= ranges[2 * k + 1]) {
        overshoot = Math.max(overshoot, window.excess(k, value, ranges[2 * k], ranges[2 * k + 1]));
      }
    }
  }

  /**
   * The most by which a point that is seen leaves the range of the corners. Towards the edge of a
   * gap that is only to be expected, so it does not count there.
   */
  double overshoot() {
    return gaps > 0 ? 0 : overshoot;
  }

  /** Whether some points are gaps and some are not. */
  boolean isPartial() {
    return gaps > 0 && gaps < points;
  }

  /** Whether there is something in the cell although all its corners are gaps. */
  boolean hasIsland() {
    return isPartial() && ranges[2 * Patch.Z] > ranges[2 * Patch.Z + 1];
  }

  /** Whether no point is in the box, and the surface need not pass through it between them. */
  boolean isOutOfSight(boolean mayBreak) {
    return sidesPassedByAll != 0 || (mayBreak && outside + gaps == points);
  }

  private boolean count(double[][] values, int point) {
    points++;
    if (Double.isNaN(values[Patch.Z][point])) {
      gaps++;
      return false;
    }
    int sides = window.sidesPassed(values, point);
    sidesPassedByAll &= sides;
    outside += sides == 0 ? 0 : 1;
    return true;
  }

  private void raise(int component, double distance) {
    double share = Math.abs(distance) / window.size(component);
    if (share > error) {
      error = share;
    }
  }
}
