package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Label;
import org.symplot.mark.Style;
import org.symplot.series.internal.data.Columns;

/** The band between two lists of values. Immutable: each option returns a new series. */
public final class AreaSeries extends StyledSeries<AreaSeries> {
  private final double[][] columns;

  private AreaSeries(double[][] columns, Look look) {
    super(look);
    this.columns = columns;
  }

  /** The band from low to high at each x. An edge that is level may be given as one value. */
  public static AreaSeries of(double[] x, double[] low, double[] high) {
    double[][] columns = {
      Columns.first(x, "x values"),
      Columns.repeated(low, x.length, "low values"),
      Columns.repeated(high, x.length, "high values")
    };
    return new AreaSeries(columns, Look.of(Label.NONE, Style.DEFAULT.withOpacity(0.25)));
  }

  @Override
  AreaSeries with(Look changed) {
    return new AreaSeries(columns, changed);
  }

  @Override
  Layer draw(View view) {
    Layer layer =
        Layer.of(look.dress(BandMark.between(columns[0], columns[1], columns[2])))
            .withWarnings(Columns.missing("points of the band", columns));
    return isOrdered(Arrays.stream(columns[0]).filter(Double::isFinite).toArray())
        ? layer
        : layer.withWarnings(
            List.of("The band's x values go back and forth, so it folds over itself. Sort them."));
  }

  private static boolean isOrdered(double[] x) {
    boolean rises = false;
    boolean falls = false;
    for (int k = 1; k < x.length; k++) {
      rises |= x[k] > x[k - 1];
      falls |= x[k] < x[k - 1];
    }
    return !(rises && falls);
  }
}
