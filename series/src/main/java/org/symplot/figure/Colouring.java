package org.symplot.figure;

import java.util.ArrayList;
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

/** Hands out the palette to the layers of a panel, and collects the legend. */
final class Colouring {
  private static final List<Dash> DASHES = List.of(Dash.values());
  private static final List<Marker> MARKERS =
      List.of(Marker.CIRCLE, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND);

  private record Entry(int firstSlot, int slot, Optional<Colour> fixed, Label label) {}

  private final Theme theme;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<Entry, List<Mark>> entries = new LinkedHashMap<>();

  Colouring(List<Layer> layers, Theme theme) {
    this.theme = theme;
    int firstSlot = 0;
    for (Layer layer : layers) {
      int slots = 0;
      for (Mark mark : layer.marks()) {
        Style style = mark.style();
        int slot = style.slot().orElse(0);
        Mark coloured = mark;
        if (usesPalette(mark)) {
          coloured = mark.withStyle(fromPalette(style, firstSlot + slot));
          slots = Math.max(slots, slot + 1);
        } else if (style.colour().isEmpty()) {
          // In space a guide lies on coloured surfaces, where grey would be lost.
          boolean quiet = mark.role() == Role.GUIDE && mark.points().dimensions() == 2;
          coloured = mark.withStyle(style.withColour(quiet ? theme.quietInk() : theme.ink()));
        }
        marks.add(coloured);
        if (!mark.label().isEmpty()) {
          entries
              .computeIfAbsent(
                  new Entry(firstSlot, slot, style.colour(), mark.label()),
                  entry -> new ArrayList<>())
              .add(coloured);
        }
      }
      firstSlot += slots;
    }
  }

  List<Mark> marks() {
    return List.copyOf(marks);
  }

  List<LegendEntry> legend() {
    return entries.entrySet().stream()
        .map(entry -> new LegendEntry(entry.getKey().label(), entry.getValue()))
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
    int round = slot / palette.size();
    return style
        .withColour(palette.get(slot % palette.size()))
        .withDash(style.dash() == Dash.SOLID ? DASHES.get(round % DASHES.size()) : style.dash())
        .withMarker(
            style.marker() == Marker.CIRCLE ? MARKERS.get(round % MARKERS.size()) : style.marker());
  }
}
