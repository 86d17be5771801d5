package org.symplot.backend.jfreechart.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.data.xy.AbstractXYDataset;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.mark.Coordinates;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel2D;

/**
 * What shows of a line or of points, as two series: the path and the markers. Empty for other
 * marks.
 */
@SuppressWarnings("serial") // It lives for one drawing and is never serialised.
final class CurveDataset extends AbstractXYDataset {
  static final int PATH = 0;
  static final int MARKERS = 1;

  private final List<Axis> axes;
  private final List<Trace> traces;

  /** For each marker, the number of its point. */
  private final int[] marked;

  CurveDataset(Mark mark, Panel2D panel, double pixelsWide) {
    this.axes = panel.axes();
    Coordinates points = mark.points();
    marked =
        IntStream.range(
                0, mark instanceof LineMark || mark instanceof PointsMark ? points.size() : 0)
            .parallel()
            .filter(i -> mark instanceof LineMark line ? line.isIsolated(i) : !mark.isGap(i))
            .filter(i -> isInside(panel, points.x().get(i), points.y().get(i)))
            .toArray();
    Trace markers = new Trace();
    for (int i : marked) {
      markers.add(axes.get(0).fraction(points.x().get(i)), axes.get(1).fraction(points.y().get(i)));
    }
    traces =
        List.of(
            mark instanceof LineMark ? Trace.thinned(mark, panel, pixelsWide) : new Trace(),
            markers);
  }

  /** Whether a point lies within the limits, or on the disc of a polar plot. */
  static boolean isInside(Panel2D panel, double x, double y) {
    double across = panel.axes().get(0).fraction(x);
    double up = panel.axes().get(1).fraction(y);
    return panel.polarGrid().isPresent()
        ? Outline.isInside(2 * Math.hypot(across - 0.5, up - 0.5))
        : Outline.isInside(across) && Outline.isInside(up);
  }

  int pointOf(int marker) {
    return marked[marker];
  }

  @Override
  public int getSeriesCount() {
    return traces.size();
  }

  @Override
  public String getSeriesKey(int series) {
    return series == PATH ? "path" : "markers";
  }

  @Override
  public int getItemCount(int series) {
    return traces.get(series).size();
  }

  @Override
  public double getXValue(int series, int item) {
    return axes.get(0).value(traces.get(series).x(item));
  }

  @Override
  public double getYValue(int series, int item) {
    return axes.get(1).value(traces.get(series).y(item));
  }

  @Override
  public Number getX(int series, int item) {
    return getXValue(series, item);
  }

  @Override
  public Number getY(int series, int item) {
    return getYValue(series, item);
  }
}
