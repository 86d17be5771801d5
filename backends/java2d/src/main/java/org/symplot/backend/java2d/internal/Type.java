package org.symplot.backend.java2d.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** One line of plain text. Glyphs that Inter lacks come from the system's fonts. */
final class Type {
  /** The height of a line, and of its part above the baseline, in type sizes. */
  static final double LEADING = 1.3;

  static final double ASCENT = (LEADING + 0.73) / 2;

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  private record Run(String text, Font font) {
    double width() {
      return font.getStringBounds(text, METRICS).getWidth();
    }
  }

  private Type() {}

  static double width(String text, Font font) {
    double sum = 0;
    for (Run run : runs(text, font)) {
      sum += run.width();
    }
    return sum;
  }

  /** Fills the glyphs, or strokes their outlines. */
  static void draw(
      Graphics2D graphics, String text, Font font, double left, double baseline, boolean outline) {
    double x = left;
    for (Run run : runs(text, font)) {
      if (outline) {
        graphics.draw(
            run.font.createGlyphVector(METRICS, run.text).getOutline((float) x, (float) baseline));
      } else {
        graphics.setFont(run.font);
        graphics.drawString(run.text, (float) x, (float) baseline);
      }
      x += run.width();
    }
  }

  private static List<Run> runs(String text, Font font) {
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
}
