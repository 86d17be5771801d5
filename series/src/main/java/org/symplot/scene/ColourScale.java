package org.symplot.scene;

import java.util.Collections;
import java.util.List;
import org.symplot.mark.ColourMap;

/** A colour map laid along an axis. */
public interface ColourScale {
  /** The colours, from position 0 to position 1. */
  ColourMap map();

  /** The values and ticks along the scale. */
  Axis axis();

  /**
   * For a stepped scale, the increasing positions on the axis between which the colour is constant;
   * otherwise empty.
   */
  List<Double> steps();

  /** The colour at a position on the axis, as {@code 0xRRGGBB}. */
  default int rgb(double fraction) {
    if (steps().size() < 2) {
      return map().rgb(fraction);
    }
    int found = Collections.binarySearch(steps(), fraction);
    int above = Math.max(1, Math.min(steps().size() - 1, found < 0 ? -found - 1 : found + 1));
    return map().rgb((steps().get(above - 1) + steps().get(above)) / 2);
  }

  /**
   * The colour of a value as {@code 0xAARRGGBB}: opaque, or fully transparent for a value without a
   * place.
   */
  default int argb(double value) {
    return Double.isFinite(value) && (value > 0 || axis().scale() != Scale.LOG)
        ? 0xff000000 | rgb(axis().fraction(value))
        : 0;
  }
}
