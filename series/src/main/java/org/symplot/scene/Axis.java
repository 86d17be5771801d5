package org.symplot.scene;

import java.util.List;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;

/** The mapping of one coordinate to a position, with its name and ticks. */
public interface Axis {
  /** The name, which may be empty. */
  Label label();

  /** The values at the two ends. */
  Limits limits();

  /** The ticks within the limits, in increasing order. */
  List<Tick> ticks();

  /**
   * The position of a value: 0 at the low end and 1 at the high end. Back ends place by this alone.
   */
  double fraction(double value);

  /** The value at a position. */
  double value(double fraction);
}
