package org.symplot.series.internal.plane;

/**
 * A point where the border of a {@link Locus} crosses the edge of a cell. Both cells at the edge
 * see the same object, which is how their pieces are joined.
 */
final class Crossing {
  /** How a border is drawn. */
  enum Stroke {
    /** It belongs to the locus. */
    SOLID,
    /** It is a zero that the locus leaves out. */
    DASHED,
    /** It is a pole, a jump or the edge of a domain. */
    NONE
  }

  /** A straight piece of border. */
  record Chord(Crossing from, Crossing to) {
    double length() {
      return from.distance(to);
    }

    Stroke stroke() {
      return from.stroke.compareTo(to.stroke) > 0 ? from.stroke : to.stroke;
    }
  }

  final double u;
  final double v;

  /** The function whose sign changes here. */
  final int function;

  final Stroke stroke;

  /** Whether both sides are alike. A curve is a region without width, entered and left at once. */
  final boolean twice;

  Crossing(double u, double v, int function, Stroke stroke, boolean twice) {
    this.u = u;
    this.v = v;
    this.function = function;
    this.stroke = stroke;
    this.twice = twice;
  }

  /** A point that only helps to draw. */
  static Crossing at(double u, double v) {
    return new Crossing(u, v, 0, Stroke.NONE, false);
  }

  double distance(Crossing other) {
    return Math.sqrt((u - other.u) * (u - other.u) + (v - other.v) * (v - other.v));
  }
}
