package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Tick;
import org.symplot.series.internal.plane.Raster;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;

/**
 * A table of numbers as an image, coloured by value. Immutable: each option returns a new series.
 */
public final class MatrixSeries extends StyledSeries<MatrixSeries> {
  /** Up to this many cells along an axis, each has a tick. */
  private static final int MOST_TICKS = 16;

  private final double[] values;
  private final int columns;
  private final @Nullable PlaneDomain domain;

  private MatrixSeries(double[] values, int columns, @Nullable PlaneDomain domain, Look look) {
    super(look);
    this.values = values;
    this.columns = columns;
    this.domain = domain;
  }

  /**
   * With {@code rows[j][i]} centred at x = i and y = j, so the first row is the lowest. The rows
   * are copied. They are equally long and hold at most 10,000,000 numbers; NaN leaves a cell empty.
   */
  public static MatrixSeries of(double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    if (columns == 0 || Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
      throw new InputException(
          "The matrix is empty, or its rows differ in length. Give equally long rows of numbers.");
    }
    if ((long) columns * rows.length > Sampling.MAX_POINTS) {
      throw new InputException(
          "The matrix has more than " + Sampling.MAX_POINTS + " numbers. Give a part of it.");
    }
    double[] values = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    return new MatrixSeries(values, columns, null, Look.of(Label.NONE));
  }

  /** With the cells filling two ranges from edge to edge. */
  public MatrixSeries over(Range x, Range y) {
    return new MatrixSeries(values, columns, PlaneDomain.of(x, y), look);
  }

  /** With other colours. The default is viridis. */
  public MatrixSeries colourMap(ColourMap colours) {
    return styled(look.style().withColourMap(colours));
  }

  @Override
  public Set<String> parameters() {
    return domain == null
        ? Set.of()
        : parameters(Definition.of(List.of()), domain.first(), domain.second());
  }

  @Override
  MatrixSeries with(Look changed) {
    return new MatrixSeries(values, columns, domain, changed);
  }

  @Override
  Layer draw(View view) {
    int rows = values.length / columns;
    PlaneDomain place =
        domain != null
            ? domain
            : PlaneDomain.of(
                Range.of("column", -0.5, columns - 0.5), Range.of("row", -0.5, rows - 0.5));
    Mark image =
        new Raster(columns, rows)
            .image(place.first().span(view), place.second().span(view), values);
    Layer layer = place.framed(Layer.of(image.withStyle(look.style())), view);
    if (domain == null) {
      layer = indexed(indexed(layer, Channel.X, "Column", columns), Channel.Y, "Row", rows);
    }
    return layer.withLabel(Channel.COLOUR, look.label()).withoutGrid();
  }

  private static Layer indexed(Layer layer, Channel axis, String name, int count) {
    Layer named = layer.withLabel(axis, name);
    return count > MOST_TICKS
        ? named
        : named.withTicks(
            axis,
            IntStream.range(0, count)
                .mapToObj(k -> new Tick(k, Label.of(Integer.toString(k))))
                .toList());
  }
}
