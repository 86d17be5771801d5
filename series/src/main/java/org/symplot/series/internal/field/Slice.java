package org.symplot.series.internal.field;

/** A surface on which a field is shown. */
@FunctionalInterface
public interface Slice {
  /** The x, y and z of an even grid of its points, the first count fastest, and NaN in its gaps. */
  double[][] points(int first, int second);
}
