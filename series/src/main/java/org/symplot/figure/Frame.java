package org.symplot.figure;

import org.symplot.mark.TextMark;
import org.symplot.scene.Axis;

/**
 * The final axes of a panel, as {@link Layer#withOverlay} sees them. Symplot alone implements it.
 */
public interface Frame {
  /** 2 or 3. */
  int dimensions();

  /** The x or y axis, or z in space. */
  Axis axis(Channel channel);

  /** The length of an axis in points, close to what is drawn. In space, before foreshortening. */
  double length(Channel channel);

  /**
   * Reserves the box of a text. If it would leave the panel or overlap an earlier claim, nothing is
   * reserved and the answer is false.
   */
  boolean claim(TextMark text);

  /** Whether this is the first call with a key. Guides that several series share are drawn once. */
  boolean isFirst(String key);
}
