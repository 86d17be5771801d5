package org.symplot.backend.java2d.internal;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;

/** A label broken into lines and measured. Glyphs that Inter lacks come from the system's fonts. */
public final class Words {
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final double LEADING = 1.3;
  private static final double CAP_HEIGHT = 0.73;
  private static final float HALO = 0.28f;
  private static final String ELLIPSIS = "…";

  private record Run(String text, Font font) {
    double width() {
      return font.getStringBounds(text, METRICS).getWidth();
    }
  }

  private final Font font;
  private final List<String> lines = new ArrayList<>();
  private final double width;

  private Words(Label label, Font font, double maxWidth, int maxLines) {
    this.font = font;
    String rest = label.text().replace("\r\n", "\n").replaceAll("[\\p{Cntrl}&&[^\n]]", " ").strip();
    while (!rest.isEmpty() && lines.size() < maxLines) {
      int end = fitting(rest, maxWidth);
      if (end < rest.length() && lines.size() == maxLines - 1) {
        lines.add(
            rest.substring(0, fitting(rest, maxWidth - measure(ELLIPSIS))).stripTrailing()
                + ELLIPSIS);
      } else {
        end = breakBefore(rest, end);
        lines.add(rest.substring(0, end).stripTrailing());
        rest = rest.substring(end).stripLeading();
      }
    }
    this.width = lines.stream().mapToDouble(this::measure).max().orElse(0);
  }

  /** Wraps to a width, and ends in an ellipsis if the lines do not suffice. */
  public static Words wrapped(Label label, Font font, double maxWidth, int maxLines) {
    return new Words(label, font, maxWidth, maxLines);
  }

  /** One line, never shortened. */
  public static Words of(Label label, Font font) {
    return new Words(label, font, Double.POSITIVE_INFINITY, 1);
  }

  /** The length of the longest start that fits on a line; at least one character. */
  private int fitting(String text, double maxWidth) {
    double used = 0;
    int end = 0;
    while (end < text.length() && text.charAt(end) != '\n') {
      int next = text.offsetByCodePoints(end, 1);
      used += measure(text.substring(end, next));
      if (used > maxWidth && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }

  /** Prefers a space, then a sum's next term, then a product's next factor. */
  private static int breakBefore(String text, int end) {
    if (end == text.length() || text.charAt(end) == '\n') {
      return end;
    }
    for (String marks : List.of(" ", "+-−=", "*/·(")) {
      for (int at = end; at > end / 2; at--) {
        if (marks.indexOf(text.charAt(at)) >= 0
            && "(^eE".indexOf(marks.equals(" ") ? ' ' : text.charAt(at - 1)) < 0) {
          return at;
        }
      }
    }
    return end;
  }

  private double measure(String text) {
    double sum = 0;
    for (Run run : runs(text)) {
      sum += run.width();
    }
    return sum;
  }

  private List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      boolean known = font.canDisplay(text.codePointAt(start));
      int end = start;
      while (end < text.length()
          && (font.canDisplay(text.codePointAt(end)) == known
              || (!known && text.charAt(end) == ' '))) {
        end = text.offsetByCodePoints(end, 1);
      }
      runs.add(
          new Run(
              text.substring(start, end),
              known
                  ? font
                  : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D())));
      start = end;
    }
    return runs;
  }

  public double width() {
    return width;
  }

  /** The height of all lines with their leading; 0 if there are no words. */
  public double height() {
    return lines.size() * LEADING * font.getSize2D();
  }

  /** The rectangle that the words fill when centred on a point. */
  public Rectangle2D around(double x, double y) {
    return new Rectangle2D.Double(x - width / 2, y - height() / 2, width, height());
  }

  /** Draws flush left from an upper left corner. */
  public void draw(Canvas canvas, double left, double top, Colour colour) {
    canvas.graphics().setColor(Pens.colour(colour));
    draw(canvas.graphics(), left, top, 0, false);
  }

  /** Draws centred on a point, turned clockwise about it by an angle in radians. */
  public void drawCentred(Canvas canvas, double x, double y, double angle, Colour colour) {
    Graphics2D graphics = (Graphics2D) canvas.graphics().create();
    graphics.rotate(angle, x, y);
    graphics.setColor(Pens.colour(colour));
    draw(graphics, x - width / 2, y - height() / 2, 0.5, false);
    graphics.dispose();
  }

  /** Draws a text mark at its point, moved as far as needed to stay within an area. */
  public static void drawMark(Canvas canvas, TextMark mark, double x, double y, Rectangle2D area) {
    Style style = mark.style();
    Words words =
        wrapped(
            mark.text(),
            Typefaces.regular(style.textSize().orElse(canvas.theme().labelSize())),
            0.6 * area.getWidth(),
            4);
    Rectangle2D box =
        words.around(
            x + mark.placement().shiftRight(words.width),
            y - mark.placement().shiftUp(words.height()));
    AffineTransform turn =
        AffineTransform.getRotateInstance(-Math.toRadians(mark.rotation()), x, y);
    Rectangle2D seen = turn.createTransformedShape(box).getBounds2D();
    Graphics2D graphics = (Graphics2D) canvas.graphics().create();
    graphics.translate(
        Math.max(area.getX() + 2 - seen.getX(), Math.min(0, area.getMaxX() - 2 - seen.getMaxX())),
        Math.max(area.getY() - seen.getY(), Math.min(0, area.getMaxY() - seen.getMaxY())));
    graphics.transform(turn);
    if (mark.hasHalo()) {
      graphics.setStroke(
          new BasicStroke(
              HALO * words.font.getSize2D(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.setColor(
          Pens.colour(
              style.withColour(canvas.theme().background()).withOpacity(0.9 * style.opacity())));
      words.draw(graphics, box.getX(), box.getY(), 0.5, true);
    }
    graphics.setColor(Pens.colour(style));
    words.draw(graphics, box.getX(), box.getY(), 0.5, false);
    graphics.dispose();
  }

  private void draw(Graphics2D graphics, double left, double top, double alignment, boolean halo) {
    double baseline = top + (LEADING + CAP_HEIGHT) / 2 * font.getSize2D();
    for (String line : lines) {
      double x = left + alignment * (width - measure(line));
      for (Run run : runs(line)) {
        if (halo) {
          graphics.draw(
              run.font()
                  .createGlyphVector(METRICS, run.text())
                  .getOutline((float) x, (float) baseline));
        } else {
          graphics.setFont(run.font());
          graphics.drawString(run.text(), (float) x, (float) baseline);
        }
        x += run.width();
      }
      baseline += LEADING * font.getSize2D();
    }
  }
}
