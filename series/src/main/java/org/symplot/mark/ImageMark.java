package org.symplot.mark;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/**
 * A rectangle of cells, listed row by row from the lowest y, each row from the lowest x. Its {@link
 * #points} are the lowest and the highest corner.
 */
public final class ImageMark extends Mark {
  private final Cells across;
  private final Cells up;
  private final @Nullable Values values;
  private final int[] colours;

  private ImageMark(
      Coordinates corners,
      Cells across,
      Cells up,
      @Nullable Values values,
      int[] colours,
      Traits traits) {
    super(corners, traits);
    this.across = across;
    this.up = up;
    this.values = values;
    this.colours = colours;
  }

  /** Equal cells coloured by value, whose outer edges are the limits. A gap stays empty. */
  public static ImageMark of(Limits x, Limits y, int columns, double[] values) {
    return of(
        Cells.equal(x, columns),
        Cells.equal(y, rowCount(values.length, columns)),
        new Values(values.clone()),
        new int[0]);
  }

  /** Cells of any widths coloured by value. The edges increase, and are one more than the cells. */
  public static ImageMark of(double[] xEdges, double[] yEdges, double[] values) {
    Cells across = Cells.between(xEdges);
    Cells up = Cells.between(yEdges);
    return of(
        across, up, Values.copyOf(values, across.count() * up.count(), "The image"), new int[0]);
  }

  private static ImageMark of(Cells across, Cells up, @Nullable Values values, int[] colours) {
    return new ImageMark(
        new Coordinates(across.ends(), up.ends()), across, up, values, colours, Traits.DEFAULT);
  }

  /** Equal cells with colours of their own, as {@code 0xAARRGGBB}. */
  public static ImageMark ofColours(Limits x, Limits y, int columns, int[] argb) {
    return of(
        Cells.equal(x, columns),
        Cells.equal(y, rowCount(argb.length, columns)),
        null,
        argb.clone());
  }

  private static int rowCount(int cells, int columns) {
    if (columns < 1 || cells == 0 || cells % columns != 0) {
      throw new InputException(
          cells + " cells do not fill rows of " + columns + ". Give one or more whole rows.");
    }
    return cells / columns;
  }

  /** The same image lying level in space. */
  public ImageMark atHeight(double z) {
    Coordinates corners =
        new Coordinates(points().x(), points().y(), new Values(new double[] {z, z}));
    return new ImageMark(corners, across, up, values, colours, traits);
  }

  /** From the left edge to the right. */
  public Limits x() {
    return new Limits(points().x().get(0), points().x().get(1));
  }

  /** From the lower edge to the upper. */
  public Limits y() {
    return new Limits(points().y().get(0), points().y().get(1));
  }

  /** The number of cells along x. */
  public int columns() {
    return across.count();
  }

  /** The number of cells along y. */
  public int rows() {
    return up.count();
  }

  /**
   * The increasing edges of the columns (axis 0) or the rows (axis 1), one more than there are
   * cells.
   */
  public Values edges(int axis) {
    return (axis == 0 ? across : up).edges();
  }

  /** Whether the columns (axis 0) or the rows (axis 1) are equally wide. */
  public boolean isEven(int axis) {
    return (axis == 0 ? across : up).isEven();
  }

  /** The column (axis 0) or row (axis 1) that holds a coordinate, or -1 outside the image. */
  public int cellAt(int axis, double coordinate) {
    return (axis == 0 ? across : up).at(coordinate);
  }

  /** A cell's own colour, for an image that has no {@link #colourValues}. */
  public int argb(int cell) {
    return colours[cell];
  }

  @Override
  public Optional<Values> colourValues() {
    return Optional.ofNullable(values);
  }

  @Override
  Mark with(Traits traits) {
    return new ImageMark(points(), across, up, values, colours, traits);
  }

  @Override
  Mark mapped(int axis, DoubleUnaryOperator function) {
    if (axis == 2) {
      return new ImageMark(points().map(2, function), across, up, values, colours, traits);
    }
    Cells.Moved moved = (axis == 0 ? across : up).map(function);
    Cells newAcross = axis == 0 ? moved.cells() : across;
    Cells newUp = axis == 1 ? moved.cells() : up;
    int width = newAcross.count();
    int[] sources =
        IntStream.range(0, width * newUp.count())
            .map(
                cell ->
                    axis == 0
                        ? cell / width * columns() + moved.source(cell % width)
                        : moved.source(cell / width) * width + cell % width)
            .toArray();
    return new ImageMark(
        points().with(axis, moved.cells().ends()),
        newAcross,
        newUp,
        values == null
            ? null
            : new Values(Arrays.stream(sources).mapToDouble(values::get).toArray()),
        values == null ? Arrays.stream(sources).map(cell -> colours[cell]).toArray() : colours,
        traits);
  }
}
