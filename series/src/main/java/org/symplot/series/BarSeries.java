package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.scene.Tick;
import org.symplot.series.internal.data.Bars;
import org.symplot.series.internal.data.Columns;

/**
 * Bars at numeric positions or for named categories, in one set or in several that stand side by
 * side or are stacked. Immutable: each option returns a new series.
 */
public final class BarSeries extends StyledSeries<BarSeries> {
  private record Arrangement(
      boolean horizontal, boolean stacked, double thickness, double offset) {}

  private final double[] positions;
  private final List<String> categories;
  private final List<double[]> sets;

  /** The names of the sets after the first, whose name is the series' label. */
  private final List<Label> names;

  private final Arrangement arrangement;

  private BarSeries(
      double[] positions,
      List<String> categories,
      List<double[]> sets,
      List<Label> names,
      Arrangement arrangement,
      Look look) {
    super(look);
    this.positions = positions;
    this.categories = categories;
    this.sets = sets;
    this.names = names;
    this.arrangement = arrangement;
  }

  /** A bar at each of some different, finite positions. */
  public static BarSeries of(double[] positions, double[] heights) {
    double[] copy = Columns.first(positions, "positions");
    if (!Arrays.stream(copy).allMatch(Double::isFinite) || pitch(copy) == 0) {
      throw new InputException(
          "The positions of the bars repeat or are not finite. Give each bar a number of its own.");
    }
    return of(copy, List.of(), heights);
  }

  /** A bar for each category. They stand at 0, 1, 2 and so on, where other series can meet them. */
  public static BarSeries of(List<String> categories, double[] heights) {
    double[] positions = IntStream.range(0, categories.size()).asDoubleStream().toArray();
    return of(Columns.first(positions, "categories"), List.copyOf(categories), heights);
  }

  private static BarSeries of(double[] positions, List<String> categories, double[] heights) {
    List<double[]> sets = List.of(Columns.matching(heights, positions.length, "heights"));
    return new BarSeries(
        positions,
        categories,
        sets,
        List.of(),
        new Arrangement(false, false, 0.8, 0),
        Look.of(Label.NONE));
  }

  /** With one more set of bars at the same positions, in the palette's next colour. */
  public BarSeries and(String label, double... heights) {
    List<double[]> more = new ArrayList<>(sets);
    more.add(Columns.matching(heights, positions.length, "heights"));
    List<Label> all = Stream.concat(names.stream(), Stream.of(Label.of(label))).toList();
    return new BarSeries(positions, categories, List.copyOf(more), all, arrangement, look);
  }

  /** With the sets on top of one another. Negative heights stack downwards from zero. */
  public BarSeries stacked() {
    Arrangement old = arrangement;
    return arranged(new Arrangement(old.horizontal(), true, old.thickness(), old.offset()));
  }

  /**
   * With the bars lying along x. Categories then stand at 0, -1, -2, so that they read downwards.
   */
  public BarSeries horizontal() {
    Arrangement old = arrangement;
    return arranged(new Arrangement(true, old.stacked(), old.thickness(), old.offset()));
  }

  /**
   * With the bars of a position taking this share of the least distance between positions (0.8).
   */
  public BarSeries thickness(double share) {
    if (!(share > 0 && share <= 1)) {
      throw new InputException(
          "Bars cannot be " + share + " thick. Give a share above 0 and up to 1.");
    }
    Arrangement old = arrangement;
    return arranged(new Arrangement(old.horizontal(), old.stacked(), share, old.offset()));
  }

  /**
   * With the bars moved aside by this share, from -1 to 1, of the least distance between positions.
   */
  public BarSeries offset(double share) {
    if (!(Math.abs(share) <= 1)) {
      throw new InputException("Bars cannot be moved by " + share + ". Give a share from -1 to 1.");
    }
    Arrangement old = arrangement;
    return arranged(new Arrangement(old.horizontal(), old.stacked(), old.thickness(), share));
  }

  @Override
  BarSeries with(Look changed) {
    return new BarSeries(positions, categories, sets, names, arrangement, changed);
  }

  private BarSeries arranged(Arrangement changed) {
    return new BarSeries(positions, categories, sets, names, changed, look);
  }

  @Override
  Layer draw(View view) {
    double least =
        sets.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(h -> h > 0 && Double.isFinite(h))
            .min()
            .orElse(1);
    Bars bars = new Bars(view, arrangement.horizontal(), least);
    double sense = arrangement.horizontal() && !categories.isEmpty() ? -1 : 1;
    double pitch = pitch(positions);
    double each = arrangement.thickness() / (arrangement.stacked() ? 1 : sets.size());
    double[][] stacks = new double[2][positions.length];
    List<String> warnings = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      double start =
          arrangement.offset()
              - arrangement.thickness() / 2
              + (arrangement.stacked() ? 0 : set * each);
      double[] heights = sets.get(set);
      for (int k = 0; k < positions.length; k++) {
        double[] stack = stacks[heights[k] < 0 ? 1 : 0];
        bars.add(
            sense * (positions[k] + start * pitch),
            sense * (positions[k] + (start + each) * pitch),
            stack[k],
            stack[k] + heights[k]);
        stack[k] += arrangement.stacked() && Double.isFinite(heights[k]) ? heights[k] : 0;
      }
      Style later =
          Style.DEFAULT
              .withOpacity(look.style().opacity())
              .withSlot(look.style().colour().isPresent() ? Math.max(0, set - 1) : set);
      bars.finish(set == 0 ? look.label() : names.get(set - 1), set == 0 ? look.style() : later);
      warnings.addAll(Columns.missing("bars", heights));
    }
    Layer layer = bars.layer().withWarnings(warnings);
    return categories.isEmpty() ? layer : named(layer, sense);
  }

  private Layer named(Layer layer, double sense) {
    Channel axis = arrangement.horizontal() ? Channel.Y : Channel.X;
    int last = categories.size() - 1;
    List<Tick> ticks =
        IntStream.rangeClosed(0, last)
            .map(k -> sense > 0 ? k : last - k)
            .mapToObj(k -> new Tick(sense * k + 0.0, Label.of(categories.get(k))))
            .toList();
    return layer.withTicks(axis, ticks).including(axis, 0).including(axis, sense * last);
  }

  /** The least distance between positions; 1 if there is only one. */
  private static double pitch(double[] positions) {
    double[] sorted = Arrays.stream(positions).sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(k -> sorted[k] - sorted[k - 1])
        .min()
        .orElse(1);
  }
}
