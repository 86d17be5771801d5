package org.symplot.backend.java2d.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.Label;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Theme;

/** An upright colour scale with its ticks and name. */
final class ColourBar {
  private static final double GAP = 20;
  private static final double THICKNESS = 13;
  private static final double TICK = 4;

  private final ColourScale scale;
  private final Canvas canvas;
  private final List<Words> ticks;
  private final double signWidth;
  private final double ticksWidth;
  private final Words name;

  ColourBar(ColourScale scale, Canvas canvas, double nameLength) {
    this.scale = scale;
    this.canvas = canvas;
    Font font = Typefaces.regular(canvas.theme().tickSize());
    this.ticks = scale.axis().ticks().stream().map(tick -> Words.of(tick.label(), font)).toList();
    this.signWidth =
        IntStream.range(0, ticks.size()).anyMatch(this::isNegative)
            ? Words.of(Label.of("−"), font).width()
            : 0;
    this.ticksWidth =
        IntStream.range(0, ticks.size())
            .mapToDouble(i -> indent(i) + ticks.get(i).width())
            .max()
            .orElse(0);
    this.name =
        Words.wrapped(
            scale.axis().label(), Typefaces.regular(canvas.theme().labelSize()), nameLength, 2);
  }

  private boolean isNegative(int tick) {
    return scale.axis().ticks().get(tick).label().text().startsWith("−");
  }

  /** Digits line up, with minus signs standing out to their left. */
  private double indent(int tick) {
    return isNegative(tick) ? 0 : signWidth;
  }

  private boolean isUpright() {
    return scale.axis().label().text().length() <= 2;
  }

  private double nameWidth() {
    return isUpright() ? name.width() : name.height();
  }

  double width() {
    return GAP + THICKNESS + 2 * TICK + ticksWidth + (name.height() > 0 ? nameWidth() + 6 : 0);
  }

  void draw(double left, double top, double height) {
    Theme theme = canvas.theme();
    double edge = left + GAP + THICKNESS;
    fill(canvas.pixels(new Rectangle2D.Double(left + GAP, top, THICKNESS, height)));
    for (double value : scale.axis().minorTicks()) {
      double y = canvas.crisp(top + height * (1 - scale.axis().fraction(value)));
      canvas.rule(edge + 0.5, y, edge + TICK / 2 + 0.5, y, theme.axis());
    }
    double free = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ticks.size(); i++) {
      double y =
          canvas.crisp(
              top + height * (1 - scale.axis().fraction(scale.axis().ticks().get(i).value())));
      Words label = ticks.get(i);
      if (y <= free) {
        canvas.rule(edge + 0.5, y, edge + TICK, y, theme.axis());
        label.draw(canvas, edge + 2 * TICK + indent(i), y - label.height() / 2, theme.quietInk());
        free = y - label.height();
      }
    }
    name.drawCentred(
        canvas,
        left + width() - nameWidth() / 2,
        top + height / 2,
        isUpright() ? 0 : -Math.PI / 2,
        theme.ink());
  }

  /** Each colour reaches a little under the next, so that no seam shows. */
  private void fill(Rectangle box) {
    double pixel = 1 / canvas.scale();
    for (int from = 0, to = 0; from < box.height; from = to) {
      int rgb = scale.rgb(1 - (from + 0.5) / box.height);
      while (to < box.height && scale.rgb(1 - (to + 0.5) / box.height) == rgb) {
        to++;
      }
      int rows = Math.min(box.height, to + 8) - from;
      canvas.graphics().setColor(new Color(rgb));
      canvas
          .graphics()
          .fill(
              new Rectangle2D.Double(
                  box.x * pixel, (box.y + from) * pixel, box.width * pixel, rows * pixel));
    }
  }
}
