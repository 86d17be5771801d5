package org.symplot.backend.jfreechart;

import java.util.List;
import java.util.function.IntPredicate;
import org.jfree.data.xy.AbstractXYDataset;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.mark.Coordinates;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.scene.Axis;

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

  CurveDataset(Mark mark, List<Axis> axes, double pixelsWide) {
    this.axes = axes;
    if (mark instanceof LineMark line) {
      traces =
          List.of(
              path(line.points(), axes).thinned(pixelsWide),
              markers(line.points(), axes, line::isIsolated));
    } else {
      traces =
          List.of(
              new Trace(),
              mark instanceof PointsMark
                  ? markers(mark.points(), axes, index -> true)
                  : new Trace());
    }
  }

  private static Trace path(Coordinates points, List<Axis> axes) {
    Trace trace = new Trace();
    Outline segment = new Outline(2, 0);
    for (int i = 1; i < points.size(); i++) {
      if (points.isGap(i - 1) || points.isGap(i)) {
        continue;
      }
      segment.clear();
      segment.add(points, i - 1, axes);
      segment.add(points, i, axes);
      if (segment.clipSegment()) {
        int last = trace.size() - 1;
        if (last < 0 || trace.x(last) != segment.get(0, 0) || trace.y(last) != segment.get(0, 1)) {
          trace.add(Double.NaN, Double.NaN);
          trace.add(segment.get(0, 0), segment.get(0, 1));
        }
        trace.add(segment.get(1, 0), segment.get(1, 1));
      }
    }
    return trace;
  }

  private static Trace markers(Coordinates points, List<Axis> axes, IntPredicate marked) {
    Trace trace = new Trace();
    for (int i = 0; i < points.size(); i++) {
      if (marked.test(i)) {
        double x = axes.get(0).fraction(points.x().get(i));
        double y = axes.get(1).fraction(points.y().get(i));
        if (Outline.isInside(x) && Outline.isInside(y)) {
          trace.add(x, y);
        }
      }
    }
    return trace;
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
