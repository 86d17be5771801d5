package org.symplot.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Colour;
import org.symplot.mark.Dash;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.scene.LegendEntry;
import org.symplot.scene.Theme;

/**
 * Hands out the palette to the series of a plot, each of which keeps its colours in every panel,
 * and collects the legend.
 */
final class Colouring {
  private static final List<Dash> DASHES = List.of(Dash.values());
  private static final List<Marker> MARKERS =
      List.of(Marker.CIRCLE, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND);

  private record Entry(int firstSlot, int slot, Optional<Colour> fixed, Label label) {}

  private final Theme theme;
  private final int[] firstSlots;
  private final Map<Entry, List<Mark>> entries = new LinkedHashMap<>();

  Colouring(List<SampledPanel> panels, Theme theme) {
    this.theme = theme;
    int series =
        1
            + panels.stream()
                .flatMap(panel -> panel.owners().stream())
                .max(Integer::compare)
                .orElse(0);
    firstSlots = new int[series + 1];
    for (SampledPanel panel : panels) {
      for (int i = 0; i < panel.layers().size(); i++) {
        int next = panel.owners().get(i) + 1;
        int slots =
            panel.layers().get(i).marks().stream()
                .filter(Colouring::usesPalette)
                .mapToInt(mark -> mark.style().slot().orElse(0) + 1)
                .max()
                .orElse(0);
        firstSlots[next] = Math.max(firstSlots[next], slots);
      }
    }
    Arrays.parallelPrefix(firstSlots, Integer::sum);
  }

  /** The layers of a panel with a colour in every mark. Their labels join the legend. */
  List<Layer> colour(SampledPanel panel) {
    List<Layer> coloured = new ArrayList<>();
    for (int i = 0; i < panel.layers().size(); i++) {
      int firstSlot = firstSlots[panel.owners().get(i)];
      coloured.add(panel.layers().get(i).mapMarks(mark -> colour(mark, firstSlot)));
    }
    return coloured;
  }

  private Mark colour(Mark mark, int firstSlot) {
    Style style = mark.style();
    int slot = style.slot().orElse(0);
    // In space a guide lies on coloured surfaces, where grey would be lost.
    boolean quiet = mark.role() == Role.GUIDE && mark.points().dimensions() == 2;
    Mark coloured =
        mark.withStyle(
            usesPalette(mark)
                ? fromPalette(style, firstSlot + slot)
                : style.withColour(style.colour().orElse(quiet ? theme.quietInk() : theme.ink())));
    if (!mark.label().isEmpty()) {
      List<Mark> samples =
          entries.computeIfAbsent(
              new Entry(firstSlot, slot, style.colour(), mark.label()), entry -> new ArrayList<>());
      if (samples.stream().noneMatch(sample -> sample.getClass() == coloured.getClass())) {
        samples.add(coloured);
      }
    }
    return coloured;
  }

  List<LegendEntry> legend() {
    return entries.entrySet().stream()
        .<LegendEntry>map(
            entry -> new ResolvedLegendEntry(entry.getKey().label(), entry.getValue()))
        .toList();
  }

  private static boolean usesPalette(Mark mark) {
    if (mark.style().colour().isPresent()
        || mark.colourValues().isPresent()
        || mark instanceof ImageMark) {
      return false;
    }
    return mark.style().slot().isPresent()
        || (mark.role() == Role.DATA && !(mark instanceof TextMark));
  }

  /** When the colours come round again, the dash and the marker change, so series stay distinct. */
  private Style fromPalette(Style style, int slot) {
    List<Colour> palette = theme.palette();
    int round = slot / theme.seriesPerDash();
    return style
        .withColour(palette.get(slot % palette.size()))
        .withDash(style.dash() == Dash.SOLID ? DASHES.get(round % DASHES.size()) : style.dash())
        .withMarker(
            style.marker() == Marker.CIRCLE ? MARKERS.get(round % MARKERS.size()) : style.marker());
  }

  private record ResolvedLegendEntry(Label label, List<Mark> marks) implements LegendEntry {
    ResolvedLegendEntry {
      marks = List.copyOf(marks);
    }
  }
}
