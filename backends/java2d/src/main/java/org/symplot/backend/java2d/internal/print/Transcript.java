package org.symplot.backend.java2d.internal.print;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * The words of a vector drawing. Glyphs are drawn as outlines, so that no reader needs a font, and
 * the words are laid over them unseen, so that they can be searched and copied.
 */
public final class Transcript {
  /** A line of text whose baseline starts at the origin of its transform. */
  record Line(String text, AffineTransform place, float size, double width) {}

  /** What can be drawn as vectors. */
  @FunctionalInterface
  public interface Drawing {
    void draw(Graphics2D graphics, Transcript transcript);
  }

  private final List<Line> lines = new ArrayList<>();

  Transcript() {}

  /** Notes a line that has been drawn on these graphics. */
  public void add(Graphics2D graphics, String text, Rectangle2D aboveBaseline) {
    AffineTransform place = graphics.getTransform();
    place.translate(aboveBaseline.getX(), aboveBaseline.getMaxY());
    String printable = text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    if (!printable.isBlank() && aboveBaseline.getWidth() > 0) {
      lines.add(
          new Line(printable, place, (float) aboveBaseline.getHeight(), aboveBaseline.getWidth()));
    }
  }

  List<Line> lines() {
    return lines;
  }
}
