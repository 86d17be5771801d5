package org.symplot.figure;

import java.util.Optional;
import org.symplot.mark.Mark;
import org.symplot.mark.Values;

/** A quantity that a figure has a name and limits for. */
public enum Channel {
  /** The first coordinate, which runs to the right in the plane. */
  X(0),
  /** The second coordinate, which runs upwards in the plane. */
  Y(1),
  /** The third coordinate, which runs upwards in space. */
  Z(2),
  /** The value that a colour map shows. */
  COLOUR(3);

  private final int index;

  Channel(int index) {
    this.index = index;
  }

  /** The number of the coordinate that the channel shows. */
  int index() {
    return index;
  }

  /** The values that a mark has for this channel, if any. */
  Optional<Values> valuesOf(Mark mark) {
    if (this == COLOUR) {
      return mark.colourValues();
    }
    return index < mark.points().dimensions()
        ? Optional.of(mark.points().along(index))
        : Optional.empty();
  }
}
