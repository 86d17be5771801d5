package org.symplot.mark;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/**
 * A rectangle of equal cells, listed row by row from the lowest y, each row from the lowest x. Its
 * {@link #points} are the lowest and the highest corner.
 */
public final class ImageMark extends Mark {
  private final int columns;
  private final int rows;
  private final @Nullable Values values;
  private final int[] colours;

  private ImageMark(
      Coordinates corners,
      int columns,
      int rows,
      @Nullable Values values,
      int[] colours,
      Traits traits) {
    super(corners, traits);
    this.columns = columns;
    this.rows = rows;
    this.values = values;
    this.colours = colours;
  }

  /** Cells coloured by value, whose outer edges are the limits. A gap stays empty. */
  public static ImageMark of(Limits x, Limits y, int columns, double[] values) {
    return new ImageMark(
        corners(x, y),
        columns,
        rowCount(values.length, columns),
        new Values(values.clone()),
        new int[0],
        Traits.DEFAULT);
  }

  /** Cells with colours of their own, as {@code 0xAARRGGBB}. */
  public static ImageMark ofColours(Limits x, Limits y, int columns, int[] argb) {
    return new ImageMark(
        corners(x, y), columns, rowCount(argb.length, columns), null, argb.clone(), Traits.DEFAULT);
  }

  private static Coordinates corners(Limits x, Limits y) {
    return Coordinates.copyOf(new double[] {x.low(), x.high()}, new double[] {y.low(), y.high()});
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
    return new ImageMark(corners, columns, rows, values, colours, traits);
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
    return columns;
  }

  /** The number of cells along y. */
  public int rows() {
    return rows;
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
    return new ImageMark(points(), columns, rows, values, colours, traits);
  }
}
