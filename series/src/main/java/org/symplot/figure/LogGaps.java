package org.symplot.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;

/** Turns the values that a logarithmic scale has no place for into gaps, and says so. */
final class LogGaps {
  private LogGaps() {}

  static Layer of(Layer layer, Channel channel) {
    boolean lost =
        layer.marks().stream().anyMatch(mark -> mark.role() == Role.DATA && loses(mark, channel));
    String name = channel.name().toLowerCase(Locale.ROOT);
    return layer
        .mapMarks(mark -> loses(mark, channel) ? withGaps(mark, channel) : mark)
        .withWarnings(
            lost
                ? List.of(
                    "Values of "
                        + name
                        + " that are zero or negative are left out, because the "
                        + name
                        + " scale is logarithmic. Use a linear scale to see them.")
                : List.of());
  }

  /** An area that reaches down to zero, such as a bar, is simply cut off at the end of the axis. */
  private static boolean loses(Mark mark, Channel channel) {
    boolean area = isArea(mark) && channel != Channel.COLOUR;
    return channel
        .valuesOf(mark)
        .filter(values -> area ? values.min() < 0 || values.max() <= 0 : values.min() <= 0)
        .isPresent();
  }

  private static boolean isArea(Mark mark) {
    return mark instanceof BandMark || mark instanceof ImageMark;
  }

  private static Mark withGaps(Mark mark, Channel channel) {
    DoubleUnaryOperator positive = value -> value > 0 ? value : Double.NaN;
    if (isArea(mark)) {
      return mark;
    }
    if (channel != Channel.COLOUR) {
      return mark.map(channel.index(), positive);
    }
    double[] values =
        Arrays.stream(mark.colourValues().orElseThrow().toArray()).map(positive).toArray();
    if (mark instanceof MeshMark mesh) {
      return mesh.colouredBy(values);
    }
    return mark instanceof LineMark line
        ? line.colouredBy(values)
        : ((PointsMark) mark).colouredBy(values);
  }
}
