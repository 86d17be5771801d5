package org.symplot.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel2D;

/**
 * Series on common axes: in one panel, or in the several that their parts ask for.
 *
 * @param extras what single panels add in series and settings, by their number
 */
record PlotPlan(List<Series> series, Map<Integer, PlotPlan> extras, Settings settings)
    implements Plan {
  private static final PlotPlan EMPTY = of(List.of());

  /** The height that each further row of parts adds, as a share of a plain panel's. */
  private static final double FURTHER_ROW = 0.65;

  static PlotPlan of(List<? extends Series> series) {
    return new PlotPlan(List.copyOf(series), Map.of(), Settings.AUTOMATIC);
  }

  @Override
  public Plan with(Settings changed) {
    return new PlotPlan(series, extras, changed);
  }

  @Override
  public Plan plus(Plan other) {
    return other instanceof PlotPlan plot ? joined(plot) : other.changePanel(0, this::plus);
  }

  private PlotPlan joined(PlotPlan other) {
    Map<Integer, PlotPlan> both = new HashMap<>(extras);
    other.extras.forEach((index, extra) -> both.merge(index, extra, PlotPlan::joined));
    return new PlotPlan(
        Stream.concat(series.stream(), other.series.stream()).toList(),
        Map.copyOf(both),
        settings.or(other.settings));
  }

  @Override
  public Plan changePanel(int index, UnaryOperator<Plan> change) {
    Plan.requirePanel(index, bulk().panels());
    if (change.apply(extra(index)) instanceof PlotPlan changed
        && changed.extras.isEmpty()
        && changed.bulk().panels() == 1) {
      return new PlotPlan(series, Settings.put(extras, index, changed), settings);
    }
    throw new InputException(
        "One panel of a plot cannot be divided further. Put the figures in a grid.");
  }

  PlotPlan extra(int index) {
    return extras.getOrDefault(index, EMPTY);
  }

  @Override
  public Bulk bulk() {
    Parts parts = Parts.of(series, Series::panels);
    return new Bulk(
        1 + FURTHER_ROW * (parts.columns() - 1),
        1 + FURTHER_ROW * (parts.rows() - 1),
        parts.rows() * parts.columns());
  }

  @Override
  public Set<String> parameters() {
    return Stream.concat(
            series.stream()
                .flatMap(
                    one ->
                        Stream.concat(Stream.of(one), one.panels().stream().flatMap(List::stream)))
                .map(Series::parameters),
            extras.values().stream().map(PlotPlan::parameters))
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  @Override
  public Resolved resolve(Settings inherited, Room room, Pass pass) {
    Set<String> warnings = pass.warnings;
    if (series.isEmpty() && extra(0).series.isEmpty()) {
      throw new InputException("The figure is empty. Add a series to it.");
    }
    checkParameters(warnings);
    extras.values().forEach(extra -> with(extra.settings).checkParameters(warnings));
    Resolved resolved = new PlotResolver(this, inherited, pass).resolve(room);
    if (resolved.layout() instanceof Panel2D
        && (!settings.hints(Channel.Z).equals(Hints.NONE)
            || !settings.camera().orElse(Camera.DEFAULT).equals(Camera.DEFAULT))) {
      warnings.add(
          "A 2D figure has no z axis and no camera, so their settings have no effect. Leave them out.");
    }
    return resolved;
  }

  @Override
  public String summary() {
    return "Figure" + series;
  }
}
