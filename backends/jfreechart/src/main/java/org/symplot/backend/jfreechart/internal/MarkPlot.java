package org.symplot.backend.jfreechart.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.TextMark;
import org.symplot.scene.Panel2D;

/** A JFreeChart plot with a dataset for each mark. Lines and points go through its renderers. */
@SuppressWarnings("serial") // It lives for one drawing and is never serialised.
final class MarkPlot extends XYPlot {
  private final Panel2D panel;
  private final Canvas canvas;
  private final SceneAxis x;
  private final SceneAxis y;

  MarkPlot(Panel2D panel, Canvas canvas, Rectangle2D area) {
    this.panel = panel;
    this.canvas = canvas;
    this.x = new SceneAxis(panel.axes().get(0), canvas);
    this.y = new SceneAxis(panel.axes().get(1), canvas);
    setDomainAxis(x);
    setRangeAxis(y);
    setInsets(RectangleInsets.ZERO_INSETS);
    setAxisOffset(RectangleInsets.ZERO_INSETS);
    setOutlineVisible(false);
    setDomainGridlinesVisible(false);
    setRangeGridlinesVisible(false);
    setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    for (int index = 0; index < panel.marks().size(); index++) {
      Mark mark = panel.marks().get(index);
      CurveDataset dataset = new CurveDataset(mark, panel, area.getWidth() * canvas.scale());
      setDataset(index, dataset);
      setRenderer(index, new CurveRenderer(mark, panel, canvas, area, dataset), false);
    }
  }

  @Override
  public void drawBackground(Graphics2D graphics, Rectangle2D area) {
    if (panel.polarGrid().isPresent()) {
      return;
    }
    if (panel.showsGrid()) {
      for (boolean minor : new boolean[] {true, false}) {
        x.drawGrid(area, RectangleEdge.BOTTOM, minor);
        y.drawGrid(area, RectangleEdge.LEFT, minor);
      }
    }
    if (panel.showsAxes()) {
      x.drawRules(area, RectangleEdge.BOTTOM);
      y.drawRules(area, RectangleEdge.LEFT);
    }
  }

  /**
   * Marks are already cut to the limits, so a marker or a line on a limit is drawn whole. The rim
   * of a polar plot cuts areas and lines.
   */
  @Override
  public boolean render(
      Graphics2D graphics,
      Rectangle2D area,
      int index,
      PlotRenderingInfo info,
      CrosshairState crosshair) {
    if (index >= panel.marks().size()) {
      return super.render(graphics, area, index, info, crosshair);
    }
    Mark mark = panel.marks().get(index);
    boolean cut =
        panel.polarGrid().isPresent() && !(mark instanceof PointsMark || mark instanceof TextMark);
    graphics.setClip(
        cut
            ? PolarPainter.disc(area, mark instanceof LineMark ? mark.style().width() / 2 + 0.5 : 0)
            : null);
    if (isTile(index) && !canvas.isVector()) {
      if (!isTile(index - 1)) {
        Mosaic.draw(
            IntStream.iterate(index, this::isTile, i -> i + 1)
                .mapToObj(panel.marks()::get)
                .toList(),
            panel,
            canvas,
            area);
      }
    } else if (mark instanceof BandMark band) {
      new Fills(panel, canvas, area).band(band);
    } else if (mark instanceof MeshMark mesh) {
      new Fills(panel, canvas, area).mesh(mesh);
    } else if (mark instanceof ImageMark image) {
      new Fills(panel, canvas, area).image(image);
    } else if (mark instanceof TextMark text) {
      drawText(text, area);
    } else if (mark instanceof LineMark line
        && line.colourValues().isPresent()
        && canvas.isVector()) {
      LineColours.draw(line, panel, canvas, area);
    } else {
      super.render(graphics, area, index, info, crosshair);
    }
    graphics.setClip(null);
    return true;
  }

  private boolean isTile(int index) {
    return index >= 0
        && index < panel.marks().size()
        && panel.marks().get(index) instanceof BandMark band
        && band.colourValues().isPresent();
  }

  private void drawText(TextMark text, Rectangle2D area) {
    double atX = text.points().x().get(0);
    double atY = text.points().y().get(0);
    if (CurveDataset.isInside(panel, atX, atY)) {
      Words.drawMark(
          canvas,
          text,
          x.valueToJava2D(atX, area, RectangleEdge.BOTTOM),
          y.valueToJava2D(atY, area, RectangleEdge.LEFT),
          area);
    }
  }
}
