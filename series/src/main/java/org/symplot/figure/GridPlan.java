package org.symplot.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.scene.Layout;

/** Independent figures in rows and columns. */
record GridPlan(int columns, List<Plan> cells, Settings settings) implements Plan {
  @Override
  public Plan with(Settings changed) {
    return new GridPlan(columns, cells, changed);
  }

  @Override
  public Plan plus(Plan other) {
    if (!(other instanceof GridPlan grid)) {
      return changePanel(0, first -> first.plus(other));
    }
    if (grid.columns != columns || grid.cells.size() != cells.size()) {
      throw new InputException(
          "Grids of different shapes cannot be added. Give both the same rows and columns, or nest them in another grid.");
    }
    return new GridPlan(
        columns,
        IntStream.range(0, cells.size())
            .mapToObj(i -> cells.get(i).plus(grid.cells.get(i)))
            .toList(),
        settings.or(grid.settings));
  }

  @Override
  public Plan changePanel(int index, UnaryOperator<Plan> change) {
    Plan.requirePanel(index, cells.size());
    List<Plan> changed = new ArrayList<>(cells);
    changed.set(index, change.apply(cells.get(index)));
    return new GridPlan(columns, List.copyOf(changed), settings);
  }

  @Override
  public Bulk bulk() {
    List<Bulk> bulks = cells.stream().map(Plan::bulk).toList();
    return new Bulk(
        sum(widths(bulks)), sum(heights(bulks)), bulks.stream().mapToInt(Bulk::panels).sum());
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** A column is as wide as its widest cell would like, and a row as high as its highest. */
  private List<Double> widths(List<Bulk> bulks) {
    Double[] widths = Collections.nCopies(columns, 0.0).toArray(Double[]::new);
    for (int i = 0; i < bulks.size(); i++) {
      widths[i % columns] = Math.max(widths[i % columns], bulks.get(i).columns());
    }
    return List.of(widths);
  }

  private List<Double> heights(List<Bulk> bulks) {
    Double[] heights =
        Collections.nCopies((cells.size() - 1) / columns + 1, 0.0).toArray(Double[]::new);
    for (int i = 0; i < bulks.size(); i++) {
      heights[i / columns] = Math.max(heights[i / columns], bulks.get(i).rows());
    }
    return List.of(heights);
  }

  @Override
  public Set<String> parameters() {
    return cells.stream().flatMap(cell -> cell.parameters().stream()).collect(Collectors.toSet());
  }

  @Override
  public Resolved resolve(Settings inherited, Room room, Pass pass) {
    checkParameters(pass.warnings);
    List<Bulk> bulks = cells.stream().map(Plan::bulk).toList();
    List<Double> widths = ResolvedGrid.shares(settings.own().widths(), widths(bulks), "columns");
    List<Double> heights = ResolvedGrid.shares(settings.own().heights(), heights(bulks), "rows");
    Label title = Titles.filled(settings.or(inherited), pass).own().title().orElse(Label.NONE);
    double height = room.height() - (title.isEmpty() ? 0 : HEADING);
    Settings handedDown = settings.or(inherited).handedDown();
    List<Layout> layouts = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Room cell =
          room.resized(room.width() * widths.get(i % columns), height * heights.get(i / columns));
      layouts.add(cells.get(i).resolve(handedDown, cell, pass).layout());
    }
    return new Resolved(
        new ResolvedGrid(title, List.of(), List.copyOf(layouts), widths, heights, false), room);
  }

  @Override
  public String summary() {
    return "Grid" + cells.stream().map(Plan::summary).toList();
  }
}
