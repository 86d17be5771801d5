package org.symplot.mark;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Straight segments through points, broken at gaps. A point between two gaps is drawn as a dot. */
public final class LineMark extends Mark {
  private final @Nullable Values values;
  private final @Nullable Coordinates held;

  private LineMark(
      Coordinates points, @Nullable Values values, @Nullable Coordinates held, Traits traits) {
    super(points, traits);
    this.values = values;
    this.held = held;
  }

  /** A line in the plane. */
  public static LineMark of(double[] x, double[] y) {
    return new LineMark(Coordinates.copyOf(x, y), null, null, Traits.DEFAULT);
  }

  /** A line in space. */
  public static LineMark of(double[] x, double[] y, double[] z) {
    return new LineMark(Coordinates.copyOf(x, y, z), null, null, Traits.DEFAULT);
  }

  /**
   * Stairs in the plane, which hold each value until the next x. The {@link #points} are their
   * corners, and data files list the {@link #samples}.
   */
  public static LineMark stairs(double[] x, double[] y) {
    Coordinates held = Coordinates.copyOf(x, y);
    double[] cornerX = new double[Math.max(0, 2 * x.length - 1)];
    double[] cornerY = new double[cornerX.length];
    Arrays.setAll(cornerX, k -> x[(k + 1) / 2]);
    Arrays.setAll(cornerY, k -> y[k / 2]);
    return new LineMark(
        new Coordinates(new Values(cornerX), new Values(cornerY)), null, held, Traits.DEFAULT);
  }

  /** Whether the line was made by {@link #stairs}. */
  public boolean isStairs() {
    return held != null;
  }

  /** The points that the line was made from. */
  public Coordinates samples() {
    return held == null ? points() : held;
  }

  /** Whether a point has no neighbour to be joined to. */
  public boolean isIsolated(int index) {
    return (index == 0 || isGap(index - 1))
        && (index == points().size() - 1 || isGap(index + 1))
        && !isGap(index);
  }

  /**
   * Coloured by a value at each point, blended along the segments. A segment that ends at a value
   * that is a gap is not drawn.
   */
  public LineMark colouredBy(double[] values) {
    return new LineMark(
        points(), Values.copyOf(values, points().size(), "the colour"), null, traits);
  }

  @Override
  public boolean isGap(int index) {
    return points().isGap(index) || (values != null && !Double.isFinite(values.get(index)));
  }

  @Override
  public Optional<Values> colourValues() {
    return Optional.ofNullable(values);
  }

  @Override
  Mark mapped(int axis, DoubleUnaryOperator function) {
    return new LineMark(
        points().map(axis, function),
        values,
        held == null ? null : held.map(axis, function),
        traits);
  }

  @Override
  Mark with(Traits traits) {
    return new LineMark(points(), values, held, traits);
  }
}
