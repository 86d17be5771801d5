package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;
import org.symplot.series.internal.data.Bars;
import org.symplot.series.internal.data.Bins;
import org.symplot.series.internal.data.Columns;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.source.Sampling;

/**
 * How many values fall in each of some bins. A bin holds its lower edge, and the last its upper
 * edge too. Immutable: each option returns a new series.
 */
public final class HistogramSeries extends StrokedSeries<HistogramSeries> {
  private static final int MOST_BINS = 100_000;

  /** Beyond this many bins, the lines between them would hide the fill. */
  private static final int MOST_DIVIDED = 150;

  /** The edges for some sorted values, and whether they follow the values. */
  private record Binning(UnaryOperator<double[]> edges, boolean fitted) {}

  private record Options(Binning binning, boolean density, boolean cumulative) {}

  private final double[] sorted;
  private final List<String> warnings;
  private final Options options;

  private HistogramSeries(double[] sorted, List<String> warnings, Options options, Look look) {
    super(look);
    this.sorted = sorted;
    this.warnings = warnings;
    this.options = options;
  }

  /**
   * The counts in bins with round edges. Values that are not finite are left out, with a warning.
   */
  public static HistogramSeries of(double[] values) {
    double[] finite =
        Arrays.stream(Columns.first(values, "values")).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      throw new InputException("None of the values is finite. Give at least one finite value.");
    }
    Arrays.sort(finite);
    return new HistogramSeries(
        finite,
        Columns.missing("values", values),
        new Options(new Binning(Bins::automatic, true), false, false),
        Look.of(Label.NONE, Style.DEFAULT.withWidth(1).withOpacity(0.45)));
  }

  /** With this many equal bins from the least value to the greatest, up to 100,000. */
  public HistogramSeries bins(int count) {
    if (count < 1 || count > MOST_BINS) {
      throw new InputException(
          "There cannot be " + count + " bins. Give from 1 to " + MOST_BINS + ".");
    }
    return binned(new Binning(values -> Bins.even(values, count), true));
  }

  /** With bins between these increasing edges. Values outside them are warned of. */
  public HistogramSeries edges(double... edges) {
    double[] copy = edges.clone();
    boolean usable = copy.length >= 2 && copy.length <= MOST_BINS + 1;
    for (int k = 1; k < copy.length; k++) {
      usable &= copy[k] > copy[k - 1] && Double.isFinite(copy[k] - copy[k - 1]);
    }
    if (!usable) {
      throw new InputException(
          "The edges cannot bound bins. Give from 2 to "
              + (MOST_BINS + 1)
              + " finite, increasing numbers.");
    }
    return binned(new Binning(values -> copy, false));
  }

  /**
   * As a probability density: each count is divided by its bin's width and the number of values.
   */
  public HistogramSeries density() {
    return new HistogramSeries(
        sorted, warnings, new Options(options.binning(), true, options.cumulative()), look);
  }

  /** As the count up to each bin's upper edge; with {@link #density}, as a share of all values. */
  public HistogramSeries cumulative() {
    return new HistogramSeries(
        sorted, warnings, new Options(options.binning(), options.density(), true), look);
  }

  @Override
  HistogramSeries with(Look changed) {
    return new HistogramSeries(sorted, warnings, options, changed);
  }

  private HistogramSeries binned(Binning binning) {
    return new HistogramSeries(
        sorted, warnings, new Options(binning, options.density(), options.cumulative()), look);
  }

  @Override
  Layer draw(View view) {
    double[] edges = edges(view);
    int[] ranks = Bins.ranks(sorted, edges);
    double[] heights = new double[edges.length - 1];
    for (int k = 0; k < heights.length; k++) {
      double count = options.cumulative() ? ranks[k + 1] : ranks[k + 1] - ranks[k];
      double width = options.cumulative() ? 1 : edges[k + 1] - edges[k];
      heights[k] = options.density() ? count / sorted.length / width : count;
    }
    Bars bars = new Bars(view, false, Arrays.stream(heights).filter(h -> h > 0).min().orElse(1));
    Points outline = new Points(2).add(edges[0], bars.floor());
    for (int k = 0; k < heights.length; k++) {
      bars.add(edges[k], edges[k + 1], 0, heights[k]);
      double top = Math.max(heights[k], bars.floor());
      outline.add(edges[k], top).add(edges[k + 1], top);
      if (heights.length <= MOST_DIVIDED || k == heights.length - 1) {
        outline.add(edges[k + 1], bars.floor());
      }
    }
    bars.finish(look.label(), look.style());
    Style edge = look.style().withSlot(0).withOpacity(Math.min(1, 2.25 * look.style().opacity()));
    Layer layer =
        bars.layer()
            .plus(Layer.of(Points.line(outline.columns()).withStyle(edge).withRole(Role.GUIDE)))
            .withWarnings(warnings(edges, ranks))
            .withLabel(Channel.Y, quantity());
    // One bar that fills the panel would not look like a bar.
    return heights.length == 1 && view.scale(Channel.X) == Scale.LINEAR
        ? layer
            .including(Channel.X, 3 * edges[0] - 2 * edges[1])
            .including(Channel.X, 3 * edges[1] - 2 * edges[0])
        : layer;
  }

  /** On a logarithmic axis, bins that follow the values have equal ratios. */
  private double[] edges(View view) {
    Binning binning = options.binning();
    if (!binning.fitted() || view.scale(Channel.X) != Scale.LOG || sorted[sorted.length - 1] <= 0) {
      return binning.edges().apply(sorted);
    }
    double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
    double[] logs = Arrays.stream(positive).map(Math::log10).toArray();
    double[] powers = binning.edges().apply(logs);
    double[] edges = Arrays.stream(powers).map(power -> Math.pow(10, power)).toArray();
    // The way through logarithms must not round the extreme values out of the bins.
    int last = edges.length - 1;
    if (powers[0] <= logs[0]) {
      edges[0] = Math.min(edges[0], positive[0]);
    }
    if (powers[last] >= logs[logs.length - 1]) {
      edges[last] = Math.max(edges[last], positive[positive.length - 1]);
    }
    return edges;
  }

  private List<String> warnings(double[] edges, int[] ranks) {
    List<String> all = new ArrayList<>(warnings);
    int outside = sorted.length - ranks[ranks.length - 1] + ranks[0];
    if (outside > 0) {
      all.add(
          ("The bins from "
                  + Sampling.brief(edges[0])
                  + " to "
                  + Sampling.brief(edges[edges.length - 1]))
              + (" leave out " + outside + " of the " + sorted.length + " values, which run from ")
              + (Sampling.brief(sorted[0])
                  + " to "
                  + Sampling.brief(sorted[sorted.length - 1])
                  + ". ")
              + "Give a number of bins or wider edges to take them in.");
    }
    return all;
  }

  private String quantity() {
    if (options.cumulative()) {
      return options.density() ? "Cumulative share" : "Cumulative count";
    }
    return options.density() ? "Density" : "Count";
  }
}
