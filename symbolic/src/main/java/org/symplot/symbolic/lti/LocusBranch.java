package org.symplot.symbolic.lti;

import java.util.List;
import org.symplot.numeric.internal.Numerals;
import org.symplot.symbolic.locus.internal.Event;

/**
 * An unbroken part of a branch of a {@link RootLocus}, as points to be joined by straight lines.
 * They run from the start of the locus towards its end. Each method returns a new array.
 */
public final class LocusBranch {
  private final List<Event> points;
  private final int sign;

  LocusBranch(List<Event> points, int sign) {
    this.points = points;
    this.sign = sign;
  }

  /** The gain or the parameter at each point. It is infinite at a zero of the loop. */
  public double[] gains() {
    return points.stream().mapToDouble(point -> sign * point.parameter() + 0.0).toArray();
  }

  /** The real part of each point. */
  public double[] re() {
    return points.stream().mapToDouble(point -> point.root().getReal()).toArray();
  }

  /** The imaginary part of each point. */
  public double[] im() {
    return points.stream().mapToDouble(point -> point.root().getImaginary()).toArray();
  }

  @Override
  public String toString() {
    return "LocusBranch of " + Numerals.count(points.size(), "point");
  }
}
