package org.symplot.figure;

import java.util.Optional;
import org.symplot.mark.Mark;
import org.symplot.mark.Values;

/** A quantity that a figure has a name and limits for. */
public enum Channel {
  X(0),
  Y(1),
  Z(2),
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
