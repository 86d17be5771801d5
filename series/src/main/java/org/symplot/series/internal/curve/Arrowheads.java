package org.symplot.series.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Darts;

/** Arrowheads that show the direction of a line, spaced along the part that is in view. */
public final class Arrowheads {
  private static final int MOST = 1000;
  private static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);

  /** A line that is shorter, in points for each head, would be hidden by them. */
  private static final double LEAST_ROOM = 12;

  private final Mark line;
  private final Frame frame;

  private Arrowheads(Mark line, Frame frame) {
    this.line = line;
    this.frame = frame;
  }

  /** The shares of a line's length at which so many heads are evenly spaced. */
  public static List<Double> evenly(int count) {
    if (count < 0 || count > MOST) {
      throw new InputException(count + " arrowheads cannot be drawn. Give 0 to " + MOST + ".");
    }
    return IntStream.range(0, count).mapToObj(k -> (k + 0.5) / count).toList();
  }

  /** Shares that a user gave. */
  public static List<Double> checked(double... shares) {
    if (shares.length > MOST || !Arrays.stream(shares).allMatch(at -> at >= 0 && at <= 1)) {
      throw new InputException(
          "The arrowheads cannot be placed there. Give at most " + MOST + " shares from 0 to 1.");
    }
    return Arrays.stream(shares).boxed().toList();
  }

  /** Guides in the colours of the line, at these shares of its length. */
  public static List<Mark> at(Mark line, List<Double> shares, Frame frame) {
    return new Arrowheads(line, frame).spread(shares);
  }

  private List<Mark> spread(List<Double> shares) {
    double[] reached = new double[Math.max(1, line.points().size())];
    for (int i = 1; i < reached.length; i++) {
      reached[i] = reached[i - 1] + seenLength(i - 1);
    }
    double length = reached[reached.length - 1];
    if (length < LEAST_ROOM * Math.min(3, shares.size())) {
      return List.of();
    }
    Darts heads = new Darts(frame, line.style().withSlot(line.style().slot().orElse(0)));
    int end = 1;
    for (double share : shares.stream().sorted().toList()) {
      double distance = Math.max(1e-6, share) * length;
      while (reached[end] < distance) {
        end++;
      }
      int start = end - 1;
      double part = Math.max(1e-3, (distance - reached[start]) / (reached[end] - reached[start]));
      heads.onCurve(
          between(start, 0),
          between(start, part),
          line.colourValues().map(values -> values.get(start)).orElse(Double.NaN));
    }
    return heads.marks();
  }

  private double seenLength(int segment) {
    double square = 0;
    for (int axis = 0; axis < line.points().dimensions(); axis++) {
      double from = fraction(axis, segment);
      double to = fraction(axis, segment + 1);
      if (!(Math.min(from, to) >= 0 && Math.max(from, to) <= 1)) {
        return 0;
      }
      square += Math.pow((to - from) * frame.length(AXES.get(axis)), 2);
    }
    return Math.sqrt(square);
  }

  private double fraction(int axis, int index) {
    return frame.axis(AXES.get(axis)).fraction(line.points().along(axis).get(index));
  }

  /** The point that lies a part of the way along a segment on the picture. */
  private double[] between(int segment, double part) {
    double[] point = new double[line.points().dimensions()];
    Arrays.setAll(
        point,
        axis ->
            frame
                .axis(AXES.get(axis))
                .value((1 - part) * fraction(axis, segment) + part * fraction(axis, segment + 1)));
    return point;
  }
}
