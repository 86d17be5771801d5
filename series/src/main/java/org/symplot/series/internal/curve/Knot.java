package org.symplot.series.internal.curve;

import org.jspecify.annotations.Nullable;

/** One sample in a chain of them. The ends of the chain are their own neighbours. */
final class Knot {
  final double t;
  final double[] values;

  /** The values in the units in which their axes are even. */
  final double[] places;

  /** Whether every output has a place. */
  final boolean defined;

  Knot previous = this;
  Knot next = this;

  /** What lies between this knot and the next, unless it is an ordinary segment. */
  Break.@Nullable Kind link;

  /** A bit for each output that jumps between this knot and the next. */
  int jumps;

  /** A bit for each output that has a pole right beside this knot. */
  int poles;

  /** Whether thinning must keep it. */
  boolean pinned;

  Knot(double t, double[] values, double[] places) {
    this.t = t;
    this.values = values;
    this.places = places;
    boolean finite = true;
    for (double place : places) {
      finite &= Double.isFinite(place);
    }
    this.defined = finite;
  }

  /** The same sample, outside any chain. */
  Knot copy(boolean kept) {
    Knot copy = new Knot(t, values, places);
    copy.pinned = kept;
    return copy;
  }

  /** Makes the other knot the next one, and returns it. */
  Knot chain(Knot other) {
    next = other;
    other.previous = this;
    return other;
  }

  boolean hasPole(int output) {
    return (poles >> output & 1) != 0;
  }
}
