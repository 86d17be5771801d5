package org.symplot.mark;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A marker at each point. */
public final class PointsMark extends Mark {
  private final @Nullable Values values;

  private PointsMark(Coordinates points, @Nullable Values values, Traits traits) {
    super(points, traits);
    this.values = values;
  }

  /** Points in the plane. */
  public static PointsMark of(double[] x, double[] y) {
    return new PointsMark(Coordinates.copyOf(x, y), null, Traits.DEFAULT);
  }

  /** Points in space. */
  public static PointsMark of(double[] x, double[] y, double[] z) {
    return new PointsMark(Coordinates.copyOf(x, y, z), null, Traits.DEFAULT);
  }

  /** Coloured by a value for each point. A point whose value is a gap is not drawn. */
  public PointsMark colouredBy(double[] values) {
    return new PointsMark(points(), Values.copyOf(values, points().size(), "the colour"), traits);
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
    return new PointsMark(points().map(axis, function), values, traits);
  }

  @Override
  Mark with(Traits traits) {
    return new PointsMark(points(), values, traits);
  }
}
