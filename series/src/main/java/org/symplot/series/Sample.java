package org.symplot.series;

/**
 * One point of a series, as a Java function that colours it sees it. It is valid for one call.
 * Symplot alone implements it.
 */
public interface Sample {
  /** The x coordinate. */
  double x();

  /** The y coordinate. */
  double y();

  /** The z coordinate, which is 0 in the plane. */
  double z();

  /**
   * The value of a range's variable, such as the t of a parametric curve.
   *
   * @throws org.symplot.numeric.InputException if the series has no such variable
   */
  double get(String variable);
}
