package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;

/** Arrowheads that show the direction of a line, evenly spaced along the part that is in view. */
public final class Arrowheads {
  private static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);

  /** In space a head is this many crossed triangles, so that it looks solid from every side. */
  private static final int FINS = 4;

  private final Mark line;
  private final Frame frame;
  private final int dimensions;

  private Arrowheads(Mark line, Frame frame) {
    this.line = line;
    this.frame = frame;
    this.dimensions = line.points().dimensions();
  }

  /** Guides in the colours of the line. */
  public static List<Mark> along(Mark line, int count, Frame frame) {
    return new Arrowheads(line, frame).spread(count);
  }

  private List<Mark> spread(int count) {
    double[] lengths = new double[line.points().size() - 1];
    Arrays.setAll(lengths, this::seenLength);
    double spacing = Arrays.stream(lengths).sum() / count;
    List<Mark> heads = new ArrayList<>();
    double ahead = spacing / 2;
    for (int i = 0; i < lengths.length; i++) {
      for (; ahead < lengths[i]; ahead += spacing) {
        heads.addAll(head(i, ahead, lengths[i]));
      }
      ahead -= lengths[i];
    }
    return heads;
  }

  private double seenLength(int segment) {
    double[] from = onPage(segment);
    double[] to = onPage(segment + 1);
    double square = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double length = frame.length(AXES.get(axis));
      if (!(Math.min(from[axis], to[axis]) >= 0 && Math.max(from[axis], to[axis]) <= length)) {
        return 0;
      }
      square += (to[axis] - from[axis]) * (to[axis] - from[axis]);
    }
    return Math.sqrt(square);
  }

  /** In points from the corner of the axes, with a third coordinate of zero in the plane. */
  private double[] onPage(int index) {
    Coordinates points = line.points();
    double[] place = new double[3];
    for (int axis = 0; axis < dimensions; axis++) {
      Channel channel = AXES.get(axis);
      place[axis] =
          frame.axis(channel).fraction(points.along(axis).get(index)) * frame.length(channel);
    }
    return place;
  }

  private List<Mark> head(int segment, double distance, double length) {
    double[] centre = onPage(segment);
    double[] forward = onPage(segment + 1);
    Arrays.setAll(forward, axis -> (forward[axis] - centre[axis]) / length);
    Arrays.setAll(centre, axis -> centre[axis] + distance * forward[axis]);
    double heading = Math.atan2(forward[1], forward[0]);
    double[] side = {-Math.sin(heading), Math.cos(heading), 0};
    double[] up = {-forward[2] * side[1], forward[2] * side[0], Math.hypot(forward[0], forward[1])};
    double size = 4 + 1.25 * line.style().width();
    Style style = line.style().withSlot(line.style().slot().orElse(0));
    List<Mark> fins = new ArrayList<>();
    for (int fin = 0; fin < (dimensions == 2 ? 1 : FINS); fin++) {
      double turn = Math.PI * fin / FINS;
      double[][] corners = new double[dimensions][];
      for (int axis = 0; axis < dimensions; axis++) {
        Channel channel = AXES.get(axis);
        double reach = size * forward[axis];
        double wing = 0.7 * size * (Math.cos(turn) * side[axis] + Math.sin(turn) * up[axis]);
        double middle = centre[axis];
        corners[axis] =
            Arrays.stream(new double[] {reach, wing - reach, -wing - reach})
                .map(offset -> frame.axis(channel).value((middle + offset) / frame.length(channel)))
                .toArray();
      }
      BandMark plain =
          dimensions == 2
              ? BandMark.polygon(corners[0], corners[1])
              : BandMark.polygon(corners[0], corners[1], corners[2]);
      BandMark head =
          line.colourValues().map(values -> plain.colouredBy(values.get(segment))).orElse(plain);
      fins.add(head.withStyle(style).withRole(Role.GUIDE));
    }
    return fins;
  }
}
