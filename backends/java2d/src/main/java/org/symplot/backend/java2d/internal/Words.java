package org.symplot.backend.java2d.internal;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;

/** A label that is typeset or broken into lines, and measured. */
public final class Words {
  private static final float HALO = 0.28f;
  private static final String ELLIPSIS = "…";

  /** A formula shrinks by this factor at most to fit, and is otherwise wrapped as plain text. */
  private static final double SMALLEST = 0.7;

  /** The height of a formula, in the lines that plain text may have. */
  private static final double TALLEST = 2.3;

  private final Font font;
  private final List<String> lines = new ArrayList<>();
  private final double width;
  private final @Nullable Formula formula;

  private Words(Label label, Font font, double maxWidth, int maxLines) {
    this.font = font;
    String rest = label.text().replace("\r\n", "\n").replaceAll("[\\p{Cntrl}&&[^\n]]", " ").strip();
    this.formula = rest.isEmpty() ? null : typeset(label, font, maxWidth, maxLines).orElse(null);
    if (formula != null) {
      lines.add(rest);
      this.width = formula.width();
      return;
    }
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

  private static Optional<Formula> typeset(Label label, Font font, double maxWidth, int maxLines) {
    double maxHeight = TALLEST * maxLines * Type.LEADING * font.getSize2D();
    return label
        .latex()
        .flatMap(latex -> Formula.of(latex, font))
        .flatMap(
            whole -> {
              double fit = Math.min(maxWidth / whole.width(), maxHeight / whole.height());
              return fit < SMALLEST
                  ? Optional.empty()
                  : Optional.of(whole.scaled(Math.min(1, fit)));
            });
  }

  /** Typesets, or else wraps to a width, and ends in an ellipsis if the lines do not suffice. */
  public static Words wrapped(Label label, Font font, double maxWidth, int maxLines) {
    return new Words(label, font, maxWidth, maxLines);
  }

  /** One line of plain text, never shortened. */
  public static Words of(Label label, Font font) {
    return new Words(Label.of(label.text()), font, Double.POSITIVE_INFINITY, 1);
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
    return Type.width(text, font);
  }

  public double width() {
    return width;
  }

  /** The height of all lines with their leading; 0 if there are no words. */
  public double height() {
    return formula == null ? lines.size() * Type.LEADING * font.getSize2D() : formula.height();
  }

  /** From the top to the first baseline. */
  double ascent() {
    return formula == null ? Type.ASCENT * font.getSize2D() : formula.ascent();
  }

  /** The rectangle that the words fill when centred on a point. */
  public Rectangle2D around(double x, double y) {
    return new Rectangle2D.Double(x - width / 2, y - height() / 2, width, height());
  }

  /** Draws flush left from an upper left corner. */
  public void draw(Canvas canvas, double left, double top, Colour colour) {
    canvas.graphics().setColor(Pens.colour(colour));
    draw(canvas, canvas.graphics(), left, top, 0);
  }

  /** Draws centred on a point, turned clockwise about it by an angle in radians. */
  public void drawCentred(Canvas canvas, double x, double y, double angle, Colour colour) {
    Graphics2D graphics = (Graphics2D) canvas.graphics().create();
    graphics.rotate(angle, x, y);
    graphics.setColor(Pens.colour(colour));
    draw(canvas, graphics, x - width / 2, y - height() / 2, 0.5);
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
      words.drawHalo(graphics, box);
    }
    graphics.setColor(Pens.colour(style));
    words.draw(canvas, graphics, box.getX(), box.getY(), 0.5);
    graphics.dispose();
  }

  private void draw(Canvas canvas, Graphics2D graphics, double left, double top, double alignment) {
    if (formula != null) {
      formula.draw(graphics, left, top + formula.ascent());
      note(canvas, graphics, lines.get(0), left, top + formula.ascent(), width);
      return;
    }
    double baseline = top + Type.ASCENT * font.getSize2D();
    for (String line : lines) {
      double length = measure(line);
      double x = left + alignment * (width - length);
      Type.draw(graphics, line, font, x, baseline, false);
      note(canvas, graphics, line, x, baseline, length);
      baseline += Type.LEADING * font.getSize2D();
    }
  }

  private void note(
      Canvas canvas, Graphics2D graphics, String line, double x, double baseline, double length) {
    double size = font.getSize2D();
    Rectangle2D box = new Rectangle2D.Double(x, baseline - size, length, size);
    canvas.transcript().ifPresent(transcript -> transcript.add(graphics, line, box));
  }

  private void drawHalo(Graphics2D graphics, Rectangle2D box) {
    if (formula != null) {
      graphics.fill(box);
      return;
    }
    double baseline = box.getY() + Type.ASCENT * font.getSize2D();
    for (String line : lines) {
      Type.draw(graphics, line, font, box.getCenterX() - measure(line) / 2, baseline, true);
      baseline += Type.LEADING * font.getSize2D();
    }
  }
}
