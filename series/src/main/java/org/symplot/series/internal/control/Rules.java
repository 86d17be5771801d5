package org.symplot.series.internal.control;

import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;

/** Guide lines right across a panel. */
public final class Rules {
  private Rules() {}

  public static Mark vertical(Frame frame, double x, Style style) {
    Limits y = frame.axis(Channel.Y).limits();
    return segment(x, y.low(), x, y.high(), style);
  }

  public static Mark horizontal(Frame frame, double y, Style style) {
    Limits x = frame.axis(Channel.X).limits();
    return segment(x.low(), y, x.high(), y, style);
  }

  /** A guide from one point to another. */
  public static Mark segment(double x0, double y0, double x1, double y1, Style style) {
    return LineMark.of(new double[] {x0, x1}, new double[] {y0, y1})
        .withStyle(style)
        .withRole(Role.GUIDE);
  }
}
