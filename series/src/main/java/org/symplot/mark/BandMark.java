package org.symplot.mark;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A filled area. Its {@link #points} are its outline: closed rings separated by gaps, filled by the
 * even-odd rule, so that a ring inside another is a hole.
 */
public final class BandMark extends Mark {
  /** The two curves that a band lies between. */
  public record Edges(Values x, Values low, Values high) {}

  private final @Nullable Edges edges;
  private final @Nullable Values value;

  private BandMark(
      Coordinates outline, @Nullable Edges edges, @Nullable Values value, Traits traits) {
    super(outline, traits);
    this.edges = edges;
    this.value = value;
  }

  /** The area between two curves, broken where either has a gap. It starts at opacity 0.25. */
  public static BandMark between(double[] x, double[] low, double[] high) {
    int size = x.length;
    Edges edges =
        new Edges(
            Values.copyOf(x, size, "x"),
            Values.copyOf(low, size, "low"),
            Values.copyOf(high, size, "high"));
    double[] ringX = new double[2 * size + 1];
    double[] ringY = new double[2 * size + 1];
    int count = 0;
    int start = 0;
    for (int end = 0; end <= size; end++) {
      if (end < size
          && Double.isFinite(x[end])
          && Double.isFinite(low[end])
          && Double.isFinite(high[end])) {
        continue;
      }
      for (int i = start; i < end; i++) {
        int back = count + 2 * (end - i) - 1;
        ringX[count] = x[i];
        ringY[count++] = low[i];
        ringX[back] = x[i];
        ringY[back] = high[i];
      }
      count += end - start;
      ringX[count] = Double.NaN;
      ringY[count++] = Double.NaN;
      start = end + 1;
    }
    Coordinates outline =
        new Coordinates(
            new Values(Arrays.copyOf(ringX, count - 1)),
            new Values(Arrays.copyOf(ringY, count - 1)));
    return new BandMark(
        outline, edges, null, new Traits(Label.NONE, Role.DATA, Style.DEFAULT.withOpacity(0.25)));
  }

  /** A polygon in the plane. */
  public static BandMark polygon(double[] x, double[] y) {
    return new BandMark(Coordinates.copyOf(x, y), null, null, Traits.DEFAULT);
  }

  /** A flat polygon in space. It is not lit. */
  public static BandMark polygon(double[] x, double[] y, double[] z) {
    return new BandMark(Coordinates.copyOf(x, y, z), null, null, Traits.DEFAULT);
  }

  /** The curves, if the band was made from two. */
  public Optional<Edges> edges() {
    return Optional.ofNullable(edges);
  }

  /**
   * Coloured all over by one value. Such bands that follow one another and share borders are drawn
   * without seams.
   */
  public BandMark colouredBy(double value) {
    return new BandMark(points(), edges, new Values(new double[] {value}), traits);
  }

  @Override
  public Optional<Values> colourValues() {
    return Optional.ofNullable(value);
  }

  @Override
  Mark mapped(int axis, DoubleUnaryOperator function) {
    if (edges == null) {
      return new BandMark(withoutLostCorners(points().map(axis, function)), null, value, traits);
    }
    BandMark moved =
        between(
            (axis == 0 ? edges.x().map(function) : edges.x()).toArray(),
            (axis == 1 ? edges.low().map(function) : edges.low()).toArray(),
            (axis == 1 ? edges.high().map(function) : edges.high()).toArray());
    return new BandMark(moved.points(), moved.edges, value, traits);
  }

  /** A new gap would split a ring in two, so the corner is left out. */
  private Coordinates withoutLostCorners(Coordinates moved) {
    int[] kept =
        IntStream.range(0, moved.size())
            .filter(i -> !moved.isGap(i) || points().isGap(i))
            .toArray();
    Values[] axes = new Values[moved.dimensions()];
    Arrays.setAll(
        axes,
        axis -> new Values(Arrays.stream(kept).mapToDouble(moved.along(axis)::get).toArray()));
    return new Coordinates(axes);
  }

  @Override
  Mark with(Traits traits) {
    return new BandMark(points(), edges, value, traits);
  }
}
