package org.symplot.mark;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.internal.Numerals;

/** The positions of a mark's points, in the plane or in space. */
public final class Coordinates {
  private final List<Values> axes;
  private final boolean whole;

  Coordinates(Values... axes) {
    this.axes = List.of(axes);
    this.whole = Arrays.stream(axes).allMatch(values -> values.allFinite);
  }

  static Coordinates copyOf(double[]... axes) {
    Values[] copies = new Values[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      copies[axis] = Values.copyOf(axes[axis], axes[0].length, "xyz".substring(axis, axis + 1));
    }
    return new Coordinates(copies);
  }

  /** 2 or 3. */
  public int dimensions() {
    return axes.size();
  }

  /** The number of points, gaps included. */
  public int size() {
    return x().size();
  }

  /** The coordinates along axis 0 (x), 1 (y) or 2 (z). */
  public Values along(int axis) {
    return axes.get(axis);
  }

  /** The x coordinates. */
  public Values x() {
    return along(0);
  }

  /** The y coordinates. */
  public Values y() {
    return along(1);
  }

  /** The z coordinates, which only points in space have. */
  public Values z() {
    return along(2);
  }

  /** Whether any coordinate of a point is not finite. */
  public boolean isGap(int index) {
    return !whole
        && (!Double.isFinite(x().get(index))
            || !Double.isFinite(y().get(index))
            || (dimensions() == 3 && !Double.isFinite(z().get(index))));
  }

  boolean isWhole() {
    return whole;
  }

  Coordinates map(int axis, DoubleUnaryOperator function) {
    return with(axis, along(axis).map(function));
  }

  Coordinates with(int axis, Values values) {
    Values[] changed = axes.toArray(Values[]::new);
    changed[axis] = values;
    return new Coordinates(changed);
  }

  @Override
  public String toString() {
    return Numerals.count(size(), "point") + " in " + dimensions() + "D";
  }
}
