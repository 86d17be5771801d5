package org.symplot.mark;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Straight segments through points, broken at gaps. A point between two gaps is drawn as a dot. */
public final class LineMark extends Mark {
  private final @Nullable Values values;

  private LineMark(Coordinates points, @Nullable Values values, Traits traits) {
    super(points, traits);
    this.values = values;
  }

  /** A line in the plane. */
  public static LineMark of(double[] x, double[] y) {
    return new LineMark(Coordinates.copyOf(x, y), null, Traits.DEFAULT);
  }

  /** A line in space. */
  public static LineMark of(double[] x, double[] y, double[] z) {
    return new LineMark(Coordinates.copyOf(x, y, z), null, Traits.DEFAULT);
  }

  /** Whether a point has no neighbour to be joined to. */
  public boolean isIsolated(int index) {
    Coordinates points = points();
    return (index == 0 || points.isGap(index - 1))
        && (index == points.size() - 1 || points.isGap(index + 1))
        && !points.isGap(index);
  }

  /**
   * Coloured by a value at each point, blended along the segments. A segment that ends at a value
   * that is a gap is not drawn.
   */
  public LineMark colouredBy(double[] values) {
    return new LineMark(points(), Values.copyOf(values, points().size(), "the colour"), traits);
  }

  @Override
  public Optional<Values> colourValues() {
    return Optional.ofNullable(values);
  }

  @Override
  Mark mapped(int axis, DoubleUnaryOperator function) {
    return new LineMark(points().map(axis, function), values, traits);
  }

  @Override
  Mark with(Traits traits) {
    return new LineMark(points(), values, traits);
  }
}
