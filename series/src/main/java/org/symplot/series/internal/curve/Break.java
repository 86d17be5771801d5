package org.symplot.series.internal.curve;

/**
 * A place where a curve is not plainly continuous. It lies between two of the curve's points.
 *
 * @param before the index of the last point before it
 * @param after the index of the first point after it
 */
public record Break(Kind kind, int before, int after) {
  /** What happens there. */
  public enum Kind {
    /** Both sides have the same limit, and are joined. The value at the place itself may differ. */
    SEAM,
    /** The sides have different limits. */
    JUMP,
    /** A side grows without bound or has no limit. */
    POLE,
    /** There are no values for a stretch, and the sides end at finite ones. */
    GAP
  }
}
