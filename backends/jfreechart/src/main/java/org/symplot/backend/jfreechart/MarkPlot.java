package org.symplot.backend.jfreechart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.mark.BandMark;
import org.symplot.mark.Colour;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.TextMark;
import org.symplot.scene.Panel;
import org.symplot.scene.Tick;

/** A JFreeChart plot with a dataset for each mark. Lines and points go through its renderers. */
@SuppressWarnings("serial") // It lives for one drawing and is never serialised.
final class MarkPlot extends XYPlot {
  private final Panel panel;
  private final Canvas canvas;
  private final SceneAxis x;
  private final SceneAxis y;

  MarkPlot(Panel panel, Canvas canvas, Rectangle2D area) {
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
      CurveDataset dataset = new CurveDataset(mark, panel.axes(), area.getWidth() * canvas.scale());
      setDataset(index, dataset);
      setRenderer(
          index,
          new CurveRenderer(mark, canvas, dataset.getItemCount(CurveDataset.MARKERS)),
          false);
    }
  }

  @Override
  public void drawBackground(Graphics2D graphics, Rectangle2D area) {
    Colour grid = canvas.theme().grid();
    for (Tick tick : panel.axes().get(0).ticks()) {
      double at = canvas.crisp(x.valueToJava2D(tick.value(), area, RectangleEdge.BOTTOM));
      canvas.rule(at, area.getY(), at, area.getMaxY(), grid);
    }
    for (Tick tick : panel.axes().get(1).ticks()) {
      double at = canvas.crisp(y.valueToJava2D(tick.value(), area, RectangleEdge.LEFT));
      canvas.rule(area.getX(), at, area.getMaxX(), at, grid);
    }
    x.drawRules(area, RectangleEdge.BOTTOM);
    y.drawRules(area, RectangleEdge.LEFT);
  }

  /** Marks are already cut to the limits, so a marker or a line on a limit is drawn whole. */
  @Override
  public boolean render(
      Graphics2D graphics,
      Rectangle2D area,
      int index,
      PlotRenderingInfo info,
      CrosshairState crosshair) {
    if (panel.marks().isEmpty()) {
      return false;
    }
    graphics.setClip(null);
    Mark mark = panel.marks().get(index);
    if (mark instanceof BandMark band) {
      new Fills(panel, canvas, area).band(band);
    } else if (mark instanceof MeshMark mesh) {
      new Fills(panel, canvas, area).mesh(mesh);
    } else if (mark instanceof ImageMark image) {
      new Fills(panel, canvas, area).image(image);
    } else if (mark instanceof TextMark text) {
      drawText(text, area);
    } else {
      super.render(graphics, area, index, info, crosshair);
    }
    return true;
  }

  private void drawText(TextMark text, Rectangle2D area) {
    double atX = text.points().x().get(0);
    double atY = text.points().y().get(0);
    if (x.getRange().contains(atX) && y.getRange().contains(atY)) {
      Words.drawMark(
          canvas,
          text,
          x.valueToJava2D(atX, area, RectangleEdge.BOTTOM),
          y.valueToJava2D(atY, area, RectangleEdge.LEFT),
          area);
    }
  }
}
