package org.symplot.series.internal.volume;

import java.util.List;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.series.internal.source.Boxes;

/** What intervals prove about a field on the last box. It is scratch space for one thread. */
final class Bounds {
  /** A zero on the side of a box may miss it by rounding, as that of sin(x) at pi does. */
  private static final double ROUNDING = 1e-12;

  private final Field field;
  private final Boxes boxes;
  private final List<Bounds> restrictions;
  private final double[] lowCorner = new double[3];
  private final double[] highCorner = new double[3];
  private double low;
  private double high;

  Bounds(Field field, Boxes boxes) {
    this.field = field;
    this.boxes = boxes;
    this.restrictions = field.restrictions().stream().flatMap(r -> r.bounds().stream()).toList();
  }

  /** Bounds the field on a box, and says whether some of the surface may lie in it. */
  boolean mayHoldSurface(double[] from, double[] to, boolean withSlopes) {
    bound(from, to, withSlopes);
    double slack = Double.isFinite(high - low) ? ROUNDING * (high - low) : 0;
    if (low > slack || high < -slack) {
      return false;
    }
    for (Bounds restriction : restrictions) {
      restriction.bound(from, to, false);
      if (restriction.low > 0) {
        return false;
      }
    }
    return true;
  }

  void bound(double[] from, double[] to, boolean withSlopes) {
    if (withSlopes) {
      boxes.boundWithSlopes(from, to);
    } else {
      boxes.bound(from, to);
    }
    Solid solid = field.solid();
    if (solid == null) {
      low = boxes.output(0).low() - field.level();
      high = boxes.output(0).high() - field.level();
    } else {
      low = solid.value(k -> least(boxes.output(k)));
      high = solid.value(k -> boxes.output(k).isDefined() ? boxes.output(k).high() : Double.NaN);
    }
  }

  /** Bounds the field on the box with these opposite corners. */
  void boundBetween(double[] corner, double[] opposite) {
    for (int axis = 0; axis < 3; axis++) {
      lowCorner[axis] = Math.min(corner[axis], opposite[axis]);
      highCorner[axis] = Math.max(corner[axis], opposite[axis]);
    }
    bound(lowCorner, highCorner, false);
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  boolean isKnown() {
    for (int k = 0; k < field.source().outputs(); k++) {
      if (!boxes.output(k).isKnown()) {
        return false;
      }
    }
    return true;
  }

  /** Whether there is no jump and no pole. */
  boolean isContinuous() {
    for (int k = 0; k < field.source().outputs(); k++) {
      if (!boxes.output(k).isContinuous()) {
        return false;
      }
    }
    return true;
  }

  /** Whether there is no jump, no pole and no gap. */
  boolean isWhole() {
    for (int k = 0; k < field.source().outputs(); k++) {
      if (!boxes.output(k).isDefined()) {
        return false;
      }
    }
    return isContinuous();
  }

  /**
   * Whether the field may turn back, after a bound with slopes. One that rises or falls along an
   * axis throughout can neither touch zero nor pass it twice in that direction.
   */
  boolean mayTurn() {
    int active = 0;
    for (int k = 0; k < field.source().outputs(); k++) {
      Enclosure output = boxes.output(k);
      if (!field.isSolid() || (output.low() <= 0 && output.high() >= 0)) {
        active += isMonotonic(output) ? 1 : 2;
      }
    }
    return active > 1;
  }

  /** Bounds leave out the infinity at a pole itself, which may have either sign. */
  private static double least(Enclosure output) {
    boolean pole = output.hasSuspectedBreak() && output.high() == Double.POSITIVE_INFINITY;
    return pole ? Double.NEGATIVE_INFINITY : output.low();
  }

  private static boolean isMonotonic(Enclosure output) {
    for (int axis = 0; axis < 3; axis++) {
      if (output.slopeLow(axis) > 0 || output.slopeHigh(axis) < 0) {
        return true;
      }
    }
    return false;
  }
}
