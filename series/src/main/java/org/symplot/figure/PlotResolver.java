package org.symplot.figure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.scene.Layout;
import org.symplot.scene.LegendEntry;
import org.symplot.scene.Theme;

/**
 * Samples the series of a plot and decides its panels. Those of a column share their x axis, and
 * all share colours and a legend.
 */
final class PlotResolver {
  /** What a panel saves in height by leaving its x labels to the one below, in points. */
  private static final double X_LABELS = 50;

  private final PlotPlan plan;
  private final Settings settings;
  private final Pass pass;
  private final Theme theme;
  private final Set<String> warnings;
  private final Parts parts;
  private final int count;

  /** The number of the first panel among all those of the scene. */
  private final int first;

  PlotResolver(PlotPlan plan, Settings inherited, Pass pass) {
    this.plan = plan;
    this.settings = Titles.filled(plan.settings().or(inherited), pass);
    this.pass = pass;
    this.theme = pass.theme;
    this.warnings = pass.warnings;
    this.parts = Parts.of(plan.series(), pass.samples::partsOf);
    this.count = parts.rows() * parts.columns();
    this.first = pass.claim(count);
  }

  Plan.Resolved resolve(Room room) {
    List<Double> widths =
        ResolvedGrid.shares(
            settings.own().widths(), Collections.nCopies(parts.columns(), 1.0), "columns");
    List<Double> heights =
        ResolvedGrid.shares(
            settings.own().heights(), Collections.nCopies(parts.rows(), 1.0), "rows");
    IntFunction<Room> rooms =
        i ->
            count == 1
                ? room
                : room.resized(
                    room.width() * widths.get(i % parts.columns()),
                    room.height() * heights.get(i / parts.columns()));
    List<SampledPanel> draft = each(i -> sample(i, rooms.apply(i)));
    List<SampledPanel> sampled =
        each(i -> draft.get(i).onFinalScales(sharingX(draft, i), pass.samples));
    List<PanelAxes> shapes = each(i -> axes(sampled, i, rooms.apply(i)));
    List<SampledPanel> complete = each(i -> sampled.get(i).withOverlays(shapes.get(i), theme));
    for (int i = 0; i < count; i++) {
      warnings.addAll(
          complete.get(i).warnings(shapes.get(i).axes(), count == 1 ? "The figure" : "Panel " + i));
    }
    Colouring colouring = new Colouring(complete, theme);
    List<List<Layer>> coloured = each(i -> colouring.colour(complete.get(i)));
    List<LegendEntry> entries = colouring.legend();
    List<LegendEntry> legend = showsLegend(complete.get(0), entries.size()) ? entries : List.of();
    List<Layout> panels =
        each(
            i ->
                ResolvedPanel.of(
                    complete.get(i),
                    coloured.get(i),
                    shapes.get(i),
                    count == 1 ? legend : List.of()));
    return count == 1
        ? new Plan.Resolved(panels.get(0), shapes.get(0).room())
        : new Plan.Resolved(
            new ResolvedGrid(
                settings.own().title().orElse(Label.NONE), legend, panels, widths, heights, true),
            room);
  }

  private <T> List<T> each(IntFunction<T> ofPanel) {
    return IntStream.range(0, count).mapToObj(ofPanel).toList();
  }

  /** Polar axes have no place for the name of a single curve, so the legend gives it. */
  private static boolean showsLegend(SampledPanel panel, long entries) {
    return panel
        .settings()
        .isOn(
            Settings.Switch.LEGEND,
            entries > 1
                || (entries == 1
                    && panel.title().isEmpty()
                    && panel.settings().isPolar(panel.layers())));
  }

  private IntStream column(int panel) {
    return IntStream.iterate(panel % parts.columns(), i -> i < count, i -> i + parts.columns());
  }

  private SampledPanel sample(int panel, Room room) {
    View view = View.of(room.pixels());
    for (int other : column(panel).toArray()) {
      for (Series one : seriesOf(other).values()) {
        view =
            one.naturalRange(own(other).or(settings).parameters()).map(view::spanning).orElse(view);
      }
    }
    Settings chosen = own(panel).or(count == 1 ? settings : settings.handedDown());
    Hints x =
        column(panel)
            .mapToObj(i -> own(i).hints(Channel.X))
            .reduce(Hints.NONE, Hints::or)
            .or(settings.hints(Channel.X));
    Map<Integer, Series> series = seriesOf(panel);
    pass.note(first + panel, List.copyOf(series.values()), chosen.parameters());
    return SampledPanel.of(
        List.copyOf(series.values()),
        List.copyOf(series.keySet()),
        chosen.with(Channel.X, x),
        view,
        pass.samples);
  }

  /** What was set for one panel alone. */
  private Settings own(int panel) {
    return pass.revisions
        .of(first + panel, other -> column(panel).anyMatch(i -> first + i == other))
        .or(plan.extra(panel).settings());
  }

  /** By a number that the parts of one series have in common. */
  private Map<Integer, Series> seriesOf(int panel) {
    Map<Integer, Series> series = new LinkedHashMap<>();
    int owner = 0;
    for (List<Series> own : parts.ofSeries()) {
      if (panel < own.size()) {
        series.put(owner, own.get(panel));
      }
      owner++;
    }
    owner += IntStream.range(0, panel).map(earlier -> plan.extra(earlier).series().size()).sum();
    for (Series extra : plan.extra(panel).series()) {
      series.put(owner++, Parts.of(List.of(extra), pass.samples::partsOf).ofSeries().get(0).get(0));
    }
    return series;
  }

  private boolean sharesX(List<SampledPanel> panels, int panel) {
    return parts.rows() > 1 && column(panel).allMatch(i -> panels.get(i).canShareX());
  }

  private List<Layer> sharingX(List<SampledPanel> panels, int panel) {
    return sharesX(panels, panel)
        ? column(panel).boxed().flatMap(i -> panels.get(i).layers().stream()).toList()
        : panels.get(panel).layers();
  }

  private PanelAxes axes(List<SampledPanel> panels, int index, Room room) {
    SampledPanel panel = panels.get(index);
    boolean shared = sharesX(panels, index);
    long labels =
        panel.marks().map(Mark::label).filter(label -> !label.isEmpty()).distinct().count();
    double heading =
        (panel.title().isEmpty() ? 0 : Plan.HEADING)
            + (showsLegend(panel, labels) ? Plan.HEADING / parts.rows() : 0)
            - (shared ? X_LABELS * (parts.rows() - 1) / parts.rows() : 0);
    return new AxesResolver(
            panel,
            sharingX(panels, index),
            !shared || index + parts.columns() >= count,
            theme,
            warnings)
        .resolve(room, heading);
  }
}
