package org.symplot.backend.java2d.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.scene.LegendEntry;

/** The legend, set in rows above the panel, where it cannot hide data. */
final class Legend {
  private static final double SWATCH = 30;
  private static final double INDENT = SWATCH + 7;
  private static final double GAP = 20;
  private static final double ROW_GAP = 3;

  private record Item(Words words, double x, double y) {}

  private final Canvas canvas;
  private final List<LegendEntry> entries;
  private final List<Item> placed;

  /** The number of items that are entries. A further one counts the rest. */
  private final int listed;

  /** Shortens labels, then counts the entries that still do not fit. */
  Legend(Canvas canvas, List<LegendEntry> entries, double width, double height) {
    this.canvas = canvas;
    this.entries = entries;
    Rectangle2D room = new Rectangle2D.Double(0, 0, width, height);
    Font font = Typefaces.regular(canvas.theme().labelSize());
    List<Label> labels = entries.stream().map(LegendEntry::label).toList();
    double full = room.getWidth() - INDENT;
    double half = (room.getWidth() - GAP) / 2 - INDENT - 1;
    List<Item> items = flow(labels, font, room, full, 2);
    if (items.size() < labels.size()) {
      items = flow(labels, font, room, full, 1);
    }
    if (items.size() < labels.size()) {
      items = flow(labels, font, room, half, 1);
    }
    int shown = items.size();
    while (items.size() < Math.min(labels.size(), shown + 1) && shown > 0) {
      shown--;
      List<Label> some = new ArrayList<>(labels.subList(0, shown));
      some.add(Label.of("and " + (labels.size() - shown) + " more"));
      items = flow(some, font, room, half, 1);
    }
    placed = items;
    listed = shown;
  }

  double width() {
    return placed.stream()
        .mapToDouble(item -> item.x() + INDENT + item.words().width())
        .max()
        .orElse(0);
  }

  double height() {
    return placed.stream().mapToDouble(item -> top(item) + item.words().height()).max().orElse(0);
  }

  /** The items of a row share their first baseline. */
  private double top(Item item) {
    double ascent =
        placed.stream()
            .filter(other -> other.y() == item.y())
            .mapToDouble(other -> other.words().ascent())
            .max()
            .orElseThrow();
    return item.y() + ascent - item.words().ascent();
  }

  void draw(double left, double top) {
    for (int i = 0; i < placed.size(); i++) {
      Item item = placed.get(i);
      double x = left + item.x();
      double y = top + top(item);
      if (i < listed) {
        for (Mark mark : entries.get(i).marks()) {
          swatch(
              mark, x, canvas.crisp(y + item.words().ascent() - 0.33 * canvas.theme().labelSize()));
        }
        item.words().draw(canvas, x + INDENT, y, canvas.theme().ink());
      } else {
        item.words().draw(canvas, x, y, canvas.theme().quietInk());
      }
    }
  }

  /** Places as many labels as fit. */
  private static List<Item> flow(
      List<Label> labels, Font font, Rectangle2D room, double maxWidth, int maxLines) {
    List<Item> items = new ArrayList<>();
    double x = 0;
    double y = 0;
    double rowHeight = 0;
    for (Label label : labels) {
      Words words = Words.wrapped(label, font, maxWidth, maxLines);
      if (x > 0 && x + INDENT + words.width() > room.getWidth()) {
        x = 0;
        y += rowHeight + ROW_GAP;
        rowHeight = 0;
      }
      if (y + words.height() > room.getHeight()) {
        break;
      }
      items.add(new Item(words, x, y));
      x += INDENT + words.width() + GAP;
      rowHeight = Math.max(rowHeight, words.height());
    }
    return items;
  }

  /** A mark that is coloured by value shows its colour map in its own form. */
  private void swatch(Mark mark, double left, double middle) {
    Graphics2D graphics = canvas.graphics();
    Style style =
        mark.style()
            .withWidth(Math.min(mark.style().width(), 5))
            .withMarkerSize(Math.min(mark.style().markerSize(), 12));
    boolean mapped = mark.colourValues().isPresent();
    graphics.setColor(Pens.colour(style));
    if (mapped && !(mark instanceof PointsMark)) {
      double thickness = mark instanceof LineMark ? style.width() : 12;
      for (int step = 0; step < SWATCH; step++) {
        int rgb = style.colourMap().rgb((step + 0.5) / SWATCH);
        graphics.setColor(
            Pens.colour(canvas.theme().background().towards(new Colour(rgb), style.opacity())));
        graphics.fill(
            new Rectangle2D.Double(left + step, middle - thickness / 2, SWATCH - step, thickness));
      }
    } else if (mark instanceof LineMark) {
      graphics.setStroke(Pens.line(style));
      graphics.draw(new Line2D.Double(left + 1, middle, left + SWATCH - 1, middle));
    } else if (mark instanceof PointsMark) {
      for (double at : mapped ? new double[] {0.15, 0.5, 0.85} : new double[] {0.5}) {
        Pens.drawMarker(
            canvas,
            style,
            mapped
                ? Pens.fade(0xff000000 | style.colourMap().rgb(at), style.opacity())
                : Pens.argb(style),
            left + at * SWATCH,
            middle);
      }
    } else if (!(mark instanceof TextMark)) {
      graphics.fill(new Rectangle2D.Double(left, middle - 6, SWATCH, 12));
    }
  }
}
