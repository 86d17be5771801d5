package org.symplot.series.internal.plane;

import java.util.Arrays;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.scene.Size;
import org.symplot.series.internal.source.Span;

/**
 * The cells of an image over two ranges.
 *
 * @param columns the number of cells along x
 */
public record Raster(int columns, int rows) {
  /** About the share of a panel's side that its plotting area takes. */
  private static final double AREA = 0.87;

  private static final double MOST_CELLS = 4e6;

  /**
   * Cells of a given side in pixels, for a plot in a panel.
   *
   * @param shape the plot's width over its height, or NaN if it fills the panel
   */
  public static Raster of(Size panel, double shape, double pixels) {
    double width = AREA * panel.width() / pixels;
    double height = AREA * panel.height() / pixels;
    if (!Double.isNaN(shape)) {
      width = Math.min(width, height * shape);
      height = width / shape;
    }
    double shrink = Math.min(1, Math.sqrt(MOST_CELLS / (width * height)));
    return new Raster((int) Math.ceil(width * shrink), (int) Math.ceil(height * shrink));
  }

  /** The middles of even cells along a range. */
  public static double[] centres(Span span, int cells) {
    double[] centres = new double[cells];
    Arrays.setAll(centres, k -> span.at((k + 0.5) / cells));
    return centres;
  }

  /** An image of values, row by row. */
  public ImageMark image(Span x, Span y, double[] values) {
    return x.logarithmic() || y.logarithmic()
        ? ImageMark.of(x.grid(columns + 1), y.grid(rows + 1), values)
        : ImageMark.of(x.limits(), y.limits(), columns, values);
  }

  /** An image of colours, row by row. */
  public Mark image(Span x, Span y, int[] colours) {
    Limits unit = new Limits(0, 1);
    Mark image =
        ImageMark.ofColours(
            x.logarithmic() ? unit : x.limits(),
            y.logarithmic() ? unit : y.limits(),
            columns,
            colours);
    image = x.logarithmic() ? image.map(0, x::at) : image;
    return y.logarithmic() ? image.map(1, y::at) : image;
  }
}
