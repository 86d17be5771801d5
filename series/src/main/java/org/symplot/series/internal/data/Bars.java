package org.symplot.series.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.scene.Scale;

/** Collects rectangles that stand on a baseline, and makes their layer. */
public final class Bars {
  private static final double MARGIN = 0.05;

  private final boolean horizontal;
  private final Channel values;
  private final boolean logarithmic;
  private final double floor;
  private final List<Mark> marks = new ArrayList<>();
  private Points corners = new Points(2);
  private double lowest;
  private double highest;
  private boolean hidden;

  /**
   * No bars yet.
   *
   * @param least the least positive height, beneath which bars start on a logarithmic axis
   */
  public Bars(View view, boolean horizontal, double least) {
    this.horizontal = horizontal;
    values = horizontal ? Channel.X : Channel.Y;
    logarithmic = view.scale(values) == Scale.LOG;
    double decade = Math.pow(10, Math.floor(Math.log10(least / 1.5)));
    floor = logarithmic ? Math.min(decade, view.limits(values).map(Limits::low).orElse(decade)) : 0;
    lowest = floor;
    highest = floor;
  }

  /** Where bars start: zero, or a round number on a logarithmic axis. */
  public double floor() {
    return floor;
  }

  /** Adds a bar to the present group, unless it has no finite size. */
  public void add(double from, double to, double base, double top) {
    hidden |= logarithmic && top < 0;
    if (!Double.isFinite(from + to) || !Double.isFinite(top - base) || (logarithmic && top <= 0)) {
      return;
    }
    double foot = logarithmic ? Math.max(base, floor) : base;
    corners.lift().add(from, foot).add(to, foot).add(to, top).add(from, top);
    lowest = Math.min(lowest, top);
    highest = Math.max(highest, top);
  }

  /** Makes one mark of the bars since the last. */
  public void finish(Label label, Style style) {
    double[][] columns = corners.columns();
    double[][] rings = horizontal ? new double[][] {columns[1], columns[0]} : columns;
    marks.add(BandMark.polygon(rings[0], rings[1]).withLabel(label).withStyle(style));
    corners = new Points(2);
  }

  /** The bars, on an axis that has no margin at the baseline. */
  public Layer layer() {
    Layer layer = Layer.of(marks);
    if (hidden) {
      layer =
          layer.withWarnings(
              List.of(
                  "Negative bars cannot be shown on a logarithmic axis, and are left out."
                      + " Use a linear axis."));
    }
    if (highest == lowest) {
      return layer;
    }
    double margin = MARGIN * highest - MARGIN * lowest;
    return layer.withLimits(
        values,
        logarithmic
            ? new Limits(floor, highest * Math.pow(highest / floor, MARGIN))
            : new Limits(lowest < 0 ? lowest - margin : 0, highest > 0 ? highest + margin : 0));
  }
}
