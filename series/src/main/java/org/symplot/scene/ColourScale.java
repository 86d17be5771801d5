package org.symplot.scene;

import org.symplot.mark.ColourMap;

/** A colour map laid along an axis. */
public record ColourScale(ColourMap map, Axis axis) {
  /** The colour of a value as {@code 0xAARRGGBB}: opaque, or fully transparent for a gap. */
  public int argb(double value) {
    return Double.isFinite(value) ? 0xff000000 | map.rgb(axis.fraction(value)) : 0;
  }
}
