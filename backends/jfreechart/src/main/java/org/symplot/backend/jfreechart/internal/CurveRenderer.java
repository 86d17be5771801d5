package org.symplot.backend.jfreechart.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.mark.Dash;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.scene.Panel;

/** JFreeChart's line and shape renderer in a mark's style, with short cuts for very many points. */
@SuppressWarnings("serial") // It lives for one drawing and is never serialised.
final class CurveRenderer extends XYLineAndShapeRenderer {
  private static final int MANY_MARKERS = 5000;
  private static final int SEGMENTS_PER_PIECE = 128;
  private static final double BEYOND_THE_PAGE = 1 << 17;

  private final Style style;
  private final Canvas canvas;
  private final Style marker;
  private final CurveDataset shown;
  private final IntUnaryOperator colours;
  private final Supplier<Paint> paint;
  private final Map<Integer, BufferedImage> stamps = new HashMap<>();

  CurveRenderer(Mark mark, Panel panel, Canvas canvas, Rectangle2D area, CurveDataset shown) {
    super(false, false);
    this.style = mark.style();
    this.canvas = canvas;
    this.shown = shown;
    this.marker = mark instanceof LineMark ? Pens.dot(style) : style;
    this.colours = Pens.colours(mark, panel);
    this.paint =
        () ->
            panel
                .colourScale(mark)
                .map(scale -> LineColours.of(mark, scale, panel, canvas, area))
                .orElseGet(() -> getSeriesPaint(CurveDataset.PATH));
    setDrawSeriesLineAsPath(true);
    setDrawOutlines(false);
    setSeriesLinesVisible(CurveDataset.PATH, true);
    setSeriesStroke(CurveDataset.PATH, Pens.line(style));
    setSeriesPaint(CurveDataset.PATH, Pens.colour(style));
    setSeriesShapesVisible(CurveDataset.MARKERS, true);
    setSeriesShape(CurveDataset.MARKERS, Pens.marker(marker));
    setSeriesPaint(CurveDataset.MARKERS, Pens.colour(style));
  }

  /** JFreeChart's search for the visible items assumes that x increases. */
  @Override
  public XYItemRendererState initialise(
      Graphics2D graphics,
      Rectangle2D area,
      XYPlot plot,
      XYDataset dataset,
      PlotRenderingInfo info) {
    XYItemRendererState state = super.initialise(graphics, area, plot, dataset, info);
    state.setProcessVisibleItemsOnly(false);
    return state;
  }

  /**
   * Java 2D's cost grows with the square of a path's crossings, so a line is drawn in pieces where
   * the joints cannot show.
   */
  @Override
  protected void drawFirstPassShape(
      Graphics2D graphics, int pass, int series, int item, Shape path) {
    graphics.setStroke(getItemStroke(series, item));
    graphics.setPaint(paint.get());
    if (canvas.isVector() || style.opacity() < 1 || style.dash() != Dash.SOLID) {
      graphics.draw(path);
      return;
    }
    if (graphics.getPaint() instanceof Color && shown.getItemCount(series) > SEGMENTS_PER_PIECE) {
      halves(graphics, path.getBounds2D()).parallelStream()
          .forEach(
              half -> {
                drawInPieces(half, path);
                half.dispose();
              });
    } else {
      drawInPieces(graphics, path);
    }
  }

  /**
   * Two copies, for the pixels left and right of a box's middle, which threads can draw at once.
   */
  private List<Graphics2D> halves(Graphics2D graphics, Rectangle2D box) {
    double middle = Math.round(box.getCenterX() * canvas.scale()) / canvas.scale();
    List<Graphics2D> halves = new ArrayList<>();
    for (double left : new double[] {middle - BEYOND_THE_PAGE, middle}) {
      Graphics2D half = (Graphics2D) graphics.create();
      half.clip(new Rectangle2D.Double(left, -1, BEYOND_THE_PAGE, BEYOND_THE_PAGE));
      halves.add(half);
    }
    return halves;
  }

  private static void drawInPieces(Graphics2D graphics, Shape path) {
    Path2D piece = new Path2D.Double();
    double[] point = new double[6];
    int segments = 0;
    for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
      if (steps.currentSegment(point) == PathIterator.SEG_MOVETO) {
        piece.moveTo(point[0], point[1]);
        continue;
      }
      piece.lineTo(point[0], point[1]);
      if (++segments % SEGMENTS_PER_PIECE == 0) {
        graphics.draw(piece);
        piece.reset();
        piece.moveTo(point[0], point[1]);
      }
    }
    graphics.draw(piece);
  }

  /** A crowd of markers is stamped from one image for each colour, each at its nearest pixel. */
  @Override
  protected void drawSecondaryPass(
      Graphics2D graphics,
      XYPlot plot,
      XYDataset dataset,
      int pass,
      int series,
      int item,
      ValueAxis xAxis,
      Rectangle2D area,
      ValueAxis yAxis,
      CrosshairState crosshair,
      EntityCollection entities) {
    if (series == CurveDataset.PATH) {
      return;
    }
    double x = xAxis.valueToJava2D(dataset.getXValue(series, item), area, RectangleEdge.BOTTOM);
    double y = yAxis.valueToJava2D(dataset.getYValue(series, item), area, RectangleEdge.LEFT);
    int argb = colours.applyAsInt(shown.pointOf(item));
    if (shown.getItemCount(series) <= MANY_MARKERS || canvas.isVector()) {
      Pens.drawMarker(canvas, marker, argb, x, y);
      return;
    }
    BufferedImage stamp =
        stamps.computeIfAbsent(argb, colour -> Pens.stamp(marker, colour, canvas, canvas.scale()));
    int half = stamp.getWidth() / 2;
    canvas.paste(
        stamp,
        (int) Math.round(x * canvas.scale()) - half,
        (int) Math.round(y * canvas.scale()) - half);
  }
}
