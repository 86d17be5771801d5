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

  /** How values are spaced. */
  Scale scale();

  /**
   * Whether the name and the ticks' labels are drawn. They are not where a panel below shows them.
   */
  boolean isLabelled();

  /** The values that get a small tick and a faint grid line, in increasing order. */
  List<Double> minorTicks();

  /** The ticks within the limits, in increasing order. */
  List<Tick> ticks();

  /**
   * The position of a value: 0 at the low end and 1 at the high end. Back ends place by this alone.
   * On a log scale, zero and negative values lie at minus infinity.
   */
  double fraction(double value);

  /** The value at a position. */
  double value(double fraction);
}
