package org.symplot.backend.java2d.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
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

  private Legend() {}

  /** Shortens labels, then counts the entries that still do not fit. Returns the height used. */
  static double draw(Canvas canvas, List<LegendEntry> entries, Rectangle2D room) {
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
    double height = 0;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      double x = room.getX() + item.x();
      double y = room.getY() + item.y();
      if (i < shown) {
        for (Mark mark : entries.get(i).marks()) {
          swatch(canvas, mark, x, y + 0.65 * font.getSize2D());
        }
        item.words().draw(canvas, x + INDENT, y, canvas.theme().ink());
      } else {
        item.words().draw(canvas, x, y, canvas.theme().quietInk());
      }
      height = Math.max(height, item.y() + item.words().height());
    }
    return height;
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

  private static void swatch(Canvas canvas, Mark mark, double left, double middle) {
    Graphics2D graphics = canvas.graphics();
    Style style =
        mark.style()
            .withWidth(Math.min(mark.style().width(), 5))
            .withMarkerSize(Math.min(mark.style().markerSize(), 12));
    Rectangle2D patch = new Rectangle2D.Double(left, middle - 6, SWATCH, 12);
    graphics.setColor(Pens.colour(style));
    if (mark.colourValues().isPresent()) {
      ColourBar.fill(canvas, patch, style.colourMap(), false);
    } else if (mark instanceof LineMark) {
      graphics.setStroke(Pens.line(style));
      graphics.draw(
          new Line2D.Double(
              left + 1, canvas.crisp(middle), left + SWATCH - 1, canvas.crisp(middle)));
    } else if (mark instanceof PointsMark) {
      graphics.fill(
          AffineTransform.getTranslateInstance(left + SWATCH / 2, canvas.crisp(middle))
              .createTransformedShape(Pens.marker(style)));
    } else if (!(mark instanceof TextMark)) {
      graphics.fill(patch);
    }
  }
}
