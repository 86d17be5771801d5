package org.symplot.backend.jfreechart;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.Typefaces;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/** Makes room for the axes' labels and draws the plot in what is left. */
final class ChartPainter implements PanelPainter {
  private static final double NAME_GAP = 7;

  @Override
  public Rectangle2D paint(Panel panel, Canvas canvas, Rectangle2D area) {
    Theme theme = canvas.theme();
    Axis x = panel.axes().get(0);
    Axis y = panel.axes().get(1);
    Font nameFont = Typefaces.regular(theme.labelSize());
    Font tickFont = Typefaces.regular(theme.tickSize());

    int lines = area.getHeight() < 250 ? 1 : 2;
    Words xName = Words.wrapped(x.label(), nameFont, 0.75 * area.getWidth(), lines);
    double top = Math.ceil(area.getY() + theme.tickSize() / 2);
    double bottom =
        Math.floor(area.getMaxY() - SceneAxis.LABEL_OFFSET - 1.3 * theme.tickSize() - room(xName));
    Words yName = Words.wrapped(y.label(), nameFont, bottom - top, lines);
    boolean upright = y.label().text().length() <= 2;
    double yNameWidth = upright ? yName.width() : yName.height();
    double ticksWidth =
        y.ticks().stream()
            .mapToDouble(tick -> Words.of(tick.label(), tickFont).width())
            .max()
            .orElse(0);
    double left =
        area.getX()
            + (yNameWidth > 0 ? yNameWidth + NAME_GAP + 2 : 0)
            + ticksWidth
            + SceneAxis.LABEL_OFFSET;
    double right = area.getMaxX() - (panel.colourBars().isEmpty() ? 6 : 0);
    for (Tick tick : x.ticks()) {
      double half = Words.of(tick.label(), tickFont).width() / 2;
      double fraction = x.fraction(tick.value());
      left = Math.max(left, area.getX() + half - fraction * (right - left));
      right = Math.min(right, area.getMaxX() + 6 - half + (1 - fraction) * (right - left));
    }
    Rectangle2D data =
        new Rectangle2D.Double(
            Math.ceil(left), top, Math.floor(right) - Math.ceil(left), bottom - top);
    if (data.getWidth() < 20 || data.getHeight() < 20) {
      throw new InputException("The labels leave no room for the plot. Make the figure larger.");
    }

    new MarkPlot(panel, canvas, data).draw(canvas.graphics(), data.getBounds2D(), null, null, null);
    xName.drawCentred(
        canvas, data.getCenterX(), area.getMaxY() - xName.height() / 2, 0, theme.ink());
    yName.drawCentred(
        canvas,
        area.getX() + yNameWidth / 2,
        data.getCenterY(),
        upright ? 0 : -Math.PI / 2,
        theme.ink());
    return data;
  }

  private static double room(Words name) {
    return name.height() > 0 ? name.height() + NAME_GAP / 2 : 0;
  }
}
