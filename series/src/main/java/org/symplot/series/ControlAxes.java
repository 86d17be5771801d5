package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;

/**
 * The real and the imaginary axis: lines through the origin, across the panel and behind it all.
 */
public final class ControlAxes extends StrokedSeries<ControlAxes> {
  /** Opaque, so that the axes of several series look like one. */
  static final Style STYLE = Style.DEFAULT.withWidth(0.8).behind();

  private final boolean real;
  private final boolean imaginary;

  private ControlAxes(boolean real, boolean imaginary, Look look) {
    super(look);
    this.real = real;
    this.imaginary = imaginary;
  }

  /** Both axes. */
  public static ControlAxes of() {
    return new ControlAxes(true, true, Look.of(Label.NONE, STYLE));
  }

  /** The horizontal axis alone. */
  public ControlAxes realOnly() {
    return new ControlAxes(true, false, look);
  }

  /** The vertical axis alone. */
  public ControlAxes imaginaryOnly() {
    return new ControlAxes(false, true, look);
  }

  @Override
  ControlAxes with(Look changed) {
    return new ControlAxes(real, imaginary, changed);
  }

  @Override
  Layer draw(View view) {
    return addTo(Layer.of());
  }

  Layer addTo(Layer layer) {
    Layer room = real ? layer.including(Channel.Y, 0) : layer;
    return (imaginary ? room.including(Channel.X, 0) : room).withOverlay(this::lines);
  }

  private List<Mark> lines(Frame frame) {
    List<LineMark> lines = new ArrayList<>();
    if (real) {
      lines.add(LineMark.of(ends(frame, Channel.X), new double[2]));
    }
    if (imaginary) {
      lines.add(LineMark.of(new double[2], ends(frame, Channel.Y)));
    }
    return lines.stream().map(line -> look.dress(line).withRole(Role.GUIDE)).toList();
  }

  private static double[] ends(Frame frame, Channel channel) {
    Limits limits = frame.axis(channel).limits();
    return new double[] {limits.low(), limits.high()};
  }
}
