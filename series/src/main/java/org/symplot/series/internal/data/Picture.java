package org.symplot.series.internal.data;

import java.util.Arrays;
import java.util.List;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.numeric.InputException;

/** Converts between data coordinates and places on the final axes, which are measured in points. */
public record Picture(Frame frame) {
  /** The channel of each coordinate. */
  public static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);

  /** The picture of a series that has only an overlay, so that the figure could not check it. */
  public static Picture ofPlane(Frame frame, String what) {
    if (frame.dimensions() != 2) {
      throw new InputException(
          what + " lies in the plane, but the figure is 3D. Put it in a figure of its own.");
    }
    return new Picture(frame);
  }

  public double[] place(double[] point) {
    double[] place = new double[point.length];
    Arrays.setAll(
        place, i -> frame.axis(AXES.get(i)).fraction(point[i]) * frame.length(AXES.get(i)));
    return place;
  }

  public double[] point(double[] place) {
    double[] point = new double[place.length];
    Arrays.setAll(point, i -> frame.axis(AXES.get(i)).value(place[i] / frame.length(AXES.get(i))));
    return point;
  }
}
